#include "core/number/powers.hpp"

#include <catch2/catch.hpp>

using namespace pbisim;

TEST_CASE("a root or a logarithm undoes a power, and one of a neighbouring number is irrational") {
  for (const Rational& base : {Rational(2), Rational(2, 3), Rational(12, 5), Rational(1'000'000'007, 10)}) {
    Rational product = base;
    for (int exponent = 2; exponent < 25; ++exponent) {
      product = product * base;
      REQUIRE(power(base, exponent) == product);
      REQUIRE(power(base, -exponent) * product == 1);
      REQUIRE(exactRoot(product, exponent) == base);
      REQUIRE_FALSE(exactRoot(product * 7, exponent));
      REQUIRE(exactLogarithm(product, power(base, -6)) == Rational(-exponent, 6));
      REQUIRE_FALSE(exactLogarithm(product * 7, base));
    }
    REQUIRE(exactLogarithm(1, base) == Rational(0));
  }
}
