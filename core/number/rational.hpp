// Exact rationals of any size.
//
// Nearly every probability fits in two 64-bit words, and arithmetic on those allocates nothing. A value moves
// to big integers only while it does not fit, so each value has one representation.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace pbisim {

struct BigFraction;

class Rational {
 public:
  Rational() = default;
  // Implicit, so that formulas read as they do on paper: `total == 1`.
  Rational(int integer) : word_{integer} {}
  // Throws std::domain_error if the denominator is 0.
  Rational(std::int64_t numerator, std::int64_t denominator);

  Rational(const Rational& other) : word_(other.word_), denominator_(other.denominator_) {
    if (!isSmall()) retain();
  }
  Rational(Rational&& other) noexcept
      : word_(std::exchange(other.word_, {})), denominator_(std::exchange(other.denominator_, 1)) {}
  // NOLINTNEXTLINE(bugprone-unhandled-self-assignment): the other value is retained first.
  Rational& operator=(const Rational& other) {
    if (!other.isSmall()) other.retain();
    if (!isSmall()) release();
    word_ = other.word_;
    denominator_ = other.denominator_;
    return *this;
  }
  Rational& operator=(Rational&& other) noexcept {
    std::swap(word_, other.word_);
    std::swap(denominator_, other.denominator_);
    return *this;
  }
  ~Rational() {
    if (!isSmall()) release();
  }

  // The value of a run of decimal digits.
  static Rational fromDigits(std::string_view digits);
  static Rational powerOfTen(int exponent);

  bool isSmall() const { return denominator_ != 0; }
  // These two are for small values only.
  std::int64_t smallNumerator() const { return word_.numerator; }
  std::int64_t smallDenominator() const { return denominator_; }

  bool isZero() const { return isSmall() && word_.numerator == 0; }
  int sign() const;
  Rational denominator() const;
  Rational floor() const;
  // Near the value. Good for guessing, never for deciding.
  double toDouble() const;
  // Lowest terms: "0", "1", "23/72".
  std::string toString() const;
  std::uint64_t hash() const {
    return isSmall() ? static_cast<std::uint64_t>(word_.numerator) * 0x9E3779B97F4A7C15ULL +
                           static_cast<std::uint64_t>(denominator_)
                     : bigHash();
  }

  friend Rational operator+(const Rational& a, const Rational& b);
  friend Rational operator*(const Rational& a, const Rational& b);
  friend Rational operator/(const Rational& a, const Rational& b);
  friend Rational operator-(const Rational& a);
  friend Rational operator-(const Rational& a, const Rational& b) { return a + -b; }
  Rational& operator+=(const Rational& other) { return *this = isZero() ? other : *this + other; }
  Rational& operator-=(const Rational& other) { return *this = *this - other; }

  friend bool operator==(const Rational& a, const Rational& b) {
    if (a.denominator_ != b.denominator_) return false;
    return a.isSmall() ? a.word_.numerator == b.word_.numerator : compare(a, b) == 0;
  }
  friend bool operator<(const Rational& a, const Rational& b) { return compare(a, b) < 0; }
  friend bool operator>(const Rational& a, const Rational& b) { return compare(a, b) > 0; }
  friend bool operator<=(const Rational& a, const Rational& b) { return compare(a, b) <= 0; }
  friend bool operator>=(const Rational& a, const Rational& b) { return compare(a, b) >= 0; }

 private:
  struct Shared;
  union Word {
    std::int64_t numerator;
    Shared* big;
  };

  static Rational inLowestTerms(std::int64_t numerator, std::int64_t denominator);
  static Rational inLowestTerms(BigFraction fraction);
  static int compare(const Rational& a, const Rational& b);
  // The general cases, for operands or results that are big. They stand apart so that the usual case is
  // short.
  static int bigCompare(const Rational& a, const Rational& b);
  static Rational bigSum(const Rational& a, const Rational& b);
  static Rational bigProduct(const Rational& a, const Rational& b);
  std::uint64_t bigHash() const;
  void retain() const;
  void release() const;

  friend BigFraction toBig(const Rational& value);
  friend Rational fromBig(BigFraction fraction);

  Word word_{};
  // 0 marks a big value.
  std::int64_t denominator_ = 1;
};

}  // namespace pbisim
