// Powers, roots and logarithms, where they are rational.
#pragma once

#include <optional>

#include "core/number/rational.hpp"

namespace pbisim {

// The number of bits in the longer of the numerator and the denominator.
std::uint64_t bitLength(const Rational& value);

// `base` must not be 0 if the exponent is negative.
Rational power(const Rational& base, std::int64_t exponent);

// The root of a value that is not negative. Nothing if it is irrational.
std::optional<Rational> exactRoot(const Rational& value, std::uint64_t degree);

// Both must be positive, and the base not 1. Nothing if the logarithm is irrational.
std::optional<Rational> exactLogarithm(const Rational& value, const Rational& base);

}  // namespace pbisim
