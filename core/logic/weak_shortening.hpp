// Makes a distinguishing formula with combined or weak modalities easier to read.
#pragma once

#include "core/logic/formula.hpp"
#include "core/model/plts.hpp"

namespace pbisim::logic {

// Tries `true` in place of each subformula, and the operand in place of each modality, outermost first. It
// keeps a change if the formula is still true of `left` and false of `right`, and stops when it has done a
// fixed amount of work.
FormulaId shortenedWeakly(const Plts& model, Formulas& formulas, FormulaId root, DistributionView left,
                          DistributionView right);

}  // namespace pbisim::logic
