#include "core/language/text/numeral.hpp"

#include <array>

#include "core/language/text/characters.hpp"
#include "core/model/limits.hpp"

namespace pbisim::language {

namespace {

std::string_view digitsAt(std::string_view text, std::size_t at) {
  std::size_t end = at;
  while (end < text.size() && isDigit(text[end])) ++end;
  return end > at ? text.substr(at, end - at) : std::string_view();
}

// Reads `e-13` at `at` and moves past it. An exponent beyond the limit comes back just beyond it.
int takeExponent(std::string_view text, std::size_t& at) {
  if (at >= text.size() || (text[at] != 'e' && text[at] != 'E')) return 0;
  const std::size_t minus = lengthOfSign(text.substr(at + 1), "-");
  const std::size_t first = at + 1 + (minus > 0 ? minus : lengthOfSign(text.substr(at + 1), "+"));
  const std::string_view digits = digitsAt(text, first);
  if (digits.empty()) return 0;
  at = first + digits.size();
  int exponent = 0;
  for (const char digit : digits) exponent = std::min(exponent * 10 + (digit - '0'), kMaxDigits + 1);
  return minus > 0 ? -exponent : exponent;
}

}  // namespace

bool hasTooManyDigits(const Rational& value) {
  return !value.isSmall() && value.toString().size() > 2 * std::size_t{kMaxDigits} + 2;
}

Rational vulgarFraction(char32_t code) {
  constexpr std::u32string_view kCodes = U"¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
  constexpr std::array kNumerators{1, 1, 3, 1, 1, 1, 1, 2, 1, 2, 3, 4, 1, 5, 1, 3, 5, 7};
  constexpr std::array kDenominators{4, 2, 4, 7, 9, 10, 3, 3, 5, 5, 5, 5, 6, 6, 8, 8, 8, 8};
  const std::size_t place = kCodes.find(code);
  return place == std::u32string_view::npos ? 0 : Rational(kNumerators.at(place), kDenominators.at(place));
}

std::optional<Numeral> readNumeral(const Source& source, std::string_view text, bool integerOnly,
                                   char point) {
  const std::string_view whole = digitsAt(text, 0);
  const bool hasPoint = !integerOnly && text.substr(whole.size()).starts_with(point);
  const std::string_view decimals = hasPoint ? digitsAt(text, whole.size() + 1) : std::string_view();
  if (whole.empty() && decimals.empty()) return std::nullopt;

  Numeral numeral;
  numeral.length = whole.size() + (decimals.empty() ? 0 : decimals.size() + 1);
  const int exponent = integerOnly ? 0 : takeExponent(text, numeral.length);
  if (whole.size() + decimals.size() + static_cast<std::size_t>(std::abs(exponent)) > kMaxDigits) {
    source.fail(source.rangeOf(text.substr(0, numeral.length)), "this number is too long: the limit is " +
                                                                    withCommas(kMaxDigits) +
                                                                    " digits, with the exponent counted");
  }
  const std::string digits = std::string(whole) + std::string(decimals);
  numeral.isInteger = numeral.length == whole.size();
  numeral.significantDigits =
      static_cast<int>(digits.size() - std::min(digits.size(), digits.find_first_not_of('0')));
  numeral.lastPlace = exponent - static_cast<int>(decimals.size());
  numeral.value = Rational::fromDigits(digits);
  if (numeral.lastPlace != 0) numeral.value = numeral.value * Rational::powerOfTen(numeral.lastPlace);
  return numeral;
}

}  // namespace pbisim::language
