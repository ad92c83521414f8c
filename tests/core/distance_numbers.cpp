// The arithmetic under exact distances, against Boost's and against substitution.
#include <gmp.h>

#include <catch2/catch.hpp>
#include <cmath>
#include <random>

#include "core/linear/exact_solution.hpp"
#include "core/linear/rounded_solution.hpp"

using namespace pbisim;

namespace {

// Words of all zeros or ones are where carries and guessed digits go wrong.
BigInt awkwardInteger(std::mt19937& random, unsigned mostWords = 12) {
  BigInt value = 1 + random() % 9;
  for (auto words = random() % mostWords; words > 0; --words) {
    const auto kind = random() % 5;
    value = (value << 32U) + (kind == 0 ? 0 : kind == 1 ? 0xFFFF'FFFFU : kind == 2 ? 0x8000'0000U : random());
  }
  return random() % 4 == 0 ? -value : value;
}

// Each unknown leads to `degree` others, and leaks.
linear::LinearSystem<Rational> randomChain(std::mt19937& random, Index size, Index degree,
                                           const Rational& whole) {
  linear::LinearSystem<Rational> system;
  for (Index row = 0; row < size; ++row) {
    Rational total = whole;
    for (Index term = 0; term < degree; ++term) {
      const Rational weight = static_cast<int>(1 + random() % 3);
      system.addTerm(static_cast<Index>((row + 1 + random() % (size - 1)) % size), weight);
      total += weight;
    }
    system.endRow(total, random() % 2 == 0 ? whole : 0);
  }
  return system;
}

linear::ScaledFractions checkedSolution(const linear::LinearSystem<Rational>& system) {
  linear::Budget budget{std::uint64_t{1} << 40U, std::uint64_t{1} << 30U};
  ProgressReporter reporter(nullptr, "");
  const std::optional<linear::ScaledFractions> solution = linear::solveExactly(system, budget, reporter);
  REQUIRE(solution);
  const auto whole = [](const BigInt& value) { return fromBig({value, 1}); };
  Index wrongRows = 0;
  for (Index row = 0; row < system.size(); ++row) {
    Rational sum = system.constants[row] * whole(solution->scale);
    system.forTerms(
        row, [&](Index to, const Rational& weight) { sum += weight * whole(solution->numerators[to]); });
    if (sum != system.diagonal[row] * whole(solution->numerators[row])) ++wrongRows;
  }
  REQUIRE(wrongRows == 0);
  return *solution;
}

}  // namespace

TEST_CASE("quotients, common divisors and decimals of long integers are Boost's") {
  std::mt19937 random(1);
  for (int round = 0; round < 3000; ++round) {
    const BigInt common = round % 2 == 0 ? 1 : awkwardInteger(random);
    const BigInt a = round % 97 == 0 ? 0 : awkwardInteger(random) * common;
    const BigInt b = awkwardInteger(random) * common;
    INFO(a.str() << " and " << b.str());
    REQUIRE(decimalOf(a) == a.str());
    REQUIRE(quotientOf(a, b).str() == (a / b).str());
    REQUIRE(gcd(a, b).str() == boost::multiprecision::gcd(abs(a), abs(b)).str());
  }
}

// GMP changes its methods as the operands grow.
TEST_CASE("integers of thousands of words divide, cancel and print") {
  std::mt19937 random(2);
  for (const unsigned words : {40, 100, 300, 1000, 3000, 8000}) {
    const BigInt common = abs(awkwardInteger(random, words)) + 1;
    const BigInt a = abs(awkwardInteger(random, words));
    const BigInt b = a * abs(awkwardInteger(random, words)) + 1;
    REQUIRE((quotientOf(b * common + common - 1, common) == b));
    REQUIRE((gcd(a * common, -b * common) == common));
    REQUIRE((BigInt(decimalOf(-b)) == -b));
  }
}

// The address sanitizer stops a program that asks for too much.
#ifdef __wasm__
TEST_CASE("GMP throws when memory runs out") {
  void* (*allocate)(std::size_t) = nullptr;
  mp_get_memory_functions(&allocate, nullptr, nullptr);
  CHECK_THROWS_AS(allocate(std::size_t{1} << 31U), std::bad_alloc);
}
#endif

TEST_CASE("lifting solves sparse, dense and long-numbered systems, and doubles come near") {
  const auto [size, degree, exponent] = GENERATE(
      table<Index, Index, int>({{2, 1, 0}, {40, 1, 0}, {90, 3, 0}, {270, 90, 0}, {25, 2, -12}, {8, 3, 60}}));
  std::mt19937 random(size);
  const linear::LinearSystem<Rational> system =
      randomChain(random, size, degree, Rational::powerOfTen(exponent));
  const linear::ScaledFractions solution = checkedSolution(system);
  if (exponent < 0) return;

  linear::LinearSystem<double> rounded;
  for (Index row = 0; row < size; ++row) {
    system.forTerms(row, [&](Index to, const Rational& weight) { rounded.addTerm(to, weight.toDouble()); });
    rounded.endRow(system.diagonal[row].toDouble(), system.constants[row].toDouble());
  }
  std::vector<double> x(size);
  ProgressReporter reporter(nullptr, "");
  linear::solveRounded(rounded, x, reporter);
  for (Index row = 0; row < size; row += 7)
    REQUIRE(std::abs(x[row] - solution.fraction(row).toDouble()) < 1e-12);
}

TEST_CASE("a pivot that the first prime divides is solved with another") {
  linear::LinearSystem<Rational> system;
  system.endRow(268'435'399, 5);
  REQUIRE(checkedSolution(system).fraction(0).toString() == "5/268435399");
}

TEST_CASE("denominators that each unknown has to itself all go into the common one") {
  linear::LinearSystem<Rational> system;
  for (int denominator = 2; denominator < 400; ++denominator) system.endRow(denominator, 1);
  REQUIRE(checkedSolution(system).fraction(397).toString() == "1/399");
}

TEST_CASE("lifting gives up when either budget runs out") {
  std::mt19937 random(2);
  const linear::LinearSystem<Rational> system = randomChain(random, 90, 3, 1);
  ProgressReporter reporter(nullptr, "");
  for (linear::Budget budget : {linear::Budget{10'000, 1'000'000}, linear::Budget{1'000'000'000, 5'000}})
    REQUIRE_FALSE(linear::solveExactly(system, budget, reporter));
}
