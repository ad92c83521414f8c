#include "core/logic/local_evaluator.hpp"

#include "core/model/limits.hpp"

namespace pbisim::logic {

namespace {}

bool LocalEvaluator::holds(StateId state, FormulaId formula) {
  goals_.push_back({state, formula});
  settle();
  return recall(state, formula) == true;
}

bool LocalEvaluator::holds(DistributionView distribution, FormulaId formula) {
  if (formulas_[formula].op != Op::Sum) {
    return std::all_of(distribution.begin(), distribution.end(),
                       [&](const Mass& mass) { return holds(mass.state, formula); });
  }
  while (true) {
    if (const std::optional<bool> result = attemptSum(distribution, formulas_[formula])) return *result;
    settle();
  }
}

std::optional<bool> LocalEvaluator::recall(StateId state, FormulaId formula) const {
  const Formula& whole = formulas_[formula];
  if (whole.op == Op::True) return true;
  if (whole.op == Op::Label)
    return model_.hasLabel(state, model_.labelNames().find(formulas_.nameOf(formula)));
  const Index id = known_.find({levels_.keyOf(state, whole.depth), formula});
  return id == kNone ? std::nullopt : std::optional<bool>(results_[id]);
}

void LocalEvaluator::settle() {
  while (!goals_.empty()) {
    const Goal goal = goals_.back();
    if (!recall(goal.state, goal.formula)) {
      const std::optional<bool> result = attempt(countOf(goals_) - 1);
      if (!result) continue;
      known_.insert({levels_.keyOf(goal.state, formulas_[goal.formula].depth), goal.formula});
      results_.push_back(*result);
      if (known_.size() > kMaxDistinguishingEvaluations) throw Exhausted{};
    }
    goals_.pop_back();
  }
}

std::optional<bool> LocalEvaluator::attempt(Index goal) {
  const StateId state = goals_[goal].state;
  const FormulaId formula = goals_[goal].formula;
  const Formula& whole = formulas_[formula];
  if (whole.op == Op::Diamond) {
    const std::span<const MoveId> moves =
        model_.moves(state, model_.actionNames().find(formulas_.nameOf(formula)));
    for (; goals_[goal].next < moves.size(); ++goals_[goal].next) {
      const std::optional<bool> result =
          attemptSum(model_.target(moves[goals_[goal].next]), formulas_[whole.parts[0]]);
      if (result != false) return result;
    }
    return false;
  }
  // A negation is a conjunction of one part, with the result turned round.
  const bool isNegation = whole.op == Op::Not;
  for (; goals_[goal].next < whole.parts.size(); ++goals_[goal].next) {
    const FormulaId part = whole.parts[goals_[goal].next];
    const std::optional<bool> result = recall(state, part);
    if (result == false) return isNegation;
    if (result) continue;
    goals_.push_back({state, part});
    return std::nullopt;
  }
  return !isNegation;
}

std::optional<bool> LocalEvaluator::attemptSum(DistributionView distribution, const Formula& sum) {
  const std::size_t before = goals_.size();
  for (const FormulaId part : sum.parts) {
    for (const Mass& mass : distribution) {
      if (!recall(mass.state, part)) goals_.push_back({mass.state, part});
    }
  }
  if (goals_.size() > before) return std::nullopt;
  return check_(distribution, sum.weights,
                [&](StateId state, Index branch) { return recall(state, sum.parts[branch]) == true; });
}

}  // namespace pbisim::logic
