// Evaluates formulas of the adequate logic (§5) at single states, looking only at what the answer needs.
// It serves the search for distinguishing formulas, which asks many small questions about growing formulas.
#pragma once

#include "core/bisimulation/levels.hpp"
#include "core/logic/formula.hpp"

namespace pbisim::logic {

class LocalEvaluator {
 public:
  // Thrown when too much has been remembered.
  struct Exhausted {};

  // A formula of depth n cannot tell apart states with one key at level n, so those share their results.
  LocalEvaluator(const Plts& model, const Formulas& formulas, const bisimulation::Levels& levels)
      : model_(model), formulas_(formulas), levels_(levels) {}

  bool holds(StateId state, FormulaId formula);
  // For a sum, or for a formula about states, which the whole support must then satisfy.
  bool holds(DistributionView distribution, FormulaId formula);
  // How many results it has had to work out.
  Index work() const { return known_.size(); }

 private:
  struct Goal {
    StateId state;
    FormulaId formula;
    // The conjunct or move to go on from.
    Index next = 0;
  };

  std::optional<bool> recall(StateId state, FormulaId formula) const;
  // The result, or nothing after adding the goals that must be settled first.
  std::optional<bool> attempt(Index goal);
  std::optional<bool> attemptSum(DistributionView distribution, const Formula& sum);
  void settle();

  const Plts& model_;
  const Formulas& formulas_;
  const bisimulation::Levels& levels_;
  PairSet known_;
  std::vector<bool> results_;
  std::vector<Goal> goals_;
  lifting::QuickCheck check_;
};

}  // namespace pbisim::logic
