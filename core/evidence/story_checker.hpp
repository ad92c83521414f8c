// The checker for the story of a "no". It throws BadEvidence.
#pragma once

#include "core/evidence/formula_checker.hpp"
#include "core/logic/story.hpp"

namespace pbisim::evidence {

// The story starts at the subjects and the formula, each step is true, and each is about a part of the event
// before it and two successors which that event separates. `claims` are those of verifyDistinguishes.
void verifyStory(const Plts& model, const logic::Formulas& formulas, logic::FormulaId formula,
                 const Claims& claims, const StateOrDistribution& left, const StateOrDistribution& right,
                 const logic::Story& story);

}  // namespace pbisim::evidence
