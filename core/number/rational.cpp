#include "core/number/rational.hpp"

#include <cmath>
#include <limits>
#include <stdexcept>

#include "core/number/big.hpp"

namespace pbisim {

// Big values never change, so copies share one.
struct Rational::Shared {
  BigFraction value;
  std::size_t owners = 1;
};

namespace {

// The least int64 has no negation, so it counts as big.
constexpr std::int64_t kLargest = std::numeric_limits<std::int64_t>::max();

std::int64_t smallGcd(std::int64_t any, std::int64_t positive) {
  auto a = static_cast<std::uint64_t>(any < 0 ? -any : any);
  auto b = static_cast<std::uint64_t>(positive);
  if (a == 0) return positive;
  if (a == 1 || b == 1) return 1;
  const int twos = __builtin_ctzll(a | b);
  a >>= __builtin_ctzll(a);
  while (b != 0) {
    b >>= __builtin_ctzll(b);
    if (a > b) std::swap(a, b);
    b -= a;
  }
  return static_cast<std::int64_t>(a << twos);
}

// Wasm has no wide multiplication, so the common case is settled by the operands' sizes.
bool multiplies(std::int64_t a, std::int64_t b, std::int64_t& product) {
  if (a == static_cast<std::int32_t>(a) && b == static_cast<std::int32_t>(b)) {
    product = a * b;
    return true;
  }
  return !__builtin_mul_overflow(a, b, &product) && product >= -kLargest;
}

bool adds(std::int64_t a, std::int64_t b, std::int64_t& sum) {
  return !__builtin_add_overflow(a, b, &sum) && sum >= -kLargest;
}

// The top 64 bits of |n|, and how many bits lie below them.
std::pair<double, int> leadingBits(const BigInt& n) {
  const BigInt size = abs(n);
  const int dropped = std::max(0, static_cast<int>(msb(size)) - 63);
  return {static_cast<double>(static_cast<std::uint64_t>(size >> dropped)), dropped};
}

}  // namespace

Rational::Rational(std::int64_t numerator, std::int64_t denominator) {
  if (denominator <= 0 || numerator < -kLargest) {
    *this = fromBig({numerator, denominator});
    return;
  }
  const std::int64_t common = smallGcd(numerator, denominator);
  word_.numerator = common == 1 ? numerator : numerator / common;
  denominator_ = common == 1 ? denominator : denominator / common;
}

Rational Rational::inLowestTerms(std::int64_t numerator, std::int64_t denominator) {
  Rational result;
  result.word_.numerator = numerator;
  result.denominator_ = denominator;
  return result;
}

Rational Rational::inLowestTerms(BigFraction fraction) {
  if (abs(fraction.numerator) <= kLargest && fraction.denominator <= kLargest) {
    return inLowestTerms(static_cast<std::int64_t>(fraction.numerator),
                         static_cast<std::int64_t>(fraction.denominator));
  }
  Rational result;
  result.word_.big = new Shared{std::move(fraction)};
  result.denominator_ = 0;
  return result;
}

BigFraction toBig(const Rational& value) {
  return value.isSmall() ? BigFraction{value.word_.numerator, value.denominator_} : value.word_.big->value;
}

Rational fromBig(BigFraction fraction) {
  if (fraction.denominator == 0) throw std::domain_error("division by zero");
  BigInt common = gcd(fraction.numerator, fraction.denominator);
  if (fraction.denominator < 0) common = -common;
  if (common != 1) {
    fraction.numerator = quotientOf(fraction.numerator, common);
    fraction.denominator = quotientOf(fraction.denominator, common);
  }
  return Rational::inLowestTerms(std::move(fraction));
}

void Rational::retain() const { ++word_.big->owners; }

void Rational::release() const {
  if (--word_.big->owners == 0) delete word_.big;
}

Rational Rational::fromDigits(std::string_view digits) {
  constexpr std::size_t kChunk = 18;
  const auto valueOf = [](std::string_view chunk) {
    std::int64_t value = 0;
    for (const char digit : chunk) value = value * 10 + (digit - '0');
    return value;
  };
  if (digits.size() <= kChunk) return inLowestTerms(valueOf(digits), 1);
  const std::size_t head = digits.size() % kChunk;
  BigInt value = valueOf(digits.substr(0, head));
  for (std::size_t at = head; at < digits.size(); at += kChunk) {
    value = value * 1'000'000'000'000'000'000LL + valueOf(digits.substr(at, kChunk));
  }
  return inLowestTerms({value, 1});
}

Rational Rational::powerOfTen(int exponent) {
  if (exponent < 0) return 1 / powerOfTen(-exponent);
  if (exponent > 18) return inLowestTerms({pow(BigInt(10), static_cast<unsigned>(exponent)), 1});
  std::int64_t power = 1;
  for (int i = 0; i < exponent; ++i) power *= 10;
  return inLowestTerms(power, 1);
}

int Rational::sign() const {
  if (!isSmall()) return word_.big->value.numerator.sign();
  return static_cast<int>(word_.numerator > 0) - static_cast<int>(word_.numerator < 0);
}

Rational Rational::denominator() const {
  return isSmall() ? inLowestTerms(denominator_, 1) : inLowestTerms({word_.big->value.denominator, 1});
}

Rational Rational::floor() const {
  if (isSmall())
    return inLowestTerms(word_.numerator / denominator_ - (word_.numerator % denominator_ < 0 ? 1 : 0), 1);
  const auto& [top, bottom] = word_.big->value;
  return inLowestTerms({top / bottom - (top % bottom < 0 ? 1 : 0), 1});
}

double Rational::toDouble() const {
  if (isSmall()) return static_cast<double>(word_.numerator) / static_cast<double>(denominator_);
  const auto [top, topShift] = leadingBits(word_.big->value.numerator);
  const auto [bottom, bottomShift] = leadingBits(word_.big->value.denominator);
  return sign() * std::ldexp(top / bottom, topShift - bottomShift);
}

std::string Rational::toString() const {
  if (isSmall()) {
    return std::to_string(word_.numerator) + (denominator_ == 1 ? "" : "/" + std::to_string(denominator_));
  }
  const auto& [top, bottom] = word_.big->value;
  return decimalOf(top) + (bottom == 1 ? "" : "/" + decimalOf(bottom));
}

std::uint64_t Rational::bigHash() const {
  constexpr std::uint32_t kPrime = 4'294'967'291U;
  const auto& [top, bottom] = word_.big->value;
  return (static_cast<std::uint64_t>(abs(top) % kPrime) << 32U) + static_cast<std::uint64_t>(bottom % kPrime);
}

int Rational::compare(const Rational& a, const Rational& b) {
  std::int64_t left = 0;
  std::int64_t right = 0;
  if (a.isSmall() && b.isSmall() && multiplies(a.word_.numerator, b.denominator_, left) &&
      multiplies(b.word_.numerator, a.denominator_, right)) {
    return static_cast<int>(left > right) - static_cast<int>(left < right);
  }
  return bigCompare(a, b);
}

[[gnu::noinline]] int Rational::bigCompare(const Rational& a, const Rational& b) {
  if (a.sign() != b.sign()) return a.sign() - b.sign();
  const BigFraction x = toBig(a);
  const BigFraction y = toBig(b);
  if (x.denominator == y.denominator) return x.numerator.compare(y.numerator);
  return (x.numerator * y.denominator).compare(y.numerator * x.denominator);
}

Rational operator-(const Rational& a) {
  if (a.isSmall()) return Rational::inLowestTerms(-a.word_.numerator, a.denominator_);
  return Rational::inLowestTerms({-a.word_.big->value.numerator, a.word_.big->value.denominator});
}

Rational operator+(const Rational& a, const Rational& b) {
  if (a.isSmall() && b.isSmall()) {
    std::int64_t top = 0;
    if (a.denominator_ == b.denominator_ && adds(a.word_.numerator, b.word_.numerator, top))
      return {top, a.denominator_};
    const std::int64_t common = smallGcd(a.denominator_, b.denominator_);
    std::int64_t left = 0;
    std::int64_t right = 0;
    std::int64_t bottom = 0;
    if (multiplies(a.word_.numerator, b.denominator_ / common, left) &&
        multiplies(b.word_.numerator, a.denominator_ / common, right) && adds(left, right, top) &&
        multiplies(a.denominator_ / common, b.denominator_, bottom)) {
      return common == 1 ? Rational::inLowestTerms(top, bottom) : Rational(top, bottom);
    }
  }
  return Rational::bigSum(a, b);
}

[[gnu::noinline]] Rational Rational::bigSum(const Rational& a, const Rational& b) {
  if (a.isZero() || b.isZero()) return a.isZero() ? b : a;
  // Only a factor of both denominators can cancel (Knuth, TAOCP 4.5.1).
  const BigFraction x = toBig(a);
  const BigFraction y = toBig(b);
  const BigInt common = gcd(x.denominator, y.denominator);
  const BigInt ownPart = quotientOf(x.denominator, common);
  const BigInt top = x.numerator * quotientOf(y.denominator, common) + y.numerator * ownPart;
  const BigInt cancels = gcd(top, common);
  return inLowestTerms({quotientOf(top, cancels), ownPart * quotientOf(y.denominator, cancels)});
}

Rational operator*(const Rational& a, const Rational& b) {
  if (a.isZero() || b.isZero()) return 0;
  if (a.isSmall() && b.isSmall()) {
    const std::int64_t first = smallGcd(a.word_.numerator, b.denominator_);
    const std::int64_t second = smallGcd(b.word_.numerator, a.denominator_);
    std::int64_t top = 0;
    std::int64_t bottom = 0;
    if (multiplies(a.word_.numerator / first, b.word_.numerator / second, top) &&
        multiplies(a.denominator_ / second, b.denominator_ / first, bottom)) {
      return Rational::inLowestTerms(top, bottom);
    }
  }
  return Rational::bigProduct(a, b);
}

[[gnu::noinline]] Rational Rational::bigProduct(const Rational& a, const Rational& b) {
  const BigFraction x = toBig(a);
  const BigFraction y = toBig(b);
  const BigInt first = gcd(x.numerator, y.denominator);
  const BigInt second = gcd(y.numerator, x.denominator);
  return inLowestTerms({quotientOf(x.numerator, first) * quotientOf(y.numerator, second),
                        quotientOf(x.denominator, second) * quotientOf(y.denominator, first)});
}

Rational operator/(const Rational& a, const Rational& b) {
  if (b.isZero()) throw std::domain_error("division by zero");
  if (b.isSmall())
    return a * Rational::inLowestTerms(b.denominator_ * b.sign(), b.word_.numerator * b.sign());
  const auto& [top, bottom] = b.word_.big->value;
  return a * Rational::inLowestTerms({bottom * b.sign(), abs(top)});
}

}  // namespace pbisim
