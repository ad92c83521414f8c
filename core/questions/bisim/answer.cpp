#include "core/questions/bisim/answer.hpp"

#include "core/bisimulation/on_the_fly.hpp"
#include "core/evidence/lifting_checker.hpp"
#include "core/evidence/relation_checker.hpp"

namespace pbisim::questions {

namespace {

// Whether the classes of bisimilarity, which have been checked, prove an answer on their own.
bool isProvenByClasses(RelationKind kind) {
  switch (kind) {
    case RelationKind::Bisimilarity:
      return true;
    case RelationKind::Similarity:
      return false;
  }
  unreachable();
}

bisimulation::Lift liftAt(const bisimulation::Levels& levels) {
  return [levels](DistributionView left, DistributionView right) { return levels.lift(left, right); };
}

Related proveYes(Workspace& workspace, const ComparisonQuestion& question,
                 const bisimulation::Levels& levels) {
  const Plts& model = workspace.model;
  const auto& [left, right] = question.subjects;
  const bool isSmall = model.stateCount() <= kMaxStatesOnTheFly;
  const std::optional<bisimulation::OnTheFlyResult> search =
      isSmall ? bisimulation::searchOnTheFly(model, question.kind, left, right, kMaxSteps) : std::nullopt;
  PairSet pairs;
  if (search) {
    require(search->holds, "Algorithm 2 disagrees with the refinement");
    for (const Pair& pair : search->relation) pairs.insert(pair);
  }
  const Relation related = search ? pairs.asRelation() : levels.relation();
  const bisimulation::Lift lift = search ? liftOf(related) : liftAt(levels);

  const Lifting start = lift(left.distribution, right.distribution);
  require(holds(start), "the relation does not relate the subjects");
  evidence::verifyWeights(left.distribution, right.distribution, related, std::get<Coupling>(start));
  if (!isSmall && isProvenByClasses(question.kind)) return {};

  for (const Weight& weight : std::get<Coupling>(start)) pairs.insert({weight.from, weight.to});
  bisimulation::RelationProof proof = bisimulation::proveRelation(model, question.kind, pairs.pairs(), lift,
                                                                  &workspace.bisimilarity.classes());
  evidence::verifyRelation(model, question.kind, proof);
  return {std::move(proof.pairs), search.has_value()};
}

Unrelated proveNo(const Workspace& workspace, const ComparisonQuestion& question,
                  const bisimulation::Levels& levels) {
  const auto& [left, right] = question.subjects;
  Unrelated unrelated{mismatchBetween(workspace.model, levels, left, right),
                      distinguishingFormula(workspace.model, levels, left, right, workspace.progress)};
  if (!unrelated.formula && !isProvenByClasses(question.kind))
    throw Refusal("the formula that would prove this answer is too large to work out");
  return unrelated;
}

ComparisonAnswer decide(Workspace& workspace, const ComparisonQuestion& question,
                        const bisimulation::Levels& levels) {
  const auto& [left, right] = question.subjects;
  if (holds(levels.lift(left.distribution, right.distribution)))
    return {question, proveYes(workspace, question, levels)};
  return {question, proveNo(workspace, question, levels)};
}

}  // namespace

ComparisonQuestion parseBisim(Arguments& arguments) {
  return {RelationKind::Bisimilarity, arguments.subjects()};
}
ComparisonQuestion parseSim(Arguments& arguments) { return {RelationKind::Similarity, arguments.subjects()}; }

ComparisonAnswer answer(Workspace& workspace, const ComparisonQuestion& question) {
  Bisimilarity& bisimilarity = workspace.bisimilarity;
  switch (question.kind) {
    case RelationKind::Bisimilarity:
      return decide(workspace, question, bisimulation::Levels(bisimilarity.approximants()));
    case RelationKind::Similarity: {
      const auto& [left, right] = question.subjects;
      const auto similarity =
          bisimilarity.similarity(supportOf(left.distribution), supportOf(right.distribution));
      return decide(workspace, question, bisimulation::Levels(*similarity, bisimilarity.classes()));
    }
  }
  unreachable();
}

std::vector<Match> matchesWithin(Workspace& workspace, RelationKind kind, const Related& related, Pair pair) {
  const bisimulation::Levels classes(workspace.bisimilarity.approximants());
  const Relation within = related.pairs ? related.pairs->asRelation() : classes.relation();
  if (!within(pair.first, pair.second)) throw std::invalid_argument("that pair is not in the relation");
  return matchesAt(workspace.model, kind, pair, within, related.pairs ? liftOf(within) : liftAt(classes));
}

}  // namespace pbisim::questions
