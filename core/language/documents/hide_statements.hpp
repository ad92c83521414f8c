// `hide a, b`.
#pragma once

#include "core/language/documents/document.hpp"

namespace pbisim::language {

// Hides actions in a model that has been built: those of these statements, and those of the document's
// options.
void hideActions(Document& document, const std::vector<Statement>& statements);

}  // namespace pbisim::language
