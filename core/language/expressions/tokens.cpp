#include "core/language/expressions/tokens.hpp"

#include <array>

#include "core/language/text/characters.hpp"

namespace pbisim::language {

namespace {

// A sign stands before those that it begins with. `|=` belongs to questions, and ends a condition.
constexpr std::array<std::string_view, 29> kTokenSigns{
    "(",  ")", "&",  "=>", "=",   ";",  ":",  "[", "]", "+", "->", "-", "*", "/", ",",
    "|=", "|", "!=", "!",  "<=>", "<=", ">=", "<", ">", "?", "..", "^", "{", "}"};

std::size_t lengthOfName(std::string_view text) {
  std::size_t length = 0;
  for (Character next = firstCharacter(text); isNameCharacter(next.code);
       next = firstCharacter(text.substr(length)))
    length += next.length;
  return length;
}

// In `0..5`, the point belongs to no number.
std::size_t lengthOfNumber(std::string_view text) {
  const auto digitAt = [&](std::size_t at) { return at < text.size() && isDigit(text[at]); };
  const auto afterDigits = [&](std::size_t at) {
    while (digitAt(at)) ++at;
    return at;
  };
  std::size_t length = afterDigits(0);
  if (digitAt(length + 1) && text[length] == '.') length = afterDigits(length + 1);
  if (length == 0 || length == text.size() || (text[length] != 'e' && text[length] != 'E')) return length;
  const std::string_view exponent = text.substr(length + 1);
  const std::size_t first = length + 1 + lengthOfSign(exponent, "-") + lengthOfSign(exponent, "+");
  return digitAt(first) ? afterDigits(first) : length;
}

// With a range that counts from the start of `text`.
Token firstToken(std::string_view text) {
  using Kind = Token::Kind;
  if (const std::size_t length = lengthOfNumber(text))
    return {Kind::Number, text.substr(0, length), {0, length}};
  if (const std::size_t length = lengthOfName(text)) {
    const Character after = firstCharacter(text.substr(length));
    if (isPrime(after.code)) return {Kind::Primed, text.substr(0, length), {0, length + after.length}};
    return {Kind::Name, text.substr(0, length), {0, length}};
  }
  const Character first = firstCharacter(text);
  for (std::size_t at = first.length; isQuote(first.code) && at < text.size() && text[at] != '\n';) {
    const Character next = firstCharacter(text.substr(at));
    if (isQuote(next.code))
      return {Kind::Quoted, text.substr(first.length, at - first.length), {0, at + next.length}};
    at += next.length;
  }
  if (first.code == U'≠') return {Kind::Sign, "!=", {0, first.length}};
  for (const std::string_view sign : kTokenSigns) {
    if (first.length == 1 && sign[0] != text[0]) continue;
    if (const std::size_t length = lengthOfSign(text, sign)) return {Kind::Sign, sign, {0, length}};
  }
  return {Kind::Other, text.substr(0, first.length), {0, first.length}};
}

}  // namespace

Tokens::Tokens(const Source& source, Range range, const char* endName)
    : source_(&source), last_(range.begin), end_(range.end), endName_(endName) {
  scan();
  next_.beginsLine = true;
}

void Tokens::scan() {
  bool beginsLine = false;
  std::string_view text = source_->text({last_, end_});
  while (!text.empty()) {
    if (text[0] == '#' || text.starts_with("//")) {
      text.remove_prefix(std::min(text.find('\n'), text.size()));
      continue;
    }
    const Character next = firstCharacter(text);
    if (!isBlank(next.code)) break;
    beginsLine = beginsLine || next.code == '\n';
    text.remove_prefix(next.length);
  }
  next_ = text.empty() ? Token() : firstToken(text);
  const std::size_t begin = text.empty() ? last_ : end_ - text.size();
  next_.range = {begin, begin + next_.range.end};
  next_.beginsLine = beginsLine;
}

Token Tokens::afterNext() const {
  Tokens ahead = *this;
  ahead.take();
  return ahead.next_;
}

Token Tokens::take() {
  const Token taken = next_;
  last_ = taken.range.end;
  scan();
  return taken;
}

bool Tokens::take(std::string_view word) {
  if (!next_.is(word)) return false;
  take();
  return true;
}

void Tokens::expect(std::string_view word, std::string_view what) {
  if (take(word)) return;
  // What is missing at the end of a line is missing there, and not at the start of the next.
  if (word == ";" && (next_.beginsLine || atEnd()))
    source_->fail({last_, last_}, "expected " + std::string(what) + " at the end of this line", ";");
  expected(what);
}

Word Tokens::take(Token::Kind kind, std::string_view what) {
  if (next_.kind != kind) expected(what);
  const Token taken = take();
  return {std::string(taken.text), taken.range, kind == Token::Kind::Quoted};
}

void Tokens::expected(std::string_view what) const {
  const std::string_view rest = source_->text({next_.range.begin, end_});
  if (rest.starts_with("/*"))
    source_->fail(next_.range, "a comment begins with `//`, and ends with its line");
  const char32_t code = firstCharacter(rest).code;
  std::string found = "found " + inBackticks(source_->text(next_.range));
  if (code < ' ' || code == U'\uFFFD') found = "found a character that is not text";
  if (atEnd()) found = std::string(endName_) + " ends";
  source_->fail(next_.range, "expected " + std::string(what) + ", but " + found);
}

}  // namespace pbisim::language
