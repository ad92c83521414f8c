#include "core/logic/evaluator.hpp"

#include "core/logic/weak_modality.hpp"

namespace pbisim::logic {

Evaluator::Evaluator(const Plts& model, const Formulas& formulas, const EquationSystem& system,
                     const Progress& progress, EvaluationObserver* observer)
    : model_(model),
      formulas_(formulas),
      system_(system),
      reporter_(progress, "Evaluating the formula"),
      observer_(observer),
      values_(formulas.size()),
      variables_(formulas.variableCount()),
      startsAfresh_(observer != nullptr),
      solvers_(model, progress) {}

const StateSet& Evaluator::statesOf(FormulaId formula) {
  evaluate(formula);
  return valueOf(formula).states;
}

bool Evaluator::satisfies(DistributionView distribution, FormulaId formula) {
  evaluate(formula);
  if (formulas_[formula].isAboutDistributions()) return meets(distribution, formulas_[formula]);
  return std::all_of(distribution.begin(), distribution.end(),
                     [&](const Mass& mass) { return wasTrue(formula, mass.state); });
}

void Evaluator::stopAt(Round round) {
  startsAfresh_ = true;
  iterate(round.fixedPoint, false, [&](Index count) { return count < round.count; });
}

Index Evaluator::roundOfChange(Round last, VariableId variable, StateId state) {
  const bool start = last.fixedPoint == kNone || formulas_[last.fixedPoint].op == Op::Nu;
  Index found = kNone;
  startsAfresh_ = true;
  iterate(last.fixedPoint, false, [&](Index count) {
    if (variables_[variable].states[state] != start) found = count;
    return found == kNone && count < last.count;
  });
  return found;
}

const Evaluator::Value& Evaluator::valueOf(FormulaId formula) const {
  return formulas_[formula].op == Op::Variable ? variables_[formulas_[formula].name] : values_[formula];
}

// The formulas about states that this one is made of. A sum has no set of its own.
std::vector<FormulaId> Evaluator::inputsOf(FormulaId formula) const {
  const Formula& whole = formulas_[formula];
  if (!whole.isModality() && !whole.isAboutDistributions()) return whole.parts;
  std::vector<FormulaId> inputs;
  for (const FormulaId sum : formulas_.sumsOf(whole.isModality() ? whole.parts[0] : formula))
    inputs.insert(inputs.end(), formulas_[sum].parts.begin(), formulas_[sum].parts.end());
  return inputs;
}

bool Evaluator::isFresh(FormulaId formula) const {
  if (formulas_[formula].op == Op::Variable) return true;
  const Time checkedAt = values_[formula].checkedAt;
  const std::vector<FreeVariable>& free = formulas_[formula].free;
  return checkedAt > 0 && std::all_of(free.begin(), free.end(), [&](const FreeVariable& use) {
           return variables_[use.variable].changedAt <= checkedAt;
         });
}

void Evaluator::evaluate(FormulaId formula) {
  // The pool may have grown.
  values_.resize(formulas_.size());
  const auto isUsed = [&](const Equation& equation) { return formulas_[formula].hasFree(equation.variable); };
  if (!isSystemSet_ && std::any_of(system_.begin(), system_.end(), isUsed))
    iterate(kNone, false, [](Index) { return true; });
  if (!formulas_[formula].isAboutDistributions()) return refresh(formula);
  for (const FormulaId input : inputsOf(formula)) refresh(input);
}

void Evaluator::refresh(FormulaId root) {
  // With each formula, whether its inputs have been put on the stack.
  std::vector<std::pair<FormulaId, bool>> stack{{root, false}};
  while (!stack.empty()) {
    const auto [formula, isOpened] = stack.back();
    stack.pop_back();
    if (isFresh(formula)) continue;
    if (formulas_[formula].isFixedPoint()) {
      solve(formula);
    } else if (isOpened) {
      recompute(formula);
    } else {
      stack.emplace_back(formula, true);
      const std::vector<FormulaId> inputs = inputsOf(formula);
      for (auto input = inputs.rbegin(); input != inputs.rend(); ++input) stack.emplace_back(*input, false);
      continue;
    }
    values_[formula].checkedAt = now_;
    if (observer_ != nullptr) observer_->onSubformula(formula, values_[formula].states, rounds_);
  }
}

void Evaluator::recompute(FormulaId formula) {
  const Formula& whole = formulas_[formula];
  Value& value = values_[formula];
  Index word = kNone;
  if (whole.op == Op::Label) word = model_.labelNames().find(formulas_.nameOf(formula));
  if (whole.isModality()) word = model_.actionNames().find(formulas_.nameOf(formula));

  bool looksAtAll = value.checkedAt == 0;
  std::vector<StateId> suspects;
  for (const FormulaId input : inputsOf(formula)) {
    const Value& part = valueOf(input);
    looksAtAll = looksAtAll || (isStrong(whole.variant) ? part.earlierAt : part.changedAt) > value.checkedAt;
    if (looksAtAll || part.changedAt <= value.checkedAt) continue;
    if (whole.isModality() && !predecessors_) predecessors_ = predecessorsIn(model_);
    for (const StateId& state : part.flipped) {
      const auto affected = whole.isModality() ? std::as_const(*predecessors_)[state] : std::span(&state, 1);
      suspects.insert(suspects.end(), affected.begin(), affected.end());
    }
  }
  sortUnique(suspects);

  const StateSet weakly = looksAtAll && !isStrong(whole.variant) ? statesOfWeakModality(formula) : StateSet();
  const bool isNew = value.checkedAt == 0;
  value.states.resize(model_.stateCount());
  std::vector<StateId> changed;
  const Index count = looksAtAll ? model_.stateCount() : countOf(suspects);
  for (Index at = 0; at < count; ++at) {
    const StateId state = looksAtAll ? at : suspects[at];
    if ((weakly.empty() ? holdsAt(whole, word, state) : weakly[state]) == value.states[state]) continue;
    // Whatever uses a new value is new too, and needs no list of changes.
    if (isNew) {
      value.states[state] = true;
    } else {
      changed.push_back(state);
    }
  }
  flip(value, std::move(changed));
  reporter_.tick(count + 1);
}

void Evaluator::solve(FormulaId fixedPoint) {
  const Formula& whole = formulas_[fixedPoint];
  Value& value = values_[fixedPoint];
  const auto movedItsWay = [&](const FreeVariable& use) {
    const Value& variable = variables_[use.variable];
    return (use.isNegated == (whole.op == Op::Mu) ? variable.grewAt : variable.shrankAt) <= value.checkedAt;
  };
  const bool goesOn =
      !startsAfresh_ && value.checkedAt > 0 && std::all_of(whole.free.begin(), whole.free.end(), movedItsWay);
  iterate(fixedPoint, goesOn, [](Index) { return true; });
  value.states.resize(model_.stateCount());
  flip(value, differences(variables_[whole.name], value));
}

void Evaluator::iterate(FormulaId fixedPoint, bool goesOn, const std::function<bool(Index)>& afterRound) {
  const bool isSystem = fixedPoint == kNone;
  isSystemSet_ = isSystemSet_ || isSystem;
  const EquationSystem equations =
      isSystem ? system_ : EquationSystem{{formulas_[fixedPoint].name, formulas_[fixedPoint].parts[0]}};
  if (!goesOn) {
    Value start;
    start.states.assign(model_.stateCount(), isSystem || formulas_[fixedPoint].op == Op::Nu);
    for (const Equation& equation : equations) {
      Value& variable = variables_[equation.variable];
      if (variable.states.empty()) variable.states = start.states;
      variable.checkedAt = 0;
      flip(variable, differences(start, variable));
    }
  }

  rounds_.push_back({fixedPoint, 0});
  std::vector<std::vector<StateId>> changes(equations.size());
  for (bool isStable = false;; ++rounds_.back().count) {
    for (const Equation& equation : equations) {
      if (observer_ != nullptr)
        observer_->onRound(equation.variable, variables_[equation.variable].states, rounds_, isStable);
    }
    if (isStable || !afterRound(rounds_.back().count)) break;
    for (const Equation& equation : equations) refresh(equation.body);
    isStable = true;
    for (std::size_t at = 0; at < equations.size(); ++at) {
      Value& variable = variables_[equations[at].variable];
      changes[at] = differences(valueOf(equations[at].body), variable);
      variable.checkedAt = now_;
      isStable = isStable && changes[at].empty();
    }
    for (std::size_t at = 0; at < equations.size(); ++at)
      flip(variables_[equations[at].variable], std::move(changes[at]));
  }
  rounds_.pop_back();
}

// Where `copy` differs from `source`. It was equal to it at its `checkedAt`, unless that is 0.
std::vector<StateId> Evaluator::differences(const Value& source, const Value& copy) const {
  if (copy.checkedAt > 0 && source.changedAt <= copy.checkedAt) return {};
  if (copy.checkedAt > 0 && source.earlierAt <= copy.checkedAt) return source.flipped;
  std::vector<StateId> states;
  for (StateId state = 0; state < model_.stateCount(); ++state) {
    if (source.states[state] != copy.states[state]) states.push_back(state);
  }
  return states;
}

void Evaluator::flip(Value& value, std::vector<StateId> states) {
  if (states.empty()) return;
  value.earlierAt = std::exchange(value.changedAt, ++now_);
  for (const StateId state : states) {
    value.states[state].flip();
    (value.states[state] ? value.grewAt : value.shrankAt) = now_;
  }
  value.flipped = std::move(states);
}

StateSet Evaluator::statesOfWeakModality(FormulaId formula) {
  weak::Solver& solver = solvers_[formulas_[formula].variant];
  const std::vector<StateId> all = allStatesOf(model_);
  if (formulas_[formula].op == Op::Box) {
    StateSet states =
        solver.canEndIn(solver.rules().demandOf(formulas_.nameOf(formula)), all,
                        [&](StateId state) { return !wasTrue(operandOfBox(formulas_, formula), state); });
    states.flip();
    return states;
  }
  StateSet states(all.size());
  const Truth truth = [&](FormulaId part, StateId state) { return wasTrue(part, state); };
  for (const FormulaId sum : formulas_.sumsOf(formulas_[formula].parts[0])) {
    const StateSet meets = solver.decide(goalOf(solver.rules(), formulas_, formula, sum, truth), all).meets;
    for (const StateId state : all) states[state] = states[state] || meets[state];
  }
  return states;
}

bool Evaluator::holdsAt(const Formula& formula, Index word, StateId state) {
  const auto isTrue = [&](FormulaId part) { return wasTrue(part, state); };
  if (formula.isModality()) {
    const bool decides = formula.op == Op::Diamond;
    for (const MoveId move : model_.moves(state)) {
      if (model_.action(move) == word && meets(model_.target(move), formulas_[formula.parts[0]]) == decides)
        return decides;
    }
    return !decides;
  }
  if (formula.op == Op::Label) return model_.hasLabel(state, word);
  if (formula.op == Op::Not) return !isTrue(formula.parts[0]);
  if (formula.op == Op::And || formula.op == Op::True)
    return std::all_of(formula.parts.begin(), formula.parts.end(), isTrue);
  return std::any_of(formula.parts.begin(), formula.parts.end(), isTrue);
}

bool Evaluator::meets(DistributionView distribution, const Formula& formula) {
  if (formula.op == Op::AnyOf) {
    return std::any_of(formula.parts.begin(), formula.parts.end(),
                       [&](FormulaId sum) { return meets(distribution, formulas_[sum]); });
  }
  if (formula.parts.size() == 1) {
    const StateSet& states = valueOf(formula.parts[0]).states;
    return std::all_of(distribution.begin(), distribution.end(),
                       [&](const Mass& mass) { return states[mass.state]; });
  }
  return check_(distribution, formula.weights,
                [&](StateId state, Index branch) { return wasTrue(formula.parts[branch], state); });
}

}  // namespace pbisim::logic
