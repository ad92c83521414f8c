// Questions as books write them, which need no `?`: `s ~ t`, `s ⊨ φ` and `d(s, t)`.
#pragma once

#include "core/language/text/scanner.hpp"

namespace pbisim::language {

struct ShortQuestion {
  // The first word of the question that it is short for.
  std::string_view query;
  // Whether a sign stands between its parts. If not, it begins with a name for that word.
  bool isInfix = false;
};

std::optional<ShortQuestion> shortQuestionAt(Scanner scanner);

// Whether one of those begins here, or one that `refuseOtherQuestions` refuses.
bool seesQuestion(Scanner scanner);

// Fails at a question in other words, such as `quotient`, and at one about a relation that pbisim does not
// have or that books mean in several ways, such as `s ≈ t` and `s ∼_p t`. It needs no model, and fails at no
// question that can be read.
void refuseOtherQuestions(Scanner scanner);

// The word of the question that `word` is, or is another name for.
std::optional<std::string> questionMeantBy(const Word& word);

}  // namespace pbisim::language
