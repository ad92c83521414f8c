#include "tests/core/support/definitions.hpp"

namespace pbisim {

bool liftsByDefinition(DistributionView left, DistributionView right, const Relation& related) {
  for (Index subset = 1; subset < (1U << left.size()); ++subset) {
    Rational surplus;
    std::vector<bool> isReached(right.size());
    for (Index i = 0; i < left.size(); ++i) {
      if (((subset >> i) & 1U) == 0) continue;
      surplus += left[i].probability;
      for (Index j = 0; j < right.size(); ++j) {
        if (isReached[j] || !related(left[i].state, right[j].state)) continue;
        isReached[j] = true;
        surplus -= right[j].probability;
      }
    }
    if (surplus > 0) return false;
  }
  return true;
}

std::vector<std::vector<Index>> partingLevelsByDefinition(const Plts& model, RelationKind kind) {
  const Index states = model.stateCount();
  std::vector<std::vector<Index>> levels(states, std::vector<Index>(states, kNone));
  for (Index level = 0, parted = 1; parted > 0 || level < 2; ++level) {
    const Relation before = [&](StateId s, StateId t) { return levels[s][t] >= level; };
    const auto isAnswered = [&](StateId attacker, StateId defender) {
      return std::all_of(model.moves(attacker).begin(), model.moves(attacker).end(), [&](MoveId move) {
        return std::any_of(model.moves(defender).begin(), model.moves(defender).end(), [&](MoveId reply) {
          return model.action(move) == model.action(reply) &&
                 liftsByDefinition(model.target(move), model.target(reply), before);
        });
      });
    };
    parted = 0;
    for (StateId s = 0; s < states; ++s) {
      for (StateId t = 0; t < states; ++t) {
        if (levels[s][t] != kNone) continue;
        if (level == 0 ? model.labels(s) == model.labels(t)
                       : isAnswered(s, t) && (!isEquivalence(kind) || isAnswered(t, s)))
          continue;
        levels[s][t] = level;
        ++parted;
      }
    }
  }
  return levels;
}

}  // namespace pbisim
