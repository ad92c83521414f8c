// Characteristic equation systems and formulas (§5): they hold of exactly the states that are bisimilar to
// one.
#pragma once

#include <optional>

#include "core/logic/formula.hpp"
#include "core/model/plts.hpp"

namespace pbisim::logic {

struct Characteristic {
  // X_s = ⋀ ⟨a⟩X_Δ ∧ ⋀ [a] ⋁ X_Δ, after a conjunct for each label, for every state that can be reached.
  EquationSystem equations;
  // The state of each equation. They are in depth-first order, which keeps the formula small.
  std::vector<StateId> states;
};

// The size of that system.
std::uint64_t characteristicConjuncts(const Plts& model, StateId state);

// `variableName` must give distinct names.
Characteristic characteristicSystem(const Plts& model, StateId state, Formulas& formulas,
                                    const std::function<std::string(StateId)>& variableName);

// One use of the paper's three rules, each on the last equation X = φ:
// 1. make it X = νX.φ;  2. put φ for X in another equation;  3. drop it, now that no other uses X.
struct Rewrite {
  int rule;
  VariableId variable;
  // The equation that the rule changed, as it now is; for rule 3, the one that it dropped.
  Equation result;
};

// A closed formula for the first variable. Rule 1 is left out where X is not free in φ. The rules can make
// the formula exponentially large, so there is none past a limit on the pool's size.
std::optional<FormulaId> solveByRules(EquationSystem equations, Formulas& formulas,
                                      const std::function<void(const Rewrite&)>& observer = nullptr);

}  // namespace pbisim::logic
