#include "core/evidence/lifting_checker.hpp"

namespace pbisim::evidence {

namespace {

void verifyCut(DistributionView left, DistributionView right, const Relation& related, const Cut& cut) {
  require(
      std::adjacent_find(cut.states.begin(), cut.states.end(), std::greater_equal<>()) == cut.states.end(),
      "the cut is not a sorted set");
  Rational surplus;
  for (const StateId state : cut.states) surplus += probabilityOf(left, state);
  for (const Mass& mass : right) {
    const auto reaches = [&](StateId state) { return related(state, mass.state); };
    if (std::any_of(cut.states.begin(), cut.states.end(), reaches)) surplus -= mass.probability;
  }
  require(surplus > 0, "the cut has no more mass than its image");
}

}  // namespace

void verifyCoupling(DistributionView left, DistributionView right, const Coupling& weights) {
  Distribution rows;
  Distribution columns;
  rows.reserve(weights.size());
  columns.reserve(weights.size());
  for (const Weight& weight : weights) {
    require(weight.mass > 0, "a weight is not positive");
    rows.push_back({weight.from, weight.mass});
    columns.push_back({weight.to, weight.mass});
  }
  normalise(rows);
  normalise(columns);
  require(std::equal(rows.begin(), rows.end(), left.begin(), left.end()),
          "the weights do not add up to the left distribution");
  require(std::equal(columns.begin(), columns.end(), right.begin(), right.end()),
          "the weights do not add up to the right distribution");
}

void verifyWeights(DistributionView left, DistributionView right, const Relation& related,
                   const Coupling& weights) {
  verifyCoupling(left, right, weights);
  for (const Weight& weight : weights)
    require(related(weight.from, weight.to), "a weight joins unrelated states");
}

void verifyLifting(DistributionView left, DistributionView right, const Relation& related,
                   const Lifting& lifting) {
  if (const Cut* cut = std::get_if<Cut>(&lifting)) {
    verifyCut(left, right, related, *cut);
  } else {
    verifyWeights(left, right, related, std::get<Coupling>(lifting));
  }
}

void verifyKantorovich(DistributionView left, DistributionView right, const Metric& metric,
                       const transport::Kantorovich& result) {
  verifyCoupling(left, right, result.coupling);
  Rational cost;
  for (const Weight& weight : result.coupling) cost += weight.mass * metric(weight.from, weight.to);
  require(cost == result.value, "the plan does not cost the value");

  std::vector<StateId> covered;
  Rational gain;
  for (const auto& [state, x] : result.potentials) {
    covered.push_back(state);
    require(x >= 0 && x <= 1, "a potential lies outside [0, 1]");
    for (const transport::Potential& other : result.potentials) {
      require(x - other.x <= metric(state, other.state),
              "two potentials are further apart than their states");
    }
    gain += (probabilityOf(left, state) - probabilityOf(right, state)) * x;
  }
  require(covered == bothSupports(left, right), "the potentials do not cover the supports");
  require(gain == result.value, "the potentials do not reach the value");
}

}  // namespace pbisim::evidence
