#include "core/questions/weak/greatest.hpp"

#include <tuple>

#include "core/model/require.hpp"

namespace pbisim::questions {

GreatestRelation::GreatestRelation(Workspace& workspace, RelationKind kind, Variant variant,
                                   const std::vector<StateId>& left, const std::vector<StateId>& right,
                                   bool mayEndEarly)
    : kind_(kind),
      model_(workspace.model),
      bisimilarity_(workspace.bisimilarity.with(variant)),
      search_(&bisimilarity_.onReduced()) {
  if (isEquivalence(kind)) return;
  if (!bisimilarity_.isSmall()) {
    onQuotient_ = std::make_unique<WeakSearch>(bisimilarity_.quotient(), variant, workspace.progress);
    search_ = onQuotient_.get();
  }
  const auto rootsOf = [&](std::vector<StateId> states) {
    for (StateId& state : states) state = standIn(state);
    return states;
  };
  const bool endsEarly = mayEndEarly && bisimilarity_.isSmall() && left.size() == 1 && right.size() == 1;
  similarity_.emplace(
      search_->rules(),
      [&](const weak::Goal& goal, const std::vector<StateId>& states) {
        return search_->checked.decide(goal, states);
      },
      rootsOf(left), rootsOf(right), endsEarly ? std::optional(Pair(left[0], right[0])) : std::nullopt);
}

StateId GreatestRelation::standIn(StateId state) const {
  return onQuotient_ ? bisimilarity_.classes().classOf(state) : bisimilarity_.reducedState(state);
}

Distribution GreatestRelation::standIns(DistributionView distribution) const {
  return lump(distribution, [&](StateId state) { return standIn(state); });
}

Relation GreatestRelation::onStandIns() const {
  if (const weak::Similarity* known = similarity())
    return [known](StateId s, StateId t) { return known->related(s, t); };
  return
      [tree = &bisimilarity_.tree()](StateId s, StateId t) { return tree->blockOf(s) == tree->blockOf(t); };
}

Relation GreatestRelation::onStates() const {
  return [this, related = onStandIns()](StateId s, StateId t) { return related(standIn(s), standIn(t)); };
}

SidedMove GreatestRelation::unansweredMove(Pair pair) const {
  const weak::Rules rules(model_, search_->rules().variant());
  for (const SidedMove attack : attacksOn(rules, kind_, pair)) {
    // A quotient keeps the numbers of the actions.
    weak::Goal goal = weak::goalOf(rules, attack, onStandIns());
    goal.weights = standIns(goal.weights);
    if (!search_->meets(goal, standIn(stateOn(opposite(attack.side), pair)))) return attack;
  }
  throw BadEvidence("an unrelated pair answers all its moves");
}

std::vector<SidedMove> attacksOn(const weak::Rules& rules, RelationKind kind, Pair pair) {
  const Plts& model = rules.model();
  std::vector<SidedMove> attacks;
  for (const Side side : attackingSides(kind)) {
    for (const MoveId move : model.moves(stateOn(side, pair))) attacks.push_back({side, move});
  }
  const auto difficulty = [&](SidedMove attack) {
    return std::tuple(rules.isSilent(model.action(attack.move)), model.target(attack.move).size(),
                      attack.side, attack.move);
  };
  std::sort(attacks.begin(), attacks.end(),
            [&](SidedMove a, SidedMove b) { return difficulty(a) < difficulty(b); });
  return attacks;
}

}  // namespace pbisim::questions
