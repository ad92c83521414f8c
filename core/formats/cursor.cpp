#include "core/formats/cursor.hpp"

#include "core/model/limits.hpp"

namespace pbisim::formats {

bool Cursor::nextLine() {
  line_.remove_prefix(line_.size());
  while (!unread_.empty()) {
    std::string_view line = unread_.substr(0, language::findByte(unread_, '\n'));
    unread_.remove_prefix(std::min(line.size() + 1, unread_.size()));
    // Old DOS editors end a file with a control-Z.
    while (!line.empty() && (isSpace(line.back()) || line.back() == '\x1A')) line.remove_suffix(1);
    if (line.empty()) continue;
    reporter_.tick(1, size_ - unread_.size(), size_);
    line_ = line;
    skip(0);
    return true;
  }
  return false;
}

bool Cursor::nextLine(std::string_view comment) {
  while (nextLine()) {
    if (!line_.starts_with(comment)) return true;
  }
  return false;
}

bool Cursor::take(std::string_view text) {
  if (!line_.starts_with(text)) return false;
  skip(text.size());
  return true;
}

std::string_view Cursor::word(char stop) {
  std::size_t length = 0;
  while (length < line_.size() && !isSpace(line_[length]) && line_[length] != stop) ++length;
  const std::string_view found = line_.substr(0, length);
  skip(length);
  return found;
}

std::string_view Cursor::name() {
  if (!sees('"')) return word();
  const std::size_t closing = line_.find('"', 1);
  if (closing == std::string_view::npos) fail(line_.substr(0, 1), "this quote is not closed");
  const std::string_view found = line_.substr(1, closing - 1);
  skip(closing + 1);
  return found;
}

// A number of more than nine digits comes back as kNone.
Index Cursor::count(const char* what) {
  const char* at = line_.data();
  const char* const end = at + line_.size();
  Index value = 0;
  for (; at != end && language::isDigit(*at); ++at)
    value = value < 100'000'000 ? value * 10 + static_cast<Index>(*at - '0') : kNone;
  if (at == line_.data() || (at != end && (*at == '.' || *at == '/'))) expected(what);
  while (at != end && isSpace(*at)) ++at;
  line_ = {at, static_cast<std::size_t>(end - at)};
  return value;
}

Index Cursor::stateCount() {
  const std::string_view begin = line_;
  const Index states = count("the number of states");
  if (states > kMaxStates) fail(since(begin), "too many states: the limit is " + withCommas(kMaxStates));
  return states;
}

void Cursor::refuseState(const char* start, Index states) const {
  const std::string_view begin(start, static_cast<std::size_t>(line_.data() - start));
  if (states == kMaxStates) fail(since(begin), "too many states: the limit is " + withCommas(kMaxStates));
  fail(since(begin), "there is no state " + inBackticks(since(begin)) + ": the model has " +
                         counted(states, "state") + ", numbered from 0");
}

std::string_view Cursor::since(std::string_view begin) const {
  std::string_view piece = begin.substr(0, static_cast<std::size_t>(line_.data() - begin.data()));
  while (!piece.empty() && isSpace(piece.back())) piece.remove_suffix(1);
  return piece;
}

void Cursor::expected(std::string_view what) const {
  const std::string start = "expected " + std::string(what) + ", but ";
  if (!atLineEnd()) {
    const std::string_view found = Cursor(*this).word();
    const bool isWideBlank = language::isBlank(language::firstCharacter(found).code);
    fail(found, start + "found " + (isWideBlank ? "a no-break space; use a plain one" : inBackticks(found)));
  }
  const std::string_view after = source_->text().substr(source_->rangeOf(line_).end);
  const bool isLast = after.find_first_not_of(" \t\n") == std::string_view::npos;
  fail(line_,
       start + (isLast ? "the file ends; it looks cut off, so copy or export it again" : "the line ends"));
}

void Cursor::requireCount(std::string_view header, std::uint64_t declared, std::uint64_t found,
                          const char* noun) const {
  if (declared == found) return;
  fail(header,
       "the header promises " +
           (declared == kNone ? "billions of " + std::string(noun) + "s" : counted(declared, noun)) +
           ", but the file has " + withCommas(found) +
           (found < declared ? "; it looks cut off, so copy or export it again"
                             : "; correct the header, unless the file was cut and joined to another"));
}

Cursor firstLineOf(const language::Source& source) {
  Cursor cursor(source, source.text());
  while (cursor.nextLine("//") && (cursor.sees('#') || cursor.sees('*'))) {
  }
  return cursor;
}

bool hasExtension(std::string_view file, std::string_view extension) {
  const std::size_t dot = file.rfind('.');
  if (dot == std::string_view::npos) return false;
  const auto isSameLetter = [](char own, char lower) { return (own | ' ') == lower; };
  return std::equal(file.begin() + dot + 1, file.end(), extension.begin(), extension.end(), isSameLetter);
}

}  // namespace pbisim::formats
