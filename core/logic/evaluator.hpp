// The states that satisfy a formula of the probabilistic mu-calculus (§5), for all states at once.
//
// Each subformula keeps its set. A fixed point is iterated from no states (μ) or all states (ν), and in each
// round a subformula looks only at the states where one of its parts has just changed. An inner fixed point
// goes on from its last value when everything that it depends on has moved its way (Emerson and Lei, 1986),
// so only true alternation multiplies the rounds. ⊕ is decided by Check, because its branches overlap.
// A combined or weak modality is decided for all states again whenever its operand has changed.
//
// Each variable must be bound in one place, as in any formula that was read from text.
#pragma once

#include <optional>

#include "core/lifting/check.hpp"
#include "core/logic/formula.hpp"
#include "core/model/plts.hpp"
#include "core/model/progress.hpp"
#include "core/weak/solver.hpp"

namespace pbisim::logic {

using StateSet = std::vector<bool>;

// The value of a fixed point's variable after so many rounds. Round 0 is where the iteration starts.
struct Round {
  // kNone for the equation system.
  FormulaId fixedPoint;
  // kNone for the fixed point itself.
  Index count;
};

class EvaluationObserver {
 public:
  virtual ~EvaluationObserver() = default;
  // `rounds` are those of the fixed points that are being iterated, outermost first.
  virtual void onSubformula(FormulaId formula, const StateSet& states, const std::vector<Round>& rounds) = 0;
  // The last of `rounds` is the variable's own. `isStable`: no variable changed in this round.
  virtual void onRound(VariableId variable, const StateSet& states, const std::vector<Round>& rounds,
                       bool isStable) = 0;
};

class Evaluator {
 public:
  // With an observer, every iteration starts afresh, as the definition has it.
  Evaluator(const Plts& model, const Formulas& formulas, const EquationSystem& system,
            const Progress& progress = nullptr, EvaluationObserver* observer = nullptr);

  // Works out the sets of a formula of either kind. The equations are solved first if it uses them.
  void evaluate(FormulaId formula);
  // For a formula about states.
  const StateSet& statesOf(FormulaId formula);
  // For a formula of either kind.
  bool satisfies(DistributionView distribution, FormulaId formula);
  // The last set of any subformula or variable that has been evaluated.
  bool wasTrue(FormulaId formula, StateId state) const { return valueOf(formula).states[state]; }

  // Leaves a fixed point's variables at one round, for the subformulas inside it.
  void stopAt(Round round);
  // The first round, up to `last`, in which the state joins a μ variable or leaves a ν variable; or kNone.
  Index roundOfChange(Round last, VariableId variable, StateId state);

 private:
  using Time = std::uint64_t;
  struct Value {
    StateSet states;
    // The states that flipped at `changedAt`. The change before that was at `earlierAt`.
    std::vector<StateId> flipped;
    Time changedAt = 0, earlierAt = 0, grewAt = 0, shrankAt = 0;
    // When it was last brought up to date with what it is made of.
    Time checkedAt = 0;
  };

  const Value& valueOf(FormulaId formula) const;
  std::vector<FormulaId> inputsOf(FormulaId formula) const;
  bool isFresh(FormulaId formula) const;
  void refresh(FormulaId root);
  void recompute(FormulaId formula);
  void solve(FormulaId fixedPoint);
  // Calls `afterRound` until it returns false or nothing changes.
  void iterate(FormulaId fixedPoint, bool goesOn, const std::function<bool(Index)>& afterRound);
  std::vector<StateId> differences(const Value& source, const Value& copy) const;
  void flip(Value& value, std::vector<StateId> states);
  StateSet statesOfWeakModality(FormulaId formula);
  bool holdsAt(const Formula& formula, Index word, StateId state);
  bool meets(DistributionView distribution, const Formula& formula);

  const Plts& model_;
  const Formulas& formulas_;
  const EquationSystem& system_;
  ProgressReporter reporter_;
  EvaluationObserver* observer_;
  std::vector<Value> values_, variables_;
  std::optional<Buckets<StateId>> predecessors_;
  std::vector<Round> rounds_;
  bool isSystemSet_ = false;
  bool startsAfresh_;
  Time now_ = 1;
  lifting::QuickCheck check_;
  weak::Solvers solvers_;
};

}  // namespace pbisim::logic
