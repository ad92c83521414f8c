// Parses an expression with PRISM's precedence. From weak to strong: `? :`, `=>`, `<=>`, `|`, `&`, `!`, `=`,
// `<`, `+`, `*`, `^`, and the sign `-`. Of these, `? :`, `=>` and `^` group to the right.
#pragma once

#include "core/language/expressions/expression.hpp"
#include "core/language/expressions/tokens.hpp"

namespace pbisim::language {

// Where a comma means `&`. In a condition it does, since a state is shown as `s=7, d=3`.
enum class JoiningCommas { Nowhere, InBrackets, Anywhere };

// Reads as far as the expression goes. `what` is expected if it does not begin.
ExpressionPtr parseExpression(Tokens& tokens, std::string_view what,
                              JoiningCommas commas = JoiningCommas::Nowhere);

bool isInfixOperator(const Token& token);
bool isFunctionName(std::string_view name);
// A word that a program cannot use as a name.
bool isReservedWord(std::string_view word);

[[noreturn]] void failTooDeep(const Source& source, Range range);

}  // namespace pbisim::language
