// Prints formulas in ASCII, so that they read back with the same meaning.
#pragma once

#include <optional>
#include <string>

#include "core/logic/formula.hpp"

namespace pbisim::language {

// Distinct variables must have distinct names. Nothing if the text would be longer than `limit` bytes, or
// nested more deeply than the parser allows.
std::optional<std::string> printFormula(const logic::Formulas& formulas, logic::FormulaId root,
                                        std::size_t limit);

}  // namespace pbisim::language
