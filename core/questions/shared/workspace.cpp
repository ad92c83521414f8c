#include "core/questions/shared/workspace.hpp"

#include "core/bisimulation/quotient.hpp"
#include "core/evidence/partition_checker.hpp"

namespace pbisim::questions {

const bisimulation::Refinement& Bisimilarity::refinement() {
  if (refinement_) return *refinement_;
  bisimulation::Refinement found = bisimulation::refine(*model_, progress_);
  ProgressReporter(progress_, "Checking the classes").tick(model_->transitionCount());
  evidence::verifyCoarsest(*model_, found.classes, found.log);
  found.log = {};
  evidence::verifyStable(*model_, found.classes);
  return refinement_.emplace(std::move(found));
}

const Plts& Bisimilarity::quotient() {
  return quotient_ ? *quotient_ : quotient_.emplace(bisimulation::quotientOf(*model_, classes()));
}

std::shared_ptr<const bisimulation::Similarity> Bisimilarity::similarity(const std::vector<StateId>& left,
                                                                         const std::vector<StateId>& right) {
  const auto classesOf = [&](std::vector<StateId> states) {
    for (StateId& state : states) state = classes().classOf(state);
    sortUnique(states);
    return states;
  };
  return std::make_shared<const bisimulation::Similarity>(quotient(), classesOf(left), classesOf(right),
                                                          progress_);
}

WeakBisimilarity& Bisimilarity::with(Variant variant) {
  std::optional<WeakBisimilarity>& known = variants_.at(numberOf(variant));
  return known ? *known : known.emplace(*this, variant, progress_);
}

Plts Bisimilarity::minimised(Variant variant) {
  return isStrong(variant) ? bisimulation::minimise(*model_, classes()).model : with(variant).minimised();
}

bisimulation::LevelsOnDemand Bisimilarity::levelsOnDemand(RelationKind kind) {
  switch (kind) {
    case RelationKind::Bisimilarity:
      return bisimulation::LevelsOnDemand(approximants());
    case RelationKind::Similarity:
      return {quotient(), classes(), progress_};
  }
  unreachable();
}

}  // namespace pbisim::questions
