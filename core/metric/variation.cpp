#include "core/metric/variation.hpp"

#include "core/model/limits.hpp"
#include "core/model/plts_builder.hpp"

namespace pbisim::metric {

namespace {

// The mass of every set of states, or of some if they are too many.
std::vector<Rational> subsetSums(DistributionView distribution, bool& isComplete) {
  std::vector<Rational> sums{0};
  for (const Mass& mass : distribution) {
    if (sums.size() > kMaxSweepSums) {
      isComplete = false;
      break;
    }
    for (std::size_t at = sums.size(); at-- > 0;) sums.push_back(sums[at] + mass.probability);
    sortUnique(sums);
  }
  return sums;
}

}  // namespace

Variation::Variation(const Plts& model, const std::vector<StateId>& roots, StateId source, MoveId move,
                     StateId target)
    : model_(model),
      source_(source),
      move_(move),
      target_(target),
      kept_(reachableFrom(model, roots)),
      renamed_(model.stateCount(), kNone) {
  for (Index at = 0; at < kept_.size(); ++at) renamed_[kept_[at]] = at;
}

Distribution Variation::distributionAt(const Rational& p) const {
  const DistributionView written = model_.target(move_);
  const Rational factor = (1 - p) / (1 - probabilityOf(written, target_));
  Distribution varied;
  for (const auto& [state, probability] : written)
    varied.push_back({state, state == target_ ? p : probability * factor});
  normalise(varied);
  return varied;
}

Plts Variation::modelAt(const Rational& p) const {
  PltsBuilder builder;
  const Distribution varied = distributionAt(p);
  for (const StateId state : kept_) {
    for (const LabelId label : model_.labels(state))
      builder.addLabel(renamed_[state], builder.label(model_.labelNames()[label]));
    for (const MoveId move : model_.moves(state)) {
      const DistributionView target =
          state == source_ && move == move_ ? DistributionView(varied) : model_.target(move);
      const ActionId action = builder.action(model_.actionNames()[model_.action(move)]);
      builder.addTransition(renamed_[state],
                            builder.move(action, lump(target, [&](StateId to) { return renamed_[to]; })));
    }
  }
  return std::move(builder).build(StateNames(countOf(kept_)));
}

Variation::Coincidences Variation::coincidences() const {
  Coincidences result;
  std::vector<MoveId> others;
  for (const StateId state : kept_) {
    for (const MoveId move : model_.moves(state, model_.action(move_))) {
      if (state != source_ || move != move_) others.push_back(move);
    }
  }
  sortUnique(others);
  std::vector<Rational> masses;
  for (const MoveId move : others) {
    for (Rational& sum : subsetSums(model_.target(move), result.isComplete)) masses.push_back(std::move(sum));
  }
  sortUnique(masses);
  // The target's class has p + (1 − p)·share, where `share` is its part of the rest.
  for (const Rational& share : subsetSums(distributionAt(0), result.isComplete)) {
    for (const Rational& mass : masses) {
      if (mass <= share || mass == 1) continue;
      if (result.values.size() == kMaxSweepCoincidences) {
        result.isComplete = false;
        break;
      }
      result.values.push_back((mass - share) / (1 - share));
    }
  }
  sortUnique(result.values);
  return result;
}

}  // namespace pbisim::metric
