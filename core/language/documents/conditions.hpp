// Conditions on the values of a model's variables, such as `s=7 & d>3`. They are PRISM's expressions, in
// which a comma also means `&`. They can name a program's constants and formulas, the text's constants, and
// labels.
#pragma once

#include "core/language/documents/document.hpp"
#include "core/language/expressions/expression_parser.hpp"

namespace pbisim::language {

struct Condition {
  const Source* source;
  // `left.` or `right.` if it concerns only that one of two models.
  std::string side;
  ExpressionPtr parsed;
  // With the side.
  Range range;
};

// Whether a condition begins here, rather than the name of a state or a distribution. Never, if the states
// have no values.
bool seesCondition(const Document& document, const Scanner& scanner);

// Reads as far as the condition goes.
Condition takeCondition(Scanner& scanner, JoiningCommas commas = JoiningCommas::Anywhere);

// In their order.
std::vector<StateId> statesMeeting(const Document& document, const Condition& condition);
// Fails unless there is exactly one.
StateId stateMeeting(const Document& document, const Condition& condition);

// The same for a name such as `"s=7, d=3"`, where no bare condition can stand. Nothing if it is no condition.
std::optional<StateId> stateDescribedBy(const Document& document, const Source& source, const Word& name);

}  // namespace pbisim::language
