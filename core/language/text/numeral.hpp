#pragma once

#include "core/language/text/source.hpp"
#include "core/number/rational.hpp"

namespace pbisim::language {

// An integer or a decimal without a sign: `12`, `0.49`, `.5`, `1e-13`.
struct Numeral {
  Rational value;
  // In bytes.
  std::size_t length = 0;
  int significantDigits = 0;
  // The last digit counts 10 to this power.
  int lastPlace = 0;
  bool isInteger = true;
};

// Whether a value that was worked out has passed the limit on digits, which holds above the line and below.
bool hasTooManyDigits(const Rational& value);

// The value of a character such as ½, or 0.
Rational vulgarFraction(char32_t code);

// The numeral that `text`, a piece of `source`, begins with. Throws an InputError past the limit on digits.
std::optional<Numeral> readNumeral(const Source& source, std::string_view text, bool integerOnly = false,
                                   char point = '.');

}  // namespace pbisim::language
