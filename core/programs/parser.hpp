#pragma once

#include "core/language/expressions/tokens.hpp"
#include "core/programs/syntax.hpp"

namespace pbisim::programs {

// Throws an InputError at the first fault. A kind of model other than `dtmc` and `mdp` is refused by name.
ProgramSyntax parseProgram(const language::Source& source);

// `dtmc`, `ctmc` and the like.
bool isModelType(const language::Token& token);

}  // namespace pbisim::programs
