// The words of the PRISM language, in which programs and conditions on their states are written.
#pragma once

#include "core/language/text/scanner.hpp"

namespace pbisim::language {

struct Token {
  // `Primed` is `x'`, and `Quoted` is `"goal"`. `Other` is a character that the language does not have.
  enum class Kind { End, Name, Primed, Quoted, Number, Sign, Other };

  Kind kind = Kind::End;
  // A sign in ASCII, and a name without its prime or quotes.
  std::string_view text;
  Range range;
  bool beginsLine = false;

  // For a sign or a bare name.
  bool is(std::string_view word) const { return (kind == Kind::Name || kind == Kind::Sign) && text == word; }
  bool isOneOf(std::initializer_list<std::string_view> words) const {
    return std::any_of(words.begin(), words.end(), [&](std::string_view word) { return is(word); });
  }
};

// A copy is a bookmark. Moving on never fails.
class Tokens {
 public:
  // `endName` is what messages call the end of the range, as in "the line ends".
  Tokens(const Source& source, Range range, const char* endName);

  const Source& source() const { return *source_; }
  const Token& next() const { return next_; }
  Token afterNext() const;
  bool atEnd() const { return next_.kind == Token::Kind::End; }
  // From such a place to the end of the last token taken.
  Range since(std::size_t begin) const { return {begin, std::max(begin, last_)}; }

  Token take();
  bool take(std::string_view word);

  // These fail with "expected <what>" if it is not there.
  void expect(std::string_view word, std::string_view what);
  Word take(Token::Kind kind, std::string_view what);
  [[noreturn]] void expected(std::string_view what) const;

 private:
  void scan();

  const Source* source_;
  std::size_t last_, end_;
  const char* endName_;
  Token next_;
};

}  // namespace pbisim::language
