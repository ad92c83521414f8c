// What a decimal in a file may stand for, and how to write one that stands for a given fraction.
#pragma once

#include <span>

#include "core/language/text/numeral.hpp"

namespace pbisim::formats {

struct Decimal {
  // Exactly as it is written.
  Rational written;
  // The same, until its noise is removed.
  Rational literal;
  // The simple fraction that it is a rounding of, or else the literal value.
  Rational meant;
  // Significant ones. 0 for an integer or a fraction, which is exact.
  int digits = 0;

  static Decimal exactly(const Rational& value) { return {value, value, value}; }
  static Decimal of(const language::Numeral& numeral);
  // Its last digits are as fine as the rounding errors of a double.
  bool isLong() const { return digits >= 15; }
};

// Gives long decimals that are within a relative 4e-15 of each other one value. That is a short decimal as
// near, if there is one, and otherwise the shortest of them. `earlier` has such values from the other file of
// a comparison, which come first, and gets those of this one.
void removeNoise(std::span<Decimal> decimals, std::vector<Rational>& earlier);

// A probability to 17 significant digits, which is all that a double holds, if it is read back exactly.
std::optional<std::string> shortDecimalOf(const Rational& probability);
// With as many digits as it takes to be read back exactly, unless that is past the limit on digits.
std::optional<std::string> longDecimalOf(const Rational& probability);

}  // namespace pbisim::formats
