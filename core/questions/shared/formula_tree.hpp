// A formula with its equations, whose distinct subformulas are numbered from 0, parts first.
#pragma once

#include "core/logic/formula.hpp"
#include "core/model/limits.hpp"
#include "core/model/plts.hpp"

namespace pbisim::questions {

class FormulaTree {
 public:
  // The equations are kept only if the formula uses them.
  FormulaTree(logic::Formulas formulas, logic::EquationSystem system, logic::FormulaId root);
  // Parses a formula that pbisim printed, so that what is checked is the very text that the user gets.
  static FormulaTree fromText(const Plts& model, const std::string& text);

  const logic::Formulas& formulas() const { return formulas_; }
  const logic::EquationSystem& system() const { return system_; }
  logic::FormulaId root() const { return root_; }
  // By number.
  const std::vector<logic::FormulaId>& nodes() const { return nodes_; }
  bool isDrawn() const { return nodes_.size() <= kMaxSubformulasDrawn; }

 private:
  logic::Formulas formulas_;
  logic::EquationSystem system_;
  logic::FormulaId root_;
  std::vector<logic::FormulaId> nodes_;
};

// The root, and then each equation's body.
std::vector<logic::FormulaId> rootsOf(logic::FormulaId root, const logic::EquationSystem& system);

}  // namespace pbisim::questions
