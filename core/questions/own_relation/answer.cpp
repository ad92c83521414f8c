#include "core/questions/own_relation/answer.hpp"

#include "core/evidence/relation_checker.hpp"
#include "core/evidence/violation_checker.hpp"
#include "core/model/limits.hpp"
#include "core/model/require.hpp"
#include "core/questions/shared/matches.hpp"

namespace pbisim::questions {

namespace {

// The pairs are a bisimulation or simulation as they stand.
void verifyClosed(const Plts& model, RelationKind kind, const PairSet& pairs) {
  const bisimulation::RelationProof proof =
      bisimulation::proveRelation(model, kind, pairs.pairs(), liftOf(pairs.asRelation()));
  require(proof.pairs.size() == pairs.size(), "the proof needs pairs outside the relation");
  evidence::verifyRelation(model, kind, proof);
}

}  // namespace

PairSet listedPairsOf(const NamedRelation& named, const Plts& model) {
  if (named.pairs != nullptr) return *named.pairs;
  if (model.stateCount() > kMaxStatesOfBuiltInRelation) {
    throw Refusal("a built-in relation is checked pair by pair only up to " +
                  withCommas(kMaxStatesOfBuiltInRelation) +
                  " states; list the pairs that matter in a `rel` line");
  }
  const std::vector<StateId> states = allStatesOf(model);
  const Relation related = named.between(states, states);
  PairSet pairs;
  for (const StateId s : states) {
    for (const StateId t : states) {
      if (related(s, t)) pairs.insert({s, t});
    }
  }
  return pairs;
}

OwnRelation::OwnRelation(Workspace& workspace, const OwnRelationQuestion& question)
    : workspace_(workspace),
      model_(workspace.model),
      kind_(question.kind),
      pairs_(listedPairsOf(question.relation, model_)) {}

std::optional<bisimulation::Violation> OwnRelation::violationAt(Pair pair) const {
  std::optional<bisimulation::Violation> violation =
      bisimulation::findViolation(model_, kind_, pairs_.asRelation(), pair);
  if (violation) evidence::verifyViolation(model_, kind_, pairs_.asRelation(), *violation);
  return violation;
}

bisimulation::Levels OwnRelation::levels() {
  if (!levels_) levels_ = workspace_.bisimilarity.levelsOnDemand(kind_);
  return levels_->knowing(pairs_.pairs());
}

std::vector<Pair> OwnRelation::failingPairs() const {
  ProgressReporter reporter(workspace_.progress, "Checking the relation");
  std::vector<Pair> failing;
  for (Index id = 0; id < pairs_.size(); ++id) {
    if (violationAt(pairs_[id])) failing.push_back(pairs_[id]);
    reporter.tick(1, id, pairs_.size());
  }
  if (failing.empty()) verifyClosed(model_, kind_, pairs_);
  return failing;
}

std::optional<ExplainedViolation> OwnRelation::explain(Pair pair) {
  const std::optional<bisimulation::Violation> violation = violationAt(pair);
  if (!violation) return std::nullopt;
  const auto lift = [&](DistributionView left, DistributionView right) {
    return checkedLifting(left, right, pairs_.asRelation());
  };
  ExplainedViolation explained{pair, mismatchAt(model_, pair, violation->move, lift)};
  if (!violation->move) return explained;
  const bisimulation::Levels known = levels();
  if (known.partingLevel(pair.first, pair.second) == kNone)
    explained.fix = fixFor(pair, *violation->move, known);
  return explained;
}

ExplainedViolation::Fix OwnRelation::fixFor(Pair pair, SidedMove move,
                                            const bisimulation::Levels& known) const {
  const bisimulation::Attack attack = bisimulation::attackAt(model_, pair, move);
  std::optional<bisimulation::MissingPairs> missing =
      bisimulation::missingPairsFor(model_, known, pairs_.asRelation(), attack);
  require(missing.has_value(), "a related pair has a move without a reply");
  const Relation enlarged = [&](StateId s, StateId t) {
    return pairs_.contains({s, t}) ||
           std::count(missing->pairs.begin(), missing->pairs.end(), Pair(s, t)) > 0;
  };
  const auto [left, right] = attack.with(missing->reply);
  require(checkedLifting(model_.target(left), model_.target(right), enlarged).holds(),
          "the missing pairs do not answer the move");
  return {{stateOn(opposite(move.side), pair), missing->reply}, std::move(missing->pairs)};
}

bisimulation::RelationRepair OwnRelation::repair() {
  const bisimulation::Levels known = levels();
  bisimulation::RelationRepair result =
      bisimulation::repairRelation(model_, known, pairs_.pairs(), workspace_.progress);
  verifyClosed(model_, kind_, result.repaired);
  switch (kind_) {
    case RelationKind::Bisimilarity:
      // The removed pairs lie in different classes, and the classes have been checked.
      break;
    case RelationKind::Similarity:
      evidence::verifyRefutation(model_, kind_, result.removed,
                                 bisimulation::refute(model_, known, result.removed, workspace_.progress));
      break;
  }
  return result;
}

OwnRelationQuestion parseBisimulation(Arguments& arguments) {
  return {RelationKind::Bisimilarity, arguments.relation()};
}
OwnRelationQuestion parseSimulation(Arguments& arguments) {
  return {RelationKind::Similarity, arguments.relation()};
}

OwnRelationAnswer answer(Workspace& workspace, const OwnRelationQuestion& question) {
  OwnRelationAnswer result{question, OwnRelation(workspace, question)};
  const std::vector<Pair> failing = result.relation.failingPairs();
  if (!failing.empty())
    result.failure = {failing, result.relation.explain(failing[0]).value(), result.relation.repair()};
  return result;
}

}  // namespace pbisim::questions
