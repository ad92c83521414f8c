#include "core/logic/characteristic.hpp"

#include <map>

#include "core/model/limits.hpp"

namespace pbisim::logic {

namespace {

std::vector<StateId> depthFirstFrom(const Plts& model, StateId root) {
  std::vector<StateId> order;
  std::vector<bool> isSeen(model.stateCount());
  for (std::vector<StateId> stack{root}; !stack.empty();) {
    const StateId state = stack.back();
    stack.pop_back();
    if (isSeen[state]) continue;
    isSeen[state] = true;
    order.push_back(state);
    const auto below = static_cast<std::ptrdiff_t>(stack.size());
    for (const MoveId move : model.moves(state)) {
      for (const Mass& mass : model.target(move)) stack.push_back(mass.state);
    }
    std::reverse(stack.begin() + below, stack.end());
  }
  return order;
}

FormulaId describe(const Plts& model, StateId state, const std::vector<FormulaId>& variableOf,
                   Formulas& formulas) {
  std::vector<FormulaId> conjuncts;
  for (LabelId label = 0; label < model.labelNames().size(); ++label) {
    const FormulaId atom = formulas.label(model.labelNames()[label]);
    conjuncts.push_back(model.hasLabel(state, label) ? atom : formulas.negation(atom));
  }
  std::vector<FormulaId> boxes;
  for (ActionId action = 0; action < model.actionNames().size(); ++action) {
    std::vector<FormulaId> sums;
    for (const MoveId move : model.moves(state, action)) {
      std::vector<Branch> branches;
      for (const Mass& mass : model.target(move))
        branches.push_back({mass.probability, variableOf[mass.state]});
      sums.push_back(formulas.sum(branches));
      conjuncts.push_back(formulas.modality(Op::Diamond, model.actionNames()[action], sums.back()));
    }
    boxes.push_back(
        formulas.modality(Op::Box, model.actionNames()[action], formulas.junction(Op::AnyOf, sums)));
  }
  conjuncts.insert(conjuncts.end(), boxes.begin(), boxes.end());
  return formulas.junction(Op::And, std::move(conjuncts));
}

// No variable is captured: `value` has free only variables of earlier equations, which nothing binds yet.
FormulaId substitute(Formulas& formulas, FormulaId whole, VariableId variable, FormulaId value) {
  std::map<FormulaId, FormulaId> changed;
  for (const FormulaId id :
       formulas.below({whole}, [&](FormulaId part) { return formulas[part].hasFree(variable); })) {
    std::vector<FormulaId> parts = formulas[id].parts;
    for (FormulaId& part : parts) {
      if (const auto found = changed.find(part); found != changed.end()) part = found->second;
    }
    changed[id] = formulas[id].op == Op::Variable ? value : formulas.withParts(id, std::move(parts));
  }
  return changed[whole];
}

}  // namespace

std::uint64_t characteristicConjuncts(const Plts& model, StateId state) {
  std::uint64_t conjuncts = 0;
  for (const StateId reached : reachableFrom(model, {state}))
    conjuncts += model.moves(reached).size() + model.actionNames().size() + model.labelNames().size();
  return conjuncts;
}

Characteristic characteristicSystem(const Plts& model, StateId state, Formulas& formulas,
                                    const std::function<std::string(StateId)>& variableName) {
  Characteristic system{{}, depthFirstFrom(model, state)};
  std::vector<FormulaId> variableOf(model.stateCount());
  for (const StateId reached : system.states)
    variableOf[reached] = formulas.variable(formulas.newVariable(variableName(reached)));
  for (const StateId reached : system.states) {
    const FormulaId body = describe(model, reached, variableOf, formulas);
    system.equations.push_back({formulas[variableOf[reached]].name, body});
  }
  return system;
}

std::optional<FormulaId> solveByRules(EquationSystem equations, Formulas& formulas,
                                      const std::function<void(const Rewrite&)>& observer) {
  if (equations.size() > kMaxEquationsSolved) return std::nullopt;
  const Index limit = formulas.size() + kMaxRewrittenSubformulas;
  while (true) {
    Equation last = equations.back();
    equations.pop_back();
    const auto report = [&](int rule, Equation result) {
      if (observer) observer({rule, last.variable, result});
    };
    if (formulas[last.body].hasFree(last.variable)) {
      last.body = formulas.fixedPoint(Op::Nu, last.variable, last.body);
      report(1, last);
    }
    if (equations.empty()) return last.body;
    for (Equation& other : equations) {
      if (!formulas[other.body].hasFree(last.variable)) continue;
      other.body = substitute(formulas, other.body, last.variable, last.body);
      if (formulas.size() > limit) return std::nullopt;
      report(2, other);
    }
    report(3, last);
  }
}

}  // namespace pbisim::logic
