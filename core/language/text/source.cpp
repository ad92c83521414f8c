#include "core/language/text/source.hpp"

#include <algorithm>

#include "core/language/text/byte_scans.hpp"

namespace pbisim::language {

namespace {

// The length of the line break other than LF that `text` begins with, or 0.
std::size_t foreignBreak(std::string_view text) {
  for (const std::string_view sign : {"\r\n", "\r", "\v", "\u2028", "\u2029"}) {
    if (text.starts_with(sign)) return sign.size();
  }
  return 0;
}

}  // namespace

Source::Source(std::string text, std::string file) : text_(std::move(text)), file_(std::move(file)) {
  if (text_.starts_with("\uFEFF")) text_.erase(0, 3);
  const auto mayBreak = [](char byte) { return byte == '\r' || byte == '\v' || byte == '\xE2'; };
  std::size_t kept = lengthOfPlainStart(text_);
  for (std::size_t at = kept; at < text_.size();) {
    const std::size_t length = mayBreak(text_[at]) ? foreignBreak(this->text().substr(at)) : 0;
    text_[kept++] = length > 0 ? '\n' : text_[at];
    at += std::max<std::size_t>(length, 1);
  }
  text_.resize(kept);
}

std::pair<Index, Index> Source::placeOf(std::size_t offset) const {
  if (lineStarts_.empty()) {
    lineStarts_.push_back(0);
    for (Index at = 0; at < text_.size(); ++at) {
      if (text_[at] == '\n') lineStarts_.push_back(at + 1);
    }
  }
  const auto after = std::upper_bound(lineStarts_.begin(), lineStarts_.end(), offset);
  const std::string_view before = text({*(after - 1), offset});
  return {static_cast<Index>(after - lineStarts_.begin()),
          static_cast<Index>(std::count_if(before.begin(), before.end(), startsCodePoint)) + 1};
}

Span Source::spanOf(Range range) const {
  const auto [line, column] = placeOf(range.begin);
  const auto [endLine, endColumn] = placeOf(range.end);
  return {line, column, endLine, endColumn};
}

void Source::fail(Range range, std::string message, std::optional<std::string> fix) const {
  throw InputError(about(range, std::move(message), std::move(fix)));
}

}  // namespace pbisim::language
