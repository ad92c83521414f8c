// Values in doubles, for policy iteration. They choose strategies and suggest bounds, and prove nothing.
#pragma once

#include "core/linear/system.hpp"
#include "core/metric/policy_iteration.hpp"

namespace pbisim::metric {

// Writes down the equations of chains, with one unknown for each of their positions.
class RoundedEquations {
 public:
  explicit RoundedEquations(const Strategies& strategies);

  // Other positions count with their `values`. `bias` is added at each draw.
  linear::LinearSystem<double> of(const Chain& chain, const std::vector<double>& values, double bias);
  double discount() const { return discount_; }

 private:
  const Couplings& couplings_;
  double discount_, loss_;
  // kNone between calls.
  std::vector<Index> unknown_;
};

class RoundedValuation {
 public:
  // `bias` is added to the worth of every transition pair.
  RoundedValuation(Strategies& strategies, std::vector<double> values, double bias,
                   ProgressReporter& reporter);

  std::vector<double>& values() { return values_; }
  // Forgets what it has learnt about rounding, before work on other positions.
  void restart();

  bool evaluate(const Chain& chain);
  void optimise(Index transitionPair) { couplings_.optimise(transitionPair, values_); }
  double worth(Index transitionPair) const;
  static bool isLess(double a, double b) { return a < b; }
  bool isClearlyLess(double a, double b) const { return a + bias_ / 4 < b; }
  int compareAt(double worth, Position position) const {
    const double gain = worth - values_[position];
    return static_cast<int>(gain > noise_) - static_cast<int>(gain < -noise_);
  }

 private:
  Couplings& couplings_;
  RoundedEquations equations_;
  std::vector<double> values_;
  double bias_;
  ProgressReporter& reporter_;
  Index rounds_ = 0;
  // Gains up to `noise_` are put down to rounding. It is this share of the largest value.
  double share_ = 0, noise_ = 0;
};

}  // namespace pbisim::metric
