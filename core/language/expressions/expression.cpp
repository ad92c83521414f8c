#include "core/language/expressions/expression.hpp"

namespace pbisim::language {

ExpressionPtr literal(ValueType type, Whole value, Range range) {
  return std::make_shared<const Expression>(Expression{.type = type, .whole = value, .range = range});
}

ExpressionPtr realLiteral(Rational value, Range range) {
  return std::make_shared<const Expression>(
      Expression{.type = ValueType::Real, .real = std::move(value), .range = range});
}

ExpressionPtr variableAt(Index number, ValueType type) {
  return std::make_shared<const Expression>(Expression{.op = Operator::Variable,
                                                       .type = type,
                                                       .whole = static_cast<Whole>(number),
                                                       .firstVariable = number,
                                                       .lastVariable = number});
}

std::optional<Whole> wholeOf(const Rational& value) {
  if (!value.isSmall() || value.smallDenominator() != 1) return std::nullopt;
  const auto whole = static_cast<Whole>(value.smallNumerator());
  return whole == value.smallNumerator() ? std::optional(whole) : std::nullopt;
}

std::string textOfValue(ValueType type, Whole value) {
  if (type == ValueType::Bool) return value != 0 ? "true" : "false";
  return std::to_string(value);
}

}  // namespace pbisim::language
