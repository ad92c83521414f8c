#include "core/language/text/typed_numerals.hpp"

#include "core/language/text/characters.hpp"
#include "core/language/text/numeral.hpp"
#include "core/language/text/scanner.hpp"
#include "core/model/limits.hpp"

namespace pbisim::language {

namespace {

// Unlike Scanner::takeNumber, this also passes `1/p` and the `0,1` of a matrix.
std::optional<Rational> takeLoneNumber(Scanner& scanner) {
  const auto take = [&](bool integerOnly) -> std::optional<Rational> {
    const std::optional<Numeral> numeral = readNumeral(scanner.source(), scanner.rest(), integerOnly);
    if (!numeral) return std::nullopt;
    scanner.advanceTo(scanner.here() + numeral->length);
    return numeral->value;
  };
  if (!vulgarFraction(firstCharacter(scanner.rest()).code).isZero()) return scanner.takeNumber();
  std::optional<Rational> top = take(false);
  if (top && scanner.take("%")) return *top / 100;
  if (!top || !scanner.take("/")) return top;
  const std::optional<Rational> bottom = take(true);
  return bottom && !bottom->isZero() ? *top / *bottom : *top;
}

}  // namespace

void TypedNumerals::add(const Rational& value, std::string_view text) {
  if (values_.size() >= kMaxNumeralsListed || !value.isSmall() || value.smallDenominator() == 1) return;
  std::string spelling(text);
  std::erase(spelling, ' ');
  std::replace(spelling.begin(), spelling.end(), ',', '.');
  const bool isDecimal = spelling.find_first_not_of("0123456789.eE+-%") == std::string::npos;
  const std::string fraction = value.toString();
  if (spelling.size() <= kMaxNumeralBytes) note(fraction, isDecimal ? spelling : fraction);
}

void TypedNumerals::add(const TypedNumerals& others) {
  for (Index id = 0; id < others.values_.size(); ++id) note(others.values_[id], others.spellings_[id]);
}

void TypedNumerals::note(const std::string& value, const std::string& spelling) {
  if (values_.size() < kMaxNumeralsListed && values_.intern(value) == spellings_.size())
    spellings_.push_back(spelling);
}

void TypedNumerals::addFrom(const Source& document) {
  const std::string_view text = document.text();
  const std::size_t end = std::min(text.find('\n', kMaxBytesSearchedForNumerals), text.size());
  Scanner scanner(document, {0, end});
  for (bool followsName = false; !scanner.atEnd();) {
    const std::size_t begin = scanner.here();
    // The point of `left.5` is no decimal's, and the `_` of `<a>_0.5` begins no name.
    if ((followsName && scanner.touches() && scanner.takeText(".")) || scanner.takeText("_")) {
      followsName = false;
      continue;
    }
    try {
      const std::optional<Rational> value = takeLoneNumber(scanner);
      if (value) add(*value, document.text(scanner.since(begin)));
      followsName = value || scanner.takeName();
      if (!followsName) scanner.skipWord();
    } catch (const InputError&) {
      // The parser reports it.
      scanner.advanceTo(std::min(text.find('\n', begin), end));
    }
  }
}

}  // namespace pbisim::language
