#pragma once

#include "core/language/documents/process_statements.hpp"

namespace pbisim::language {

// Adds the states that the processes reach, under their terms, and their transitions. `names` has every state
// that a statement names. Errors go to the document.
void buildProcesses(const Processes& processes, Document& document, NamedDistributions& distributions,
                    Names& names, PltsBuilder& builder);

}  // namespace pbisim::language
