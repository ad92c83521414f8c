// Books and CCS tools write `NAME = …` with no keyword. The right-hand side tells what is defined.
#pragma once

#include "core/language/documents/document.hpp"

namespace pbisim::language {

// Gives the word `const` to each such statement that has only numbers and constants, as in `q = 1 - p`. It
// comes first, since the other kinds cannot be read without the constants.
void inferConstants(std::vector<Statement>& statements, const Constants& inherited);

// Gives each of the rest its word. What is nothing else is a process.
void inferOtherKinds(std::vector<Statement>& statements, const Document& document);

}  // namespace pbisim::language
