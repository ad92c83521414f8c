// Reads the words of one statement of a document. There is no separate list of tokens, because what `12` is
// depends on where it stands: a weight or a name.
#pragma once

#include <algorithm>

#include "core/language/text/source.hpp"
#include "core/number/rational.hpp"

namespace pbisim::language {

struct Word {
  std::string text;
  Range range;
  bool isQuoted = false;

  bool is(std::string_view keyword) const { return !isQuoted && text == keyword; }
  bool isOneOf(std::initializer_list<std::string_view> keywords) const {
    return std::any_of(keywords.begin(), keywords.end(), [&](std::string_view each) { return is(each); });
  }
};

// A copy is a bookmark: assign it back to go back.
class Scanner {
 public:
  Scanner(const Source& source, Range range)
      : source_(&source), at_(range.begin), last_(range.begin), end_(range.end) {
    skipBlanks();
  }

  const Source& source() const { return *source_; }
  bool atEnd() const { return at_ >= end_; }
  // Where the next word begins, and the text from such a place to the end of the last word taken.
  std::size_t here() const { return at_; }
  Range since(std::size_t begin) const { return {begin, std::max(begin, last_)}; }
  // The next word or sign. At the end of the statement, the empty range after its last word.
  Range ahead() const;
  // The text from the next word on, and the way to move past a part of it.
  std::string_view rest() const { return source_->text({at_, end_}); }
  void advanceTo(std::size_t offset);
  // A copy for which the statement ends at `offset`.
  Scanner upTo(std::size_t offset) const {
    Scanner part = *this;
    part.end_ = std::max(at_, std::min(offset, end_));
    return part;
  }
  // Whether no blank stands before the next word.
  bool touches() const { return at_ == last_; }
  // From now on, a line that begins with `*` is a comment.
  void skipStarredLines() { skipsStarredLines_ = true; }

  // Moves past the next word or sign.
  void skipWord();
  // The same, but past all of a bracket that opens here.
  void skipBracket();

  // Takes a sign, given in ASCII. The paper's symbol for it, and what a slide makes of it, count too.
  bool take(std::string_view sign);
  bool sees(std::string_view sign) const { return Scanner(*this).take(sign); }
  // Whether the sign stands anywhere from here on, outside names and comments.
  bool holds(std::string_view sign) const;
  // Takes exactly these characters, also from the start of a name.
  bool takeText(std::string_view text);
  bool takeKeyword(std::string_view keyword);
  std::optional<Word> takeName();
  // A name, which may begin with `left.` or `right.`.
  std::optional<Word> takeStateName();
  // From now on, this scanner and its copies add each such name to `list`.
  void listStatesIn(std::vector<Word>* list) { stateNames_ = list; }
  // An integer, a fraction, a decimal or a percentage.
  std::optional<Rational> takeNumber();
  // A number with the `:`, `*` or `·` that may follow it.
  std::optional<Rational> takeWeight();
  // Fails at a number such as `0,5`.
  void refuseDecimalComma() const;

  // These fail with "expected <what>" if it is not there.
  void expect(std::string_view sign, std::string_view what);
  Word name(std::string_view what);
  Word stateName(std::string_view what = "a state");
  Rational number(std::string_view what);
  // `what` says what could have come instead of the end.
  void expectEnd(std::string_view what = "the end of the line") const;

  [[noreturn]] void expected(std::string_view what) const;
  [[noreturn]] void fail(Range range, std::string message,
                         std::optional<std::string> fix = std::nullopt) const {
    source_->fail(range, std::move(message), std::move(fix));
  }

 private:
  void skipBlanks();
  Word takeQuoted();
  std::size_t lengthOfBareName() const;

  const Source* source_;
  std::vector<Word>* stateNames_ = nullptr;
  std::size_t at_, last_, end_;
  bool skipsStarredLines_ = false;
};

}  // namespace pbisim::language
