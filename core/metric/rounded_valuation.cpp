#include "core/metric/rounded_valuation.hpp"

#include <cmath>

#include "core/linear/rounded_solution.hpp"

namespace pbisim::metric {

RoundedEquations::RoundedEquations(const Strategies& strategies)
    : couplings_(strategies.couplings),
      discount_(strategies.game.discount().toDouble()),
      loss_((1 - strategies.game.discount()).toDouble()),
      unknown_(strategies.game.size(), kNone) {}

linear::LinearSystem<double> RoundedEquations::of(const Chain& chain, const std::vector<double>& values,
                                                  double bias) {
  for (Index at = 0; at < chain.positions.size(); ++at) unknown_[chain.positions[at]] = at;
  linear::LinearSystem<double> system;
  for (const Position position : chain.positions) {
    const Index transitionPair = chain.transitionPairAt(position);
    if (transitionPair == kNone) {
      system.addTerm(unknown_[chain.twinOf(position)], 1);
      system.endRow(1, 0);
      continue;
    }
    // The mass that leaves is added up, because 1 less the mass that stays loses a slow leak.
    double leaving = loss_;
    double constant = bias;
    for (const Link& link : couplings_.links(transitionPair)) {
      if (link.mass == 0 || link.to == position) continue;
      const double weight = discount_ * link.mass;
      leaving += weight;
      if (unknown_[link.to] == kNone) {
        constant += weight * values[link.to];
      } else {
        system.addTerm(unknown_[link.to], weight);
      }
    }
    system.endRow(leaving, constant);
  }
  for (const Position position : chain.positions) unknown_[position] = kNone;
  return system;
}

RoundedValuation::RoundedValuation(Strategies& strategies, std::vector<double> values, double bias,
                                   ProgressReporter& reporter)
    : couplings_(strategies.couplings),
      equations_(strategies),
      values_(std::move(values)),
      bias_(bias),
      reporter_(reporter) {
  restart();
}

void RoundedValuation::restart() {
  rounds_ = 0;
  share_ = 0x1p-49;
}

double RoundedValuation::worth(Index transitionPair) const {
  double cost = 0;
  for (const Link& link : couplings_.links(transitionPair)) cost += link.mass * values_[link.to];
  return equations_.discount() * cost + bias_;
}

bool RoundedValuation::evaluate(const Chain& chain) {
  // Rounding can keep policy iteration from ever stopping. What comes after it copes with any guess.
  constexpr Index kMostGuessRounds = 2'000;
  if (++rounds_ > kMostGuessRounds) return false;
  std::vector<double> x;
  for (const Position position : chain.positions) x.push_back(values_[position]);
  linear::solveRounded(equations_.of(chain, values_, bias_), x, reporter_);
  reporter_.tick(4 * x.size());

  double largest = std::abs(bias_);
  double change = 0;
  for (std::size_t at = 0; at < x.size(); ++at) {
    double& value = values_[chain.positions[at]];
    const double solved = std::isnan(x[at]) ? value : std::clamp(x[at], -1.0, 2.0);
    largest = std::max(largest, std::abs(solved));
    change = std::max(change, std::abs(solved - value));
    value = solved;
  }
  if (rounds_ > 2 && change <= 4 * noise_) share_ *= 1.25;
  noise_ = share_ * largest;
  return true;
}

}  // namespace pbisim::metric
