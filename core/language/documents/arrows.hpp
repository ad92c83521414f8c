#pragma once

#include "core/language/text/scanner.hpp"

namespace pbisim::language {

// Reads `-a->` or `-->`, and gives the action. `from` is the statement's first word.
std::string readArrow(Scanner& scanner, const Word& from);

}  // namespace pbisim::language
