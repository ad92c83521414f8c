// The statements that name something about the model. Each error goes to the document's list.
#pragma once

#include "core/language/documents/document.hpp"

namespace pbisim::language {

// `rel`, `metric` and `place`.
void parseDefinitions(Document& document, const std::vector<Statement>& statements);

// `formula` and `equation`, which may use each other in any order.
void parseFormulaDefinitions(Document& document, const std::vector<Statement>& statements);

// Whether a relation is given by its classes, as in `{{s, t}, {u}}`.
bool seesPartition(Scanner scanner);

// Reads `=` or `:=`.
inline void expectDefinedAs(Scanner& scanner, std::string_view what) {
  if (!scanner.take(":=")) scanner.expect("=", what);
}

// Reads `NAME =` for a new definition.
template <typename Value>
Word parseNewName(Scanner& scanner, const Definitions<Value>& known) {
  Word name = scanner.name("a name for this definition");
  if (known.has(name.text))
    scanner.fail(name.range, inBackticks(name.text) + " is defined already; choose another name");
  expectDefinedAs(scanner, "`=` after the name");
  return name;
}

}  // namespace pbisim::language
