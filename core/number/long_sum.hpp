// Σ weight·integer, for short weights and long integers. The sum is never put in lowest terms, which would
// cost far more than the sum itself.
#pragma once

#include <numeric>

#include "core/number/big.hpp"

namespace pbisim {

class LongSum {
 public:
  void add(const Rational& weight, const BigInt& value) {
    if (value.is_zero() || weight.isZero()) return;
    if (addShort(weight, value)) return;
    auto [top, bottom] = toBig(weight);
    if (bottom != sum_.denominator) {
      if (sum_.denominator % bottom != 0) {
        const BigInt widening = bottom / gcd(bottom, sum_.denominator);
        sum_.numerator *= widening;
        sum_.denominator *= widening;
      }
      top *= sum_.denominator / bottom;
    }
    multiply(term_, value, top);
    sum_.numerator += term_;
  }

  BigFraction times(const Rational& factor) && {
    if (factor == 1) return std::move(sum_);
    const auto [top, bottom] = toBig(factor);
    return {sum_.numerator * top, sum_.denominator * bottom};
  }

 private:
  // The same in machine words, if the weight and the denominator so far are short.
  bool addShort(const Rational& weight, const BigInt& value) {
    constexpr std::int64_t kShort = std::int64_t{1} << 31U;
    if (!weight.isSmall() || weight.smallDenominator() >= kShort ||
        std::abs(weight.smallNumerator()) >= kShort || sum_.denominator >= kShort)
      return false;
    const auto known = static_cast<std::int64_t>(sum_.denominator);
    const std::int64_t common = std::gcd(known, weight.smallDenominator());
    if (const std::int64_t widening = weight.smallDenominator() / common; widening > 1) {
      sum_.numerator *= widening;
      sum_.denominator = known * widening;
    }
    multiply(term_, value, BigInt(known / common * weight.smallNumerator()));
    sum_.numerator += term_;
    return true;
  }

  BigFraction sum_{0, 1};
  BigInt term_;
};

// Negative, zero or positive, as a − b is.
inline int compare(const BigFraction& a, const BigInt& b) { return a.numerator.compare(b * a.denominator); }
inline int compare(const BigFraction& a, const BigFraction& b) {
  return (a.numerator * b.denominator).compare(b.numerator * a.denominator);
}

}  // namespace pbisim
