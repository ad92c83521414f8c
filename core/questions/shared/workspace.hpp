// What the questions of one document share.
#pragma once

#include <memory>
#include <optional>

#include "core/bisimulation/levels_on_demand.hpp"
#include "core/bisimulation/refinement.hpp"
#include "core/language/documents/document.hpp"
#include "core/questions/shared/weak_bisimilarity.hpp"

namespace pbisim::questions {

// Bisimilarity on one model, worked out and checked when it is first needed. It outlives edits of the
// questions.
class Bisimilarity {
 public:
  Bisimilarity(std::shared_ptr<const Plts> model, Progress progress)
      : model_(std::move(model)), progress_(std::move(progress)) {}

  const Plts& model() const { return *model_; }
  const Partition& classes() { return refinement().classes; }
  const bisimulation::Approximants& approximants() { return refinement().approximants; }
  // State i of the quotient is class i.
  const Plts& quotient();
  // Similarity on the quotient, known from the `left` states to the `right` ones.
  std::shared_ptr<const bisimulation::Similarity> similarity(const std::vector<StateId>& left,
                                                             const std::vector<StateId>& right);
  bisimulation::LevelsOnDemand levelsOnDemand(RelationKind kind);

  // For a variant other than the strong one.
  WeakBisimilarity& with(Variant variant);
  const Partition& classes(Variant variant) {
    return isStrong(variant) ? classes() : with(variant).classes();
  }
  const Plts& quotient(Variant variant) { return isStrong(variant) ? quotient() : with(variant).quotient(); }
  // The quotient of what the initial distribution can reach.
  Plts minimised(Variant variant);

 private:
  const bisimulation::Refinement& refinement();

  std::shared_ptr<const Plts> model_;
  Progress progress_;
  std::optional<bisimulation::Refinement> refinement_;
  std::optional<Plts> quotient_;
  std::array<std::optional<WeakBisimilarity>, kVariants.size()> variants_;
};

struct Workspace {
  const Plts& model;
  language::Document& document;
  Bisimilarity& bisimilarity;
  const Progress& progress;
};

}  // namespace pbisim::questions
