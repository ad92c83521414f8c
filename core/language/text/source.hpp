// Text that the user wrote, and messages about places in it.
#pragma once

#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/ids.hpp"
#include "core/model/wording.hpp"

namespace pbisim::language {

// Byte offsets into a text.
struct Range {
  std::size_t begin = 0;
  std::size_t end = 0;
};

// Lines and columns count from 1, in code points. The end is one past the last character.
struct Span {
  Index line = 1;
  Index column = 1;
  Index endLine = 1;
  Index endColumn = 1;
};

// An error or a notice. Names in the message stand between backticks.
struct Diagnostic {
  Span span;
  std::string message;
  // Text that mends the error when it replaces the span.
  std::optional<std::string> fix;
  // Empty for the document's own text.
  std::string file;
};

class InputError : public std::runtime_error {
 public:
  explicit InputError(Diagnostic about) : std::runtime_error(about.message), diagnostic(std::move(about)) {}
  Diagnostic diagnostic;
};

// One cause gives this error in many statements. It is reported in the first.
class RecurringError : public InputError {
 public:
  using InputError::InputError;
};

// UTF-8 text whose lines all end in LF.
class Source {
 public:
  // Drops a byte-order mark, and makes LF of CRLF, CR and the line breaks of slides.
  explicit Source(std::string text, std::string file = "");

  std::string_view text() const { return text_; }
  std::string_view text(Range range) const { return text().substr(range.begin, range.end - range.begin); }
  const std::string& file() const { return file_; }
  // Where a piece of `text()` stands.
  Range rangeOf(std::string_view piece) const {
    const auto begin = static_cast<std::size_t>(piece.data() - text_.data());
    return {begin, begin + piece.size()};
  }

  Span spanOf(Range range) const;
  Diagnostic about(Range range, std::string message, std::optional<std::string> fix = std::nullopt) const {
    return {spanOf(range), std::move(message), std::move(fix), file_};
  }
  [[noreturn]] void fail(Range range, std::string message,
                         std::optional<std::string> fix = std::nullopt) const;

 private:
  std::pair<Index, Index> placeOf(std::size_t offset) const;

  std::string text_;
  std::string file_;
  // Built for the first message.
  mutable std::vector<Index> lineStarts_;
};

// The use of a definition whose own error has been reported.
class FollowOnError : public InputError {
 public:
  FollowOnError(const Source& source, Range range, std::string_view name)
      : InputError(source.about(
            range, "the definition of " + inBackticks(name) + " has an error; mend that first")) {}
};

}  // namespace pbisim::language
