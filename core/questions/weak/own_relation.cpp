#include "core/questions/weak/own_relation.hpp"

#include "core/model/require.hpp"

namespace pbisim::questions {

OwnWeakRelation::OwnWeakRelation(Workspace& workspace, const WithVariant<OwnRelationQuestion>& asked)
    : workspace_(workspace),
      kind_(asked.question.kind),
      search_(workspace.bisimilarity.with(asked.variant).onModel()),
      pairs_(listedPairsOf(asked.question.relation, workspace.model)) {}

Relation OwnWeakRelation::greatest() {
  if (!greatest_) {
    std::vector<StateId> left;
    std::vector<StateId> right;
    for (const auto& [s, t] : pairs_.pairs()) {
      left.push_back(s);
      right.push_back(t);
    }
    greatest_ =
        std::make_unique<GreatestRelation>(workspace_, kind_, search_.rules().variant(), left, right, false);
  }
  return greatest_->onStates();
}

std::optional<SidedMove> OwnWeakRelation::unansweredWithin(const PairSet& pairs, Pair pair) const {
  for (const SidedMove move : attacksOn(search_.rules(), kind_, pair)) {
    if (!search_.meets(weak::goalOf(search_.rules(), move, pairs.asRelation()),
                       stateOn(opposite(move.side), pair)))
      return move;
  }
  return std::nullopt;
}

// It takes the pairs that a shortest answer uses, and then leaves out each one that some other answer can do
// without.
std::vector<Pair> OwnWeakRelation::missingFrom(const PairSet& pairs, Pair pair, SidedMove move) {
  const StateId answering = stateOn(opposite(move.side), pair);
  const weak::Goal goal = weak::goalOf(search_.rules(), move, greatest());
  const std::optional<weak::Flow> flow = search_.flowFor(goal, answering);
  if (!flow) throw BadEvidence("a related pair has a move without an answer");
  std::vector<Pair> missing;
  for (const weak::Flow::Stop& stop : flow->stops) {
    const Pair used = pairFrom(move.side, goal.weights[stop.place].state, stop.node.state);
    if (!pairs.contains(used)) missing.push_back(used);
  }
  sortUnique(missing);
  for (const Pair& spare : std::vector(missing)) {
    const Relation without = [&](StateId s, StateId t) {
      return pairs.contains({s, t}) ||
             (Pair(s, t) != spare && std::binary_search(missing.begin(), missing.end(), Pair(s, t)));
    };
    if (missing.size() > 1 && search_.meets(weak::goalOf(search_.rules(), move, without), answering))
      std::erase(missing, spare);
  }
  return missing;
}

std::optional<OwnWeakRelation::Violation> OwnWeakRelation::explain(Pair pair) {
  const Plts& model = workspace_.model;
  if (model.labelSet(pair.first) != model.labelSet(pair.second))
    return Violation{pair, Mismatch(LabelMismatch{pair})};
  const std::optional<SidedMove> move = unansweredWithin(pairs_, pair);
  if (!move) return std::nullopt;
  Violation violation{pair, UnansweredMove{move->side,
                                           {stateOn(move->side, pair), move->move},
                                           replyTo(search_, pair, *move, pairs_.asRelation())}};
  if (greatest()(pair.first, pair.second)) violation.missing = missingFrom(pairs_, pair, *move);
  return violation;
}

bisimulation::RelationRepair OwnWeakRelation::repair() {
  bisimulation::RelationRepair result;
  const Relation related = greatest();
  for (const Pair& pair : pairs_.pairs()) {
    if (related(pair.first, pair.second)) {
      result.repaired.insert(pair);
    } else {
      result.removed.push_back(pair);
    }
  }
  for (Index id = 0; id < result.repaired.size(); ++id) {
    while (const std::optional<SidedMove> move = unansweredWithin(result.repaired, result.repaired[id])) {
      for (const Pair& pair : missingFrom(result.repaired, result.repaired[id], *move)) {
        result.repaired.insert(pair);
        result.added.push_back(pair);
      }
    }
  }
  require(search_.checked.failingPairs(kind_, result.repaired).empty(),
          "the repaired relation has a failing pair");
  return result;
}

OwnWeakRelationAnswer answer(Workspace& workspace, const WithVariant<OwnRelationQuestion>& asked) {
  OwnWeakRelationAnswer result{asked.question, OwnWeakRelation(workspace, asked)};
  const std::vector<Pair> failing = result.relation.failingPairs();
  if (!failing.empty())
    result.failure = {failing, result.relation.explain(failing[0]).value(), result.relation.repair()};
  return result;
}

bool holdsWith(Workspace& workspace, const WithVariant<OwnRelationQuestion>& asked) {
  return OwnWeakRelation(workspace, asked).failingPairs().empty();
}

}  // namespace pbisim::questions
