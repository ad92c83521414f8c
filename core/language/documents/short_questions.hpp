// Questions as books write them, which need no `?`: `s ~ t`, `s ≈ t`, `s ⊨ φ` and `d(s, t)`.
#pragma once

#include "core/language/text/scanner.hpp"

namespace pbisim::language {

constexpr std::string_view kWeakSign = "≈";

struct ShortQuestion {
  // The first word of the question that it is short for.
  std::string_view query;
  // Whether a sign stands between its parts. If not, it begins with a name for that word.
  bool isInfix = false;
};

std::optional<ShortQuestion> shortQuestionAt(Scanner scanner);
// The same for a scanner that stands after the first state.
std::optional<ShortQuestion> infixQuestionAt(const Scanner& scanner);

// `(s, t)`, and not the start of `(s, t) = 1/2`.
bool seesArgumentPair(Scanner scanner);

// Takes the words with which an exercise begins, such as `(b) Show that`.
bool takeLeadIn(Scanner& scanner);
// Takes those with which it ends, such as `hold?`.
void takeLeadOut(Scanner& scanner);

}  // namespace pbisim::language
