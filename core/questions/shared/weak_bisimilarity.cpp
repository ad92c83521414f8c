#include "core/questions/shared/weak_bisimilarity.hpp"

#include "core/bisimulation/quotient.hpp"
#include "core/evidence/end_component_checker.hpp"
#include "core/evidence/weak_classes_checker.hpp"
#include "core/model/limits.hpp"
#include "core/questions/shared/workspace.hpp"
#include "core/weak/end_components.hpp"
#include "core/weak/quotient.hpp"

namespace pbisim::questions {

namespace {

std::optional<weak::SplitTree> checkedTree(weak::Solver& solver, weak::Order order, std::uint64_t budget) {
  evidence::WeakClassesChecker checker(solver.rules());
  std::optional<weak::SplitTree> tree = weak::refine(solver, order, checker, budget);
  if (tree) checker.verify(tree->partition());
  return tree;
}

}  // namespace

WeakBisimilarity::WeakBisimilarity(Bisimilarity& strong, Variant variant, Progress progress)
    : strong_(strong), variant_(variant), progress_(std::move(progress)) {}

WeakBisimilarity::~WeakBisimilarity() = default;

bool WeakBisimilarity::isSmall() const { return strong_.model().stateCount() <= kMaxStatesInWeakSteps; }

WeakSearch& WeakBisimilarity::onModel() {
  return onModel_ ? *onModel_ : onModel_.emplace(strong_.model(), variant_, progress_);
}

WeakSearch& WeakBisimilarity::onReduced() {
  if (!isSmall()) tree();
  return onReduced_ ? *onReduced_ : onModel();
}

StateId WeakBisimilarity::reducedState(StateId state) {
  if (!isSmall()) tree();
  if (components_) state = components_->classOf(state);
  return strongClasses_ == nullptr ? state : strongClasses_->classOf(state);
}

Bisimilarity& WeakBisimilarity::withComponentsMerged() {
  if (merged_) return *merged_;
  if (!takesSilentSteps(variant_)) return strong_;
  const weak::Rules rules(strong_.model(), variant_);
  Partition components = weak::silentEndComponents(rules);
  // A copy of the model pays only if it is a tenth smaller.
  const Index states = strong_.model().stateCount();
  if (components.classCount() > states - states / 10) return strong_;
  evidence::verifyEndComponents(rules, components);
  merged_ = std::make_unique<Bisimilarity>(
      std::make_shared<const Plts>(weak::quotientOf(rules, components, StateNames(components.classCount()))),
      progress_);
  components_ = std::move(components);
  return *merged_;
}

const weak::SplitTree& WeakBisimilarity::tree() {
  if (tree_) return *tree_;
  if (isSmall())
    return tree_.emplace(checkedTree(onModel().solver, weak::Order::Plain, weak::kUnlimited).value());
  Bisimilarity& merged = withComponentsMerged();
  const Plts& model = merged.model();
  if (takesSilentSteps(variant_) && model.massCount() == model.moveCount() && weak::fitsInMemory(model)) {
    // Without probabilities, graph search mostly ends sooner than the strong quotient would be ready.
    constexpr std::uint64_t kVisitsPerState = 50;
    tree_ = checkedTree(onReduced_.emplace(model, variant_, progress_).solver, weak::Order::Quick,
                        kVisitsPerState * strong_.model().stateCount());
    if (tree_) return *tree_;
  }
  weak::requireMemoryFor(merged.quotient());
  strongClasses_ = &merged.classes();
  weak::Solver& solver = onReduced_.emplace(merged.quotient(), variant_, progress_).solver;
  return tree_.emplace(checkedTree(solver, weak::Order::Quick, weak::kUnlimited).value());
}

const Partition& WeakBisimilarity::classes() {
  if (classes_) return *classes_;
  const weak::SplitTree& splits = tree();
  return classes_.emplace(strong_.model().stateCount(), countOf(splits.blocks()),
                          [&](StateId state) { return splits.blockOf(reducedState(state)); });
}

const Plts& WeakBisimilarity::quotient() {
  if (quotient_) return *quotient_;
  return quotient_.emplace(
      weak::quotientOf({strong_.model(), variant_}, classes(), StateNames(classes().classCount())));
}

Plts WeakBisimilarity::minimised() {
  const Plts& model = strong_.model();
  // What cannot be reached lends the quotient neither moves nor names.
  std::optional<bisimulation::Minimised> reachable;
  if (!model.initial().empty() &&
      reachableFrom(model, supportOf(model.initial())).size() < model.stateCount())
    reachable = bisimulation::minimise(
        model, Partition(model.stateCount(), model.stateCount(), [](StateId state) { return state; }));
  const Plts& kept = reachable ? reachable->model : model;
  const Partition& all = classes();
  const Partition own(kept.stateCount(), all.classCount(), [&](StateId state) {
    return all.classOf(reachable ? reachable->original[state] : state);
  });
  if (model.stateNames().areNumbers())
    return weak::quotientOf({kept, variant_}, own, StateNames(own.classCount()));
  Names names;
  for (Index id = 0; id < own.classCount(); ++id) names.intern(kept.stateNames()[own.firstOf(id)]);
  return weak::quotientOf({kept, variant_}, own, StateNames(std::move(names)));
}

}  // namespace pbisim::questions
