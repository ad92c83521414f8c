// Solves a chain's equations exactly, by Dixon's p-adic lifting.
//
// The system is factored once modulo a prime p. Each solve with those factors gives one more base-p digit of
// every unknown, in machine words. With a little over twice as many digits as the common denominator has,
// Euclid's algorithm recovers that denominator. So the work follows the length of the answer, whereas
// elimination over fractions pays for long numbers and their common divisors at each of its n³/3 steps.
#pragma once

#include <optional>

#include "core/linear/system.hpp"
#include "core/model/progress.hpp"
#include "core/number/big.hpp"

namespace pbisim::linear {

// Fractions over one denominator, which need not be the least.
struct ScaledFractions {
  std::vector<BigInt> numerators;
  BigInt scale;

  Rational fraction(Index at) const {
    return numerators.at(at) == scale ? 1 : fromBig({numerators[at], scale});
  }
};

// The system must have one solution, and that must lie in [0, 1]. Nothing if the budget runs out.
std::optional<ScaledFractions> solveExactly(const LinearSystem<Rational>& system, Budget& budget,
                                            ProgressReporter& reporter);

}  // namespace pbisim::linear
