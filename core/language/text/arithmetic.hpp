// Numbers with constants and exact arithmetic: `1/3`, `p`, `(1 - p)`, `2p(1 - q)^2`.
#pragma once

#include "core/language/text/definition_table.hpp"

namespace pbisim::language {

using Constants = Definitions<Rational>;

// In a matrix, a space or a comma ends an entry, unless the space stands around an operator.
enum class Spacing { Free, MatrixEntry };

// Reads as far as the expression goes. `what` is expected if it does not begin.
Rational readExpression(Scanner& scanner, const Constants& constants, std::string_view what,
                        Spacing spacing = Spacing::Free);

// The names from here to the end, also the `p` of `2p`.
std::vector<Word> namesInExpression(Scanner scanner);

struct WrittenWeight {
  Rational value;
  // Without the `:` or `*` after it.
  Range range;
};

// Whether what a weight applies to begins here: a state, a process or a formula.
using SeesOperand = bool (*)(const Scanner&);

// A weight that has a constant or a bracket in it. It is the longest such expression that still leaves an
// operand, so in `p q` the `q` is a state even if it is a constant too. It holds no `+` outside brackets.
std::optional<WrittenWeight> takeComputedWeight(Scanner& scanner, const Constants& constants,
                                                SeesOperand seesOperand);
// That, or else a plain number.
std::optional<WrittenWeight> takeWeight(Scanner& scanner, const Constants& constants,
                                        SeesOperand seesOperand);

// A probability that is written as a subscript: a number, a constant, or an expression in braces or brackets.
std::optional<WrittenWeight> takeSubscript(Scanner& scanner, const Constants& constants);
// Fails unless the value lies from 0 to 1.
void requireProbability(const Scanner& scanner, const WrittenWeight& weight);

// For a place that needs a weight and has none: fails if one stands there whose constant is not defined.
void refuseUnknownConstant(const Scanner& scanner, const Constants& constants, SeesOperand seesOperand);
[[noreturn]] void failUnknownConstant(const Scanner& scanner, const Constants& constants, const Word& word);

// Fails at `range` if the value has passed the limit on digits.
void requireFewDigits(const Source& source, Range range, const Rational& value);

}  // namespace pbisim::language
