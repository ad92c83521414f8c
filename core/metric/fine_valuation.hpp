// Values to 160 binary places, for plays that last too long for doubles: an error at each draw adds up over
// all the draws. Each system is solved by iterative refinement, in which the residual is exact and doubles
// solve for the correction. That converges while a play lasts less than about 10¹⁴ draws. Like doubles, these
// values only suggest bounds.
#pragma once

#include "core/metric/exact_valuation.hpp"
#include "core/metric/rounded_valuation.hpp"

namespace pbisim::metric {

class FineValuation {
 public:
  static constexpr int kPlaces = 160;

  // The values, and the bias that is added to the worth of every transition pair, are in units of the last
  // place.
  FineValuation(Strategies& strategies, linear::ScaledFractions values, BigInt bias,
                ProgressReporter& reporter);

  // The least bias that outweighs what this leaves unsolved.
  static BigInt margin();

  std::vector<BigInt>& values() { return exact_.values().numerators; }
  void restart() { rounds_ = 0; }

  bool evaluate(const Chain& chain);
  void optimise(Index transitionPair) { exact_.optimise(transitionPair); }
  BigInt worth(Index transitionPair);
  static bool isLess(const BigInt& a, const BigInt& b) { return a < b; }
  bool isClearlyLess(const BigInt& a, const BigInt& b) const { return a + noise_ < b; }
  int compareAt(const BigInt& worth, Position position) {
    return static_cast<int>(isClearlyLess(values()[position], worth)) -
           static_cast<int>(isClearlyLess(worth, values()[position]));
  }

 private:
  ExactValuation exact_;
  RoundedEquations equations_;
  // A correction is 0 outside its chain.
  std::vector<double> zeros_;
  BigInt bias_, noise_;
  ProgressReporter& reporter_;
  Index rounds_ = 0;
};

// The integer part of a finite double.
BigInt wholePart(double value);

}  // namespace pbisim::metric
