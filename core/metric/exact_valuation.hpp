// Exact values, for policy iteration and for the iterates of F. They are integers over one denominator, so
// pricing a coupling takes subtractions alone.
#pragma once

#include "core/linear/exact_solution.hpp"
#include "core/metric/policy_iteration.hpp"

namespace pbisim::metric {

class ExactValuation {
 public:
  ExactValuation(Strategies& strategies, linear::Budget budget, ProgressReporter& reporter)
      : strategies_(strategies), budget_(budget), reporter_(reporter) {}

  // By position.
  linear::ScaledFractions& values() { return values_; }

  // The chain must have all the open positions, and no twins.
  bool evaluate(const Chain& chain);
  void optimise(Index transitionPair);
  // In units of 1/scale.
  BigFraction worth(Index transitionPair);
  static bool isLess(const BigFraction& a, const BigFraction& b);
  int compareAt(const BigFraction& worth, Position position) const;

 private:
  bool solves(const Chain& chain);
  bool isCheapest(Index transitionPair);

  Strategies& strategies_;
  linear::Budget budget_;
  ProgressReporter& reporter_;
  linear::ScaledFractions values_;
  std::vector<BigInt> potentials_;
  BigInt sum_;
};

}  // namespace pbisim::metric
