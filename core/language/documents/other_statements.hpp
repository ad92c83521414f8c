// Statements and questions as books and other tools write them. Each gets one message that names it.
#pragma once

#include "core/language/text/scanner.hpp"

namespace pbisim::language {

// For a statement of no kind that pbisim has: fails if it is clear what it was meant as. The scanner stands
// after its `first` word.
void refuseOtherStatements(const Scanner& scanner, const Word& first);

// Of those, the questions, such as `s ⊨ φ`, `d(s, t)` and the Workbench's `strongeq(P, Q)`. A fix begins with
// `mark`.
void refuseQuestionInOtherWords(Scanner scanner, const Word& first, const std::string& mark);

// The word of the question that `word` is, or is another name for.
std::optional<std::string> questionMeantBy(const Word& word);

// For `s ≈ t` and the like: fails if the scanner stands at the sign of a relation that pbisim does not have.
void refuseOtherRelations(const Scanner& scanner);

}  // namespace pbisim::language
