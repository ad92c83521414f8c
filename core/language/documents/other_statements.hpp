// Statements as books and other tools write them. Each gets one message that names it.
#pragma once

#include "core/language/text/scanner.hpp"

namespace pbisim::language {

// For a statement of no kind that pbisim has: fails if it is clear what it was meant as. The scanner stands
// after its `first` word.
void refuseOtherStatements(const Scanner& scanner, const Word& first);

}  // namespace pbisim::language
