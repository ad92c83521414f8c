#include "core/questions/weak/answer.hpp"

#include "core/evidence/formula_checker.hpp"
#include "core/language/formulas/formula_printer.hpp"
#include "core/logic/weak_distinguishing.hpp"
#include "core/model/require.hpp"
#include "core/weak/closure.hpp"

namespace pbisim::questions {

namespace {

// Bisimilar subjects simulate each other, which spares a large model its table of pairs.
std::unique_ptr<GreatestRelation> greatestFor(Workspace& workspace,
                                              const WithVariant<ComparisonQuestion>& asked) {
  const auto& [left, right] = asked.question.subjects;
  RelationKind kind = asked.question.kind;
  if (WeakBisimilarity& bisimilarity = workspace.bisimilarity.with(asked.variant); !bisimilarity.isSmall()) {
    const auto classOf = [&](StateId state) { return bisimilarity.classes().classOf(state); };
    if (lump(left.distribution, classOf) == lump(right.distribution, classOf))
      kind = RelationKind::Bisimilarity;
  }
  return std::make_unique<GreatestRelation>(workspace, kind, asked.variant, supportOf(left.distribution),
                                            supportOf(right.distribution), true);
}

CheckedLifting liftingOf(const GreatestRelation& greatest, const Subjects& subjects) {
  return checkedLifting(subjects[0].distribution, subjects[1].distribution, greatest.onStates());
}

std::optional<PairSet> relationFor(const GreatestRelation& greatest, RelationKind asked,
                                   const Coupling& start) {
  WeakBisimilarity& bisimilarity = greatest.bisimilarity();
  std::vector<Pair> seeds;
  for (const Weight& weight : start)
    seeds.emplace_back(greatest.standIn(weight.from), greatest.standIn(weight.to));
  if (!bisimilarity.isSmall() && isEquivalence(greatest.kind())) {
    if (isEquivalence(asked)) return std::nullopt;
    PairSet identity;
    for (Index id = 0; id < bisimilarity.classes().classCount(); ++id) identity.insert({id, id});
    return identity;
  }
  PairSet pairs = weak::closureWithin(greatest.search().solver, asked, greatest.onStandIns(), seeds);
  require(greatest.search().checked.failingPairs(asked, pairs).empty(),
          "a related pair has a move without an answer");
  return pairs;
}

WeakMismatch mismatchFor(const GreatestRelation& greatest, const Subjects& subjects, CheckedLifting lifting) {
  if (!subjects[0].isState || !subjects[1].isState) return Mismatch(DistributionMismatch{std::move(lifting)});
  WeakSearch& search = greatest.bisimilarity().onModel();
  const Plts& model = search.rules().model();
  const Pair pair(subjects[0].state(), subjects[1].state());
  if (model.labelSet(pair.first) != model.labelSet(pair.second)) return Mismatch(LabelMismatch{pair});
  const SidedMove move = greatest.unansweredMove(pair);
  return UnansweredMove{
      move.side, {stateOn(move.side, pair), move.move}, replyTo(search, pair, move, greatest.onStates())};
}

std::optional<WeakFormula> formulaFor(const Workspace& workspace, const GreatestRelation& greatest,
                                      const Subjects& subjects) {
  logic::Formulas formulas;
  const Distribution left = greatest.standIns(subjects[0].distribution);
  const Distribution right = greatest.standIns(subjects[1].distribution);
  WeakBisimilarity& bisimilarity = greatest.bisimilarity();
  weak::Solver& solver = greatest.search().solver;
  const std::optional<logic::FormulaId> found =
      greatest.similarity() != nullptr
          ? logic::distinguish(solver, *greatest.similarity(), left, right, formulas)
          : logic::distinguish(solver, bisimilarity.tree(), left, right, formulas);
  std::optional<std::string> text =
      found ? language::printFormula(formulas, *found, kMaxDistinguishingBytes) : std::nullopt;
  if (!text) return std::nullopt;

  FormulaTree tree = FormulaTree::fromText(workspace.model, *text);
  const Plts& reduced = bisimilarity.onReduced().rules().model();
  const auto reducedState = [&](StateId state) { return bisimilarity.reducedState(state); };
  const evidence::Claims claims = evidence::verifyDistinguishes(
      reduced, tree.formulas(), tree.root(), greatest.kind(), lump(subjects[0].distribution, reducedState),
      lump(subjects[1].distribution, reducedState), formulas[*found].depth, solver.rules().variant(),
      proverOn(reduced, workspace.progress));
  WeakStory story = tellWeakStory(
      bisimilarity.onModel(), tree.formulas(), tree.root(),
      [&](logic::FormulaId id, StateId state) { return claims(id, reducedState(state)); }, subjects[0],
      subjects[1]);
  return WeakFormula{std::move(*text), std::move(tree), std::move(story)};
}

}  // namespace

WeakComparisonAnswer answer(Workspace& workspace, const WithVariant<ComparisonQuestion>& asked) {
  const Subjects& subjects = asked.question.subjects;
  WeakComparisonAnswer result{asked.question, greatestFor(workspace, asked)};
  const GreatestRelation& greatest = *result.greatest;
  CheckedLifting lifting = liftingOf(greatest, subjects);
  if (const auto* start = std::get_if<Coupling>(&lifting.proof)) {
    result.verdict = WeakComparisonAnswer::Yes{relationFor(greatest, asked.question.kind, *start)};
  } else {
    result.verdict = WeakComparisonAnswer::No{mismatchFor(greatest, subjects, std::move(lifting)),
                                              formulaFor(workspace, greatest, subjects)};
  }
  return result;
}

bool holdsWith(Workspace& workspace, const WithVariant<ComparisonQuestion>& asked) {
  return liftingOf(*greatestFor(workspace, asked), asked.question.subjects).holds();
}

WeakClassesAnswer answer(Workspace& workspace, const WithVariant<ClassesQuestion>& asked) {
  WeakBisimilarity& bisimilarity = workspace.bisimilarity.with(asked.variant);
  bisimilarity.classes();
  return {bisimilarity};
}

}  // namespace pbisim::questions
