// Questions that pbisim does not read: those in other words, and those about a relation that it does not have
// or that books mean in several ways. Each gets one message that says what to ask.
#pragma once

#include "core/language/text/scanner.hpp"

namespace pbisim::language {

// Whether a statement without a `?` is a question, which can be read or not.
bool seesQuestion(Scanner scanner);

// It needs no model, and fails at no question that can be read.
void refuseOtherQuestions(Scanner scanner);

// Fails at a word such as `weak` that the question has not taken.
void refuseOtherVariants(const Scanner& scanner);

// The word of the question that `word` is, or is another name for.
std::optional<std::string> questionMeantBy(const Word& word);

}  // namespace pbisim::language
