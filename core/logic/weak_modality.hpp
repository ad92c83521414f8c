// What `<mix a>` and `<<a>>` ask of a state.
#pragma once

#include "core/logic/formula.hpp"
#include "core/weak/goal.hpp"

namespace pbisim::logic {

// Whether a subformula about states holds in a state.
using Truth = std::function<bool(FormulaId, StateId)>;

// The goal of one of the sums behind the modality. Its targets are the places of the sum's branches.
inline weak::Goal goalOf(const weak::Rules& rules, const Formulas& formulas, FormulaId modality,
                         FormulaId sum, Truth truth) {
  return {rules.demandOf(formulas.nameOf(modality)), formulas[sum].weights,
          [parts = formulas[sum].parts, truth = std::move(truth)](StateId state, Index branch) {
            return truth(parts[branch], state);
          }};
}

// The φ of `[[a]]φ`.
inline FormulaId operandOfBox(const Formulas& formulas, FormulaId box) {
  return formulas[formulas[box].parts[0]].parts[0];
}

}  // namespace pbisim::logic
