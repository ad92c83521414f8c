#include "core/questions/shared/weak_bisimilarity.hpp"

#include "core/bisimulation/quotient.hpp"
#include "core/evidence/weak_classes_checker.hpp"
#include "core/model/limits.hpp"
#include "core/questions/shared/workspace.hpp"
#include "core/weak/quotient.hpp"

namespace pbisim::questions {

WeakBisimilarity::WeakBisimilarity(Bisimilarity& strong, Variant variant, Progress progress)
    : strong_(strong), variant_(variant), progress_(std::move(progress)) {}

bool WeakBisimilarity::isSmall() const { return strong_.model().stateCount() <= kMaxStatesInWeakSteps; }

WeakSearch& WeakBisimilarity::onModel() {
  return onModel_ ? *onModel_ : onModel_.emplace(strong_.model(), variant_, progress_);
}

WeakSearch& WeakBisimilarity::onReduced() {
  // Then state i is class i, and the quotient would be a copy.
  if (isSmall() || strong_.classes().classCount() == strong_.model().stateCount()) return onModel();
  return onQuotient_ ? *onQuotient_ : onQuotient_.emplace(strong_.quotient(), variant_, progress_);
}

StateId WeakBisimilarity::reducedState(StateId state) {
  return isSmall() ? state : strong_.classes().classOf(state);
}

const weak::SplitTree& WeakBisimilarity::tree() {
  if (tree_) return *tree_;
  weak::Solver& solver = onReduced().solver;
  evidence::WeakClassesChecker checker(solver.rules());
  weak::SplitTree found = weak::refine(solver, isSmall() ? weak::Order::Plain : weak::Order::Quick, checker);
  checker.verify(found.partition());
  return tree_.emplace(std::move(found));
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
  // What cannot be reached lends the quotient neither moves nor names.
  const Plts& model = strong_.model();
  const bisimulation::Minimised reachable = bisimulation::minimise(
      model, Partition(model.stateCount(), model.stateCount(), [](StateId state) { return state; }));
  const Partition own(reachable.model.stateCount(), classes().classCount(),
                      [&](StateId state) { return classes().classOf(reachable.original[state]); });
  Names names;
  for (Index id = 0; id < own.classCount() && !model.stateNames().areNumbers(); ++id)
    names.intern(reachable.model.stateNames()[own.firstOf(id)]);
  return weak::quotientOf(
      {reachable.model, variant_}, own,
      model.stateNames().areNumbers() ? StateNames(own.classCount()) : StateNames(std::move(names)));
}

}  // namespace pbisim::questions
