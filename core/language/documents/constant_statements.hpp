#pragma once

#include "core/language/documents/document.hpp"

namespace pbisim::language {

// `const p = 1/3, q = 1 - p`. Constants may use each other in any order.
void parseConstants(Document& document, const std::vector<Statement>& statements);

}  // namespace pbisim::language
