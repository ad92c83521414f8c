#include "core/number/powers.hpp"

#include <algorithm>

#include "core/number/big.hpp"

namespace pbisim {

namespace {

BigInt wholePower(BigInt base, std::uint64_t exponent) {
  BigInt result = 1;
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) result *= base;
    if (exponent > 1) base *= base;
  }
  return result;
}

// Newton's method, which comes down to the root from above.
std::optional<BigInt> wholeRoot(const BigInt& value, std::uint64_t degree) {
  if (value < 2) return value;
  const std::uint64_t bits = msb(value) + 1;
  if (degree >= bits) return std::nullopt;
  const auto small = static_cast<unsigned>(degree);
  BigInt root = BigInt(1) << static_cast<unsigned>((bits + degree - 1) / degree);
  for (;;) {
    BigInt next = quotientOf(root * (small - 1) + quotientOf(value, wholePower(root, degree - 1)), small);
    if (next >= root) break;
    root = std::move(next);
  }
  return wholePower(root, degree) == value ? std::optional(root) : std::nullopt;
}

}  // namespace

std::uint64_t bitLength(const Rational& value) {
  const auto [top, bottom] = toBig(value);
  return msb(std::max(abs(top), bottom)) + 1;
}

Rational power(const Rational& base, std::int64_t exponent) {
  Rational result = 1;
  Rational square = exponent < 0 ? 1 / base : base;
  for (; exponent != 0; exponent /= 2) {
    if (exponent % 2 != 0) result = result * square;
    if (exponent / 2 != 0) square = square * square;
  }
  return result;
}

std::optional<Rational> exactRoot(const Rational& value, std::uint64_t degree) {
  if (degree == 1) return value;
  const BigFraction fraction = toBig(value);
  const std::optional<BigInt> top = wholeRoot(fraction.numerator, degree);
  const std::optional<BigInt> bottom = wholeRoot(fraction.denominator, degree);
  if (!top || !bottom) return std::nullopt;
  return fromBig({*top, *bottom});
}

// Euclid's algorithm on the exponents. If both numbers are powers of one, then dividing the larger by the
// smaller leaves a power of it too, with a smaller numerator. That cannot go on for ever.
std::optional<Rational> exactLogarithm(const Rational& value, const Rational& base) {
  // `number` is valueⁱ · baseʲ.
  struct Product {
    Rational number;
    Rational i, j;
  };
  Product larger = value < 1 ? Product{1 / value, -1, 0} : Product{value, 1, 0};
  Product smaller = base < 1 ? Product{1 / base, 0, -1} : Product{base, 0, 1};
  while (larger.number != 1) {
    if (larger.number < smaller.number) std::swap(larger, smaller);
    const Rational quotient = larger.number / smaller.number;
    if (toBig(quotient).numerator * toBig(smaller.number).numerator != toBig(larger.number).numerator)
      return std::nullopt;
    larger = {quotient, larger.i - smaller.i, larger.j - smaller.j};
  }
  return -larger.j / larger.i;
}

}  // namespace pbisim
