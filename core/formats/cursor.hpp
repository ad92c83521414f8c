// Reads a model file line by line. It is on the hot path of large files, so the common cases are inline.
#pragma once

#include "core/language/text/byte_scans.hpp"
#include "core/language/text/characters.hpp"
#include "core/language/text/source.hpp"
#include "core/model/progress.hpp"

namespace pbisim::formats {

class Cursor {
 public:
  // Stands before the first line of `text`, which is a piece of `source`.
  Cursor(const language::Source& source, std::string_view text, const Progress& progress = nullptr)
      : source_(&source),
        reporter_(progress, "Reading"),
        unread_(text),
        line_(text.substr(0, 0)),
        size_(text.size()) {}

  const language::Source& source() const { return *source_; }

  // Moves to the next line that is not blank. At the end it returns false, and stands after the last word.
  bool nextLine();
  // The same, passing over lines that begin with `comment`.
  bool nextLine(std::string_view comment);
  // The lines after this one, and a way past `lines` of them that were read by other means, up to `next`.
  std::string_view unread() const { return unread_; }
  void skipLines(std::size_t lines, const char* next) {
    unread_.remove_prefix(static_cast<std::size_t>(next - unread_.data()));
    reporter_.tick(lines, size_ - unread_.size(), size_);
  }
  // What is left of the line, without blanks at either end.
  std::string_view rest() const { return line_; }
  bool atLineEnd() const { return line_.empty(); }
  void skip(std::size_t bytes) {
    const char* at = line_.data() + bytes;
    const char* const end = line_.data() + line_.size();
    while (at != end && isSpace(*at)) ++at;
    line_ = {at, static_cast<std::size_t>(end - at)};
  }

  bool sees(char sign) const { return !line_.empty() && line_[0] == sign; }
  bool seesDigit() const { return !line_.empty() && language::isDigit(line_[0]); }
  bool take(char sign) {
    if (!sees(sign)) return false;
    skip(1);
    return true;
  }
  bool take(std::string_view text);
  // Up to the next blank or `stop`. Empty at the end of the line.
  std::string_view word(char stop = ' ');
  // A word, or what stands between quotes.
  std::string_view name();

  // These fail with "expected <what>" if it is not there.
  void expect(char sign, const char* what) {
    if (!take(sign)) expected(what);
  }
  void expectLineEnd() const {
    if (!atLineEnd()) expected("the end of the line");
  }
  Index count(const char* what);
  // The number of states that a header gives.
  Index stateCount();
  // The number of a state, of which there are `states`.
  StateId state(Index states) {
    const char* start = line_.data();
    const StateId found = count("the number of a state");
    if (found >= states) refuseState(start, states);
    return found;
  }

  [[noreturn]] void expected(std::string_view what) const;
  [[noreturn]] void fail(std::string_view piece, std::string message) const {
    source_->fail(source_->rangeOf(piece), std::move(message));
  }
  // From `begin`, an earlier `rest()`, to here.
  std::string_view since(std::string_view begin) const;

  // Fails unless a header's count of `noun`s is the number that was found.
  void requireCount(std::string_view header, std::uint64_t declared, std::uint64_t found,
                    const char* noun) const;

  static bool isSpace(char byte) { return byte == ' ' || byte == '\t'; }

 private:
  [[noreturn]] void refuseState(const char* start, Index states) const;

  const language::Source* source_;
  ProgressReporter reporter_;
  std::string_view unread_, line_;
  std::size_t size_;
};

// A cursor at the first line that is no comment.
Cursor firstLineOf(const language::Source& source);

// In any letter case. `extension` is in lower case, without its dot.
bool hasExtension(std::string_view file, std::string_view extension);

}  // namespace pbisim::formats
