// Formulas for property tests, and their meaning by brute force.
#pragma once

#include "tests/core/support/random_models.hpp"

namespace pbisim {

// Over the actions a and b and the labels p and q. `variables` may stand in it, never under an odd number of
// `!`.
std::string randomFormula(Random& random, int depth, std::vector<std::string> variables = {});

// Reads a formula into the document's pool.
logic::FormulaId formulaOf(language::Document& document, const std::string& text);

// The states that satisfy a formula, as bits. A sum is decided by trying every cut. A fixed point is the meet
// of all pre-fixed points or the join of all post-fixed points, and so are the equations.
unsigned statesByDefinition(const language::ModelWithDefinitions& defined, logic::FormulaId formula);

}  // namespace pbisim
