// A formula that is true of the left side and false of the right, checked in the very text that the user
// gets.
#pragma once

#include "core/bisimulation/levels.hpp"
#include "core/logic/story.hpp"
#include "core/questions/shared/formula_tree.hpp"

namespace pbisim::questions {

struct DistinguishingFormula {
  std::string text;
  // Its modal depth, which is the level at which the two sides part.
  Index depth;
  FormulaTree tree;
  // About the formulas of `tree`.
  logic::Story story;
};

// The two must not be related. Nothing if the formula is too large to work out.
std::optional<DistinguishingFormula> distinguishingFormula(const Plts& model,
                                                           const bisimulation::Levels& levels,
                                                           const StateOrDistribution& left,
                                                           const StateOrDistribution& right,
                                                           const Progress& progress);

}  // namespace pbisim::questions
