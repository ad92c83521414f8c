// The statements that make the model: transitions, `matrix`, `proc`, `set`, `state`, `label` and `init`.
#pragma once

#include "core/language/documents/named_distributions.hpp"

namespace pbisim::language {

void parseModelStatements(Document& document, const std::vector<Statement>& statements,
                          NamedDistributions& distributions);

// For a document whose model comes from a file: of such statements, all but `label` are errors.
void parseStatementsBesideModel(Document& document, const std::vector<Statement>& statements,
                                NamedDistributions& distributions);

}  // namespace pbisim::language
