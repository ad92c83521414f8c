// The value of a resolved expression in a state. Conditions and integers are worked out in machine words, and
// only what has the type `Real` uses rationals. `&`, `|`, `=>` and `? :` leave alone what they do not need.
#pragma once

#include "core/language/expressions/expression.hpp"

namespace pbisim::language {

// An overflow, a division by zero, or a value that is not rational. Whoever catches it knows the state.
struct EvaluationError {
  Range range;
  std::string message;
};

// `values` has one entry for each variable. This is for an expression that is not `Real`.
Whole wholeValue(const Expression& expression, const Whole* values);
inline bool holds(const Expression& condition, const Whole* values) {
  return wholeValue(condition, values) != 0;
}

// For any number.
Rational realValue(const Expression& expression, const Whole* values);

// A literal with the value of an expression that has no variables.
ExpressionPtr constantValue(const Expression& expression);

}  // namespace pbisim::language
