// `sat φ` and `sat φ at s`: the states that satisfy a formula (§5).
#pragma once

#include "core/evidence/formula_checker.hpp"
#include "core/questions/shared/arguments.hpp"
#include "core/questions/shared/formula_tree.hpp"

namespace pbisim::questions {

struct SatQuestion {
  FormulaTree formula;
  // As it was typed.
  std::string text;
  std::optional<Subject> at;
};

struct SatAnswer {
  SatQuestion question;
  std::vector<StateId> states;
  // With `at`.
  std::optional<bool> holds;
  evidence::FixedPointCheck check;
};

SatQuestion parseSat(Arguments& arguments);
// `s ⊨ φ`
SatQuestion parseSatisfies(Arguments& arguments);
SatAnswer answer(Workspace& workspace, const SatQuestion& question);

}  // namespace pbisim::questions
