// `characterise s`: equations and a formula that hold of exactly the states bisimilar to s (§5.2).
#pragma once

#include "core/logic/characteristic.hpp"
#include "core/questions/shared/arguments.hpp"
#include "core/questions/shared/formula_tree.hpp"

namespace pbisim::questions {

struct CharacteriseQuestion {
  StateId state;
};

struct CharacteristicFormula {
  std::string text;
  FormulaTree tree;
};

struct CharacteriseAnswer {
  StateId state;
  // The pool of the equations.
  logic::Formulas formulas;
  logic::Characteristic system;
  // The class of `state`.
  std::vector<StateId> states;
  // Nothing if it is too large.
  std::optional<CharacteristicFormula> formula;
};

inline CharacteriseQuestion parseCharacterise(Arguments& arguments) { return {arguments.state()}; }
CharacteriseAnswer answer(Workspace& workspace, const CharacteriseQuestion& question);

}  // namespace pbisim::questions
