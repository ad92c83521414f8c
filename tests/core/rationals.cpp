#include <catch2/catch.hpp>

#include "core/number/big.hpp"
#include "core/number/simplest_fraction.hpp"
#include "tests/core/support/random_models.hpp"

using namespace pbisim;

namespace {

// Near a power of two, where the fast path ends.
BigInt randomInteger(Random& random) {
  constexpr std::array kBits{0, 3, 31, 32, 62, 63, 64, 130};
  return (BigInt(1 + random.below(3)) << kBits.at(random.below(kBits.size()))) + random.below(3) - 1;
}

bool isInLowestTerms(const Rational& value, const BigInt& numerator, const BigInt& denominator) {
  const BigFraction own = toBig(value);
  return own.denominator > 0 && boost::multiprecision::gcd(own.numerator, own.denominator) == 1 &&
         own.numerator * denominator == numerator * own.denominator &&
         value == fromBig({numerator, denominator});
}

}  // namespace

TEST_CASE("arithmetic agrees with the school rules on big integers, on both sides of 64 bits") {
  Random random(1);
  for (int trial = 0; trial < 2000; ++trial) {
    const BigInt a = randomInteger(random) * (random.oneIn(2) ? 1 : -1);
    const BigInt b = randomInteger(random) + 1;
    const BigInt c = randomInteger(random) * (random.oneIn(2) ? 1 : -1);
    const BigInt d = randomInteger(random) + 1;
    const Rational x = fromBig({a, b});
    const Rational y = fromBig({c, d});
    INFO(x.toString() << " and " << y.toString());
    REQUIRE(isInLowestTerms(x + y, a * d + c * b, b * d));
    REQUIRE(isInLowestTerms(x - y, a * d - c * b, b * d));
    REQUIRE(isInLowestTerms(x * y, a * c, b * d));
    if (c != 0) REQUIRE(isInLowestTerms(x / y, a * d, b * c));
    REQUIRE((x < y) == (a * d < c * b));
    REQUIRE((x.floor() <= x && x < x.floor() + 1));
    REQUIRE((x + y - y).hash() == x.hash());
  }
}

TEST_CASE("long numbers print as they were read") {
  const std::string digits = "1234567890123456789012345678901234567890123456789000000000000000000001";
  CHECK(Rational::fromDigits(digits).toString() == digits);
  CHECK((Rational::powerOfTen(-20) * 25).toString() == "1/4000000000000000000");
  CHECK_THROWS_AS(Rational(1) / 0, std::domain_error);
}

TEST_CASE("no fraction in an interval has a smaller denominator than the simplest") {
  Random random(2);
  for (int trial = 0; trial < 300; ++trial) {
    const Rational low(random.below(1000), 997);
    const Rational high = low + Rational(random.below(20), 1009);
    const Rational simplest = simplestFraction(low, high);
    REQUIRE((low <= simplest && simplest <= high));
    int denominator = 1;
    while ((high * denominator).floor() < low * denominator) ++denominator;
    REQUIRE(simplest.denominator() == denominator);
  }
}
