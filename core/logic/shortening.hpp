// Makes a distinguishing formula short enough to read aloud.
#pragma once

#include "core/logic/local_evaluator.hpp"

namespace pbisim::logic {

// Without `true` and without repeats.
FormulaId tidyConjunction(Formulas& formulas, std::vector<FormulaId> conjuncts);
// Equal branches are merged, and `true` comes last.
FormulaId tidySum(Formulas& formulas, const std::vector<Branch>& branches);

// The formula that has these nodes, tidied, with `replacement` wherever `old` stands.
FormulaId withReplaced(Formulas& formulas, const std::vector<FormulaId>& nodes, FormulaId old,
                       FormulaId replacement);

// Puts `true` for one conjunct or branch after another, wherever the whole formula then stays true of `left`
// and false of `right`. Each try rebuilds the formula, so on one with thousands of parts it stops early.
FormulaId shorten(Formulas& formulas, LocalEvaluator& evaluator, FormulaId formula, DistributionView left,
                  DistributionView right);

}  // namespace pbisim::logic
