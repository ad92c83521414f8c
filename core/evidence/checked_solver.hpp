// A solver's verdicts about combined or weak transitions, each accepted only with its evidence. The solver is
// passed in, and nothing here trusts it. Each call throws BadEvidence.
#pragma once

#include <memory>

#include "core/evidence/goal_checker.hpp"
#include "core/logic/weak_modality.hpp"

namespace pbisim::evidence {

using Prover = std::function<weak::Verdicts(Variant, const weak::Goal&, const std::vector<StateId>&)>;

class CheckedSolver {
 public:
  // The model must outlive this.
  CheckedSolver(const Plts& model, Variant variant, Prover prover)
      : rules_(model, variant), checker_(rules_), prover_(std::move(prover)) {}
  CheckedSolver(const CheckedSolver&) = delete;
  CheckedSolver& operator=(const CheckedSolver&) = delete;

  const weak::Rules& rules() const { return rules_; }
  GoalChecker& checker() { return checker_; }

  weak::Verdicts decide(const weak::Goal& goal, const std::vector<StateId>& states);

  // Where a modality of this variant holds among these states, given the truth of its operands.
  std::vector<bool> holdsIn(const logic::Formulas& formulas, logic::FormulaId modality,
                            const logic::Truth& truth, const std::vector<StateId>& states);

  // The pairs that break the definition of a bisimulation or simulation, in their order.
  std::vector<Pair> failingPairs(RelationKind kind, const PairSet& pairs);

 private:
  weak::Rules rules_;
  GoalChecker checker_;
  Prover prover_;
};

}  // namespace pbisim::evidence
