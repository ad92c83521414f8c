// Combined or weak bisimilarity on one model, worked out and checked when it is first needed.
#pragma once

#include "core/questions/shared/weak_search.hpp"
#include "core/weak/split_tree.hpp"

namespace pbisim::questions {

class Bisimilarity;

class WeakBisimilarity {
 public:
  // The strong one must outlive this.
  WeakBisimilarity(Bisimilarity& strong, Variant variant, Progress progress);
  ~WeakBisimilarity();

  // A small model is worked on as it is, so that the steps are about its own states.
  bool isSmall() const;
  WeakSearch& onModel();
  // On the model on which the classes are worked out. For a large one, silent end components are merged, and
  // then mostly the strong classes.
  WeakSearch& onReduced();
  StateId reducedState(StateId state);

  // Of the reduced model.
  const weak::SplitTree& tree();
  const Partition& classes();
  // State i of the quotient is class i.
  const Plts& quotient();
  // As `bisimulation::minimise` has it.
  Plts minimised();

 private:
  Bisimilarity& withComponentsMerged();

  Bisimilarity& strong_;
  Variant variant_;
  Progress progress_;
  // The two reductions. Each is absent if it was not made.
  std::optional<Partition> components_;
  std::unique_ptr<Bisimilarity> merged_;
  const Partition* strongClasses_ = nullptr;
  std::optional<WeakSearch> onModel_, onReduced_;
  std::optional<weak::SplitTree> tree_;
  std::optional<Partition> classes_;
  std::optional<Plts> quotient_;
};

}  // namespace pbisim::questions
