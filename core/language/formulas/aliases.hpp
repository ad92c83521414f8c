#pragma once

#include <map>
#include <string>

#include "core/logic/formula.hpp"

namespace pbisim::language {

// The subformulas that are best given a name with `let`: those that repeat and are not tiny, and enough
// others to keep the nesting shallow.
std::map<logic::FormulaId, std::string> aliasesFor(const logic::Formulas& formulas,
                                                   const std::vector<logic::FormulaId>& roots);

}  // namespace pbisim::language
