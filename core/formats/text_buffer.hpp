#pragma once

#include <array>
#include <charconv>
#include <concepts>
#include <string>
#include <string_view>
#include <utility>

#include "core/number/rational.hpp"

namespace pbisim::formats {

// Text that grows at its end. Short pieces gather in a buffer, because each call to std::string is slow in
// wasm.
class TextBuffer {
 public:
  void reserve(std::size_t bytes) { text_.reserve(bytes); }

  TextBuffer& operator<<(char sign) {
    if (used_ == buffer_.size()) flush();
    buffer_[used_++] = sign;
    return *this;
  }

  TextBuffer& operator<<(std::string_view piece) {
    if (piece.size() > buffer_.size() - used_) {
      flush();
      text_ += piece;
    } else {
      used_ += piece.copy(buffer_.data() + used_, piece.size());
    }
    return *this;
  }

  TextBuffer& operator<<(std::unsigned_integral auto number) {
    constexpr std::size_t kMostDigits = 20;
    if (used_ + kMostDigits > buffer_.size()) flush();
    char* const at = buffer_.data() + used_;
    used_ += static_cast<std::size_t>(std::to_chars(at, at + kMostDigits, number).ptr - at);
    return *this;
  }

  // A model repeats a few probabilities, so the last one's text is kept.
  TextBuffer& operator<<(const Rational& value) {
    if (!(value == last_)) lastText_ = (last_ = value).toString();
    return *this << std::string_view(lastText_);
  }

  std::string take() {
    flush();
    return std::move(text_);
  }

 private:
  void flush() { text_.append(buffer_.data(), std::exchange(used_, 0)); }

  std::string text_;
  std::array<char, 8192> buffer_{};
  std::size_t used_ = 0;
  Rational last_;
  std::string lastText_ = "0";
};

}  // namespace pbisim::formats
