// Why a state does or does not satisfy a subformula, one step at a time.
#pragma once

#include "core/logic/evaluator.hpp"
#include "core/model/relation_kind.hpp"
#include "core/questions/shared/checked_lifting.hpp"
#include "core/questions/shared/formula_tree.hpp"
#include "core/questions/shared/reply.hpp"

namespace pbisim::questions {

// A state satisfies a subformula, or does not, while the fixed points around it stand at these rounds.
struct Claim {
  logic::FormulaId formula;
  StateId state;
  std::vector<logic::Round> rounds;
  bool holds;
};

// Check for one sum. On the right side of its network, branch i has the number of states plus i.
struct SumReason {
  logic::FormulaId sum;
  CheckedLifting lifting;
  // For each branch, a claim about each state of the support.
  std::vector<std::vector<Claim>> claims;
};

struct MoveReason {
  Transition transition;
  bool holds;
  std::vector<SumReason> sums;
};

struct FixedPointReason {
  bool isLeast;
  // The round at which the variable stands, or kNone for the fixed point itself.
  Index round;
  // The round in which the state joined (μ) or left (ν), or kNone if it never did.
  Index changedIn = kNone;
};

// `Reason` in wasm/protocol says which operator uses which field.
struct Reason {
  bool holds = false;
  std::vector<Claim> parts;
  std::vector<MoveReason> moves;
  std::vector<SumReason> sums;
  std::optional<FixedPointReason> fixedPoint;
  // Each with its sum.
  std::vector<std::pair<logic::FormulaId, Reply>> replies;
  std::optional<weak::Flow> scheduler;
};

// It refers to the model and the tree. A fixed point that `rounds` leaves out stands at its final value.
class FormulaReasons {
 public:
  FormulaReasons(const Plts& model, const FormulaTree& tree)
      : model_(model), tree_(tree), formulas_(tree.formulas()) {}

  logic::StateSet satisfying(logic::FormulaId formula, const std::vector<logic::Round>& rounds) const;
  Reason why(logic::FormulaId formula, const std::vector<logic::Round>& rounds,
             const StateOrDistribution& about) const;

 private:
  logic::FormulaId binderOf(logic::VariableId variable) const;
  std::vector<logic::Round> roundsFor(logic::FormulaId formula, const std::vector<logic::Round>& given) const;
  logic::Evaluator evaluatorAt(const std::vector<logic::Round>& rounds) const;
  void unfoldFixedPoint(logic::FormulaId formula, StateId state, std::vector<logic::Round> at,
                        Reason& reason) const;
  void explainWeakModality(const logic::Evaluator& evaluator, logic::FormulaId formula, StateId state,
                           const std::vector<logic::Round>& at, Reason& reason) const;
  std::vector<SumReason> explainSums(const logic::Evaluator& evaluator, logic::FormulaId formula,
                                     DistributionView distribution,
                                     const std::vector<logic::Round>& at) const;

  const Plts& model_;
  const FormulaTree& tree_;
  const logic::Formulas& formulas_;
};

}  // namespace pbisim::questions
