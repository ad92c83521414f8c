#include "core/language/text/scanner.hpp"

#include <charconv>

#include "core/language/text/characters.hpp"
#include "core/language/text/numeral.hpp"

namespace pbisim::language {

namespace {

// Reads what follows a backslash into `name`, and returns its length. Any other backslash stands for itself.
std::size_t readEscape(std::string_view text, std::string& name) {
  const Character next = firstCharacter(text);
  if (next.code == '\\' || isQuote(next.code)) {
    name += next.code == '\\' ? '\\' : '"';
    return next.length;
  }
  if (text.starts_with("u{")) {
    unsigned code = 0xFFFF;
    const char* end = std::from_chars(text.data() + 2, text.data() + text.size(), code, 16).ptr;
    const auto length = static_cast<std::size_t>(end - text.data());
    if (text.substr(length).starts_with('}') && (code < ' ' || isBlank(code))) {
      appendCharacter(name, code);
      return length + 1;
    }
  }
  name += '\\';
  return 0;
}

}  // namespace

void Scanner::advanceTo(std::size_t offset) {
  at_ = last_ = offset;
  skipBlanks();
}

void Scanner::skipBlanks() {
  for (bool isNewLine = false; !atEnd();) {
    const std::string_view text = rest();
    if (text[0] == '#' || text.starts_with("//") || (text[0] == '*' && skipsStarredLines_ && isNewLine)) {
      at_ += std::min(text.find('\n'), text.size());
    } else if (const Character next = firstCharacter(text); isBlank(next.code)) {
      isNewLine = isNewLine || next.code == '\n';
      at_ += next.length;
    } else {
      return;
    }
  }
}

std::size_t Scanner::lengthOfBareName() const {
  const std::string_view text = rest();
  std::size_t length = 0;
  for (const auto belongs : {isNameCharacter, isPrime}) {
    for (Character next = firstCharacter(text.substr(length)); belongs(next.code);
         next = firstCharacter(text.substr(length))) {
      length += next.length;
    }
    if (length == 0) break;
  }
  return length;
}

Range Scanner::ahead() const {
  if (atEnd()) return {last_, last_};
  return {at_, at_ + std::max(lengthOfBareName(), firstCharacter(rest()).length)};
}

bool Scanner::take(std::string_view sign) {
  const std::size_t length = lengthOfSign(rest(), sign);
  if (length > 0) advanceTo(at_ + length);
  return length > 0;
}

bool Scanner::takeText(std::string_view text) {
  if (!rest().starts_with(text)) return false;
  advanceTo(at_ + text.size());
  return true;
}

bool Scanner::holds(std::string_view sign) const {
  for (Scanner ahead = *this; !ahead.atEnd(); ahead.skipWord()) {
    if (ahead.sees(sign)) return true;
  }
  return false;
}

void Scanner::skipWord() {
  if (isQuote(firstCharacter(rest()).code)) {
    takeQuoted();
  } else if (!atEnd()) {
    advanceTo(ahead().end);
  }
}

void Scanner::skipBracket() {
  for (int open = 0; !atEnd();) {
    open += nestingOf(rest()[0]);
    skipWord();
    if (open <= 0) return;
  }
}

bool Scanner::takeKeyword(std::string_view keyword) {
  const std::size_t length = lengthOfSign(rest(), keyword);
  return length > 0 && length == ahead().end - at_ && take(keyword);
}

Word Scanner::takeQuoted() {
  const std::string_view text = rest();
  const Character opening = firstCharacter(text);
  std::string name;
  for (std::size_t at = opening.length; at < text.size() && text[at] != '\n';) {
    const Character next = firstCharacter(text.substr(at));
    const std::string_view bytes = text.substr(at, next.length);
    at += next.length;
    // Between straight quotes, curly ones are part of the name.
    if (opening.code == '"' ? next.code == '"' : isQuote(next.code)) {
      const Range range{at_, at_ + at};
      advanceTo(range.end);
      return {std::move(name), range, true};
    }
    if (next.code == '\\') {
      at += readEscape(text.substr(at), name);
    } else {
      name += isBlank(next.code) ? " " : bytes;
    }
  }
  fail({at_, at_ + opening.length}, "this quote is not closed; add a `\"` at the end of the name");
}

std::optional<Word> Scanner::takeName() {
  if (isQuote(firstCharacter(rest()).code)) return takeQuoted();
  const Range range{at_, at_ + lengthOfBareName()};
  if (range.end == at_) return std::nullopt;
  Word word{"", range};
  for (std::string_view text = source_->text(range); !text.empty();) {
    const Character next = firstCharacter(text);
    word.text += isPrime(next.code) ? "'" : text.substr(0, next.length);
    text.remove_prefix(next.length);
  }
  advanceTo(range.end);
  return word;
}

std::optional<Word> Scanner::takeStateName() {
  std::optional<Word> word = takeName();
  if (word && (word->is("left") || word->is("right")) && at_ == last_ && take(".")) {
    const Word inner = name("the name of a state after the dot");
    word = Word{word->text + "." + inner.text, since(word->range.begin), inner.isQuoted};
  }
  if (word && stateNames_ != nullptr) stateNames_->push_back(*word);
  return word;
}

void Scanner::refuseDecimalComma() const {
  constexpr std::string_view kDigits = "0123456789";
  const std::string_view text = rest();
  const std::size_t comma = text.find_first_not_of(kDigits);
  if (comma == 0 || comma == std::string_view::npos || text[comma] != ',') return;
  std::string mended(text.substr(0, text.find_first_not_of(kDigits, comma + 1)));
  if (mended.size() == comma + 1) return;
  mended[comma] = '.';
  fail({at_, at_ + mended.size()}, "a decimal takes a point, not a comma: write " + inBackticks(mended),
       mended);
}

std::optional<Rational> Scanner::takeNumber() {
  const std::size_t begin = at_;
  const Character first = firstCharacter(rest());
  if (Rational value = vulgarFraction(first.code); !value.isZero()) {
    advanceTo(at_ + first.length);
    return value;
  }
  const std::optional<Numeral> top = readNumeral(*source_, rest());
  if (!top) return std::nullopt;
  refuseDecimalComma();
  advanceTo(at_ + top->length);
  if (take("%")) return top->value / 100;
  if (!take("/")) return top->value;
  const std::optional<Numeral> bottom = readNumeral(*source_, rest(), true);
  if (!bottom) expected("a whole number after `/`");
  advanceTo(at_ + bottom->length);
  if (bottom->value.isZero()) fail(since(begin), "this fraction divides by zero; change its denominator");
  return top->value / bottom->value;
}

std::optional<Rational> Scanner::takeWeight() {
  if (Scanner signedNumber = *this; signedNumber.take("-") && signedNumber.takeNumber())
    fail(signedNumber.since(at_), "a weight cannot be negative; write a number from 0 to 1");
  std::optional<Rational> weight = takeNumber();
  if (weight && !take(":")) take("*");
  return weight;
}

void Scanner::expect(std::string_view sign, std::string_view what) {
  if (!take(sign)) expected(what);
}

Word Scanner::name(std::string_view what) {
  if (std::optional<Word> word = takeName()) return std::move(*word);
  expected(what);
}

Word Scanner::stateName(std::string_view what) {
  if (std::optional<Word> word = takeStateName()) return std::move(*word);
  expected(what);
}

Rational Scanner::number(std::string_view what) {
  if (std::optional<Rational> value = takeNumber()) return *value;
  expected(what);
}

void Scanner::expectEnd(std::string_view what) const {
  if (!atEnd()) expected(what);
}

void Scanner::expected(std::string_view what) const {
  if (sees("...")) fail(ahead(), "`…` cannot be filled in; write every item out");
  const char32_t code = firstCharacter(rest()).code;
  std::string found = "found " + inBackticks(source_->text(ahead()));
  if (code < ' ' || code == U'\uFFFD') found = "found a character that is not text";
  fail(ahead(), "expected " + std::string(what) + ", but " + (atEnd() ? "the line ends" : found));
}

}  // namespace pbisim::language
