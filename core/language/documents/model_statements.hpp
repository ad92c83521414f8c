// The statements that make the model: transitions, `state`, `label` and `init`.
#pragma once

#include "core/language/documents/document.hpp"

namespace pbisim::language {

struct Statement {
  // One of kStatementWords, or empty for a transition.
  std::string_view word;
  Range range;
  // Stands after that word.
  Scanner scanner;
};

void parseModelStatements(Document& document, const std::vector<Statement>& statements,
                          const Observables& observables);

// For a document whose model comes from a file: each such statement is an error.
void refuseModelStatements(Document& document, const std::vector<Statement>& statements);

}  // namespace pbisim::language
