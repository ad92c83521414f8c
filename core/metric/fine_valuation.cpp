#include "core/metric/fine_valuation.hpp"

#include <cmath>

#include "core/linear/rounded_solution.hpp"

namespace pbisim::metric {

namespace {

// Powers of two, in units of the last place.
constexpr int kSettled = 64, kNoise = 70, kMargin = 74;
constexpr Index kMostRounds = 200;
constexpr Index kMostCorrections = 40;

}  // namespace

BigInt wholePart(double value) {
  constexpr int kMantissa = 53;
  int exponent = 0;
  const double mantissa = std::frexp(value, &exponent);
  if (exponent <= kMantissa) return static_cast<std::int64_t>(value);
  return static_cast<std::int64_t>(std::ldexp(mantissa, kMantissa)) * (BigInt(1) << (exponent - kMantissa));
}

FineValuation::FineValuation(Strategies& strategies, linear::ScaledFractions values, BigInt bias,
                             ProgressReporter& reporter)
    : exact_(strategies, {}, reporter),
      equations_(strategies),
      zeros_(strategies.game.size()),
      bias_(std::move(bias)),
      noise_(BigInt(1) << kNoise),
      reporter_(reporter) {
  exact_.values() = std::move(values);
}

BigInt FineValuation::margin() { return BigInt(1) << kMargin; }

BigInt FineValuation::worth(Index transitionPair) {
  const BigFraction exact = exact_.worth(transitionPair);
  return quotientOf(exact.numerator, exact.denominator) + bias_;
}

bool FineValuation::evaluate(const Chain& chain) {
  if (++rounds_ > kMostRounds) return false;
  linear::LinearSystem<double> system = equations_.of(chain, zeros_, 0);
  for (Index pass = 0; pass < kMostCorrections; ++pass) {
    for (Index row = 0; row < system.size(); ++row) {
      const Position position = chain.positions[row];
      const Index transitionPair = chain.transitionPairAt(position);
      const BigInt residual =
          (transitionPair == kNone ? values()[chain.twinOf(position)] : worth(transitionPair)) -
          values()[position];
      system.constants[row] = fromBig({residual, 1}).toDouble();
    }
    std::vector<double> correction(system.size());
    linear::solveRounded(system, correction, reporter_);
    reporter_.tick(20 * correction.size());
    double largest = 0;
    for (Index row = 0; row < system.size(); ++row) {
      // No value is off by 4. This also catches what is not a number.
      if (!(std::abs(correction[row]) < std::ldexp(4, kPlaces))) return false;
      largest = std::max({largest, std::abs(correction[row]), std::abs(system.constants[row])});
      values()[chain.positions[row]] += wholePart(correction[row]);
    }
    if (largest <= std::ldexp(1, kSettled)) return true;
  }
  return false;
}

}  // namespace pbisim::metric
