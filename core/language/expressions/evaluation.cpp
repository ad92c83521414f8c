#include "core/language/expressions/evaluation.hpp"

#include "core/language/text/numeral.hpp"
#include "core/model/limits.hpp"
#include "core/model/unreachable.hpp"
#include "core/number/powers.hpp"

namespace pbisim::language {

namespace {

[[noreturn, gnu::noinline]] void failEvaluation(const Expression& expression, const char* message) {
  throw EvaluationError{expression.range, message};
}

constexpr const char* kOverflow = "integer overflow: this value does not fit in 32 bits";

Whole fitted(const Expression& expression, std::int64_t value) {
  if (value != static_cast<Whole>(value)) failEvaluation(expression, kOverflow);
  return static_cast<Whole>(value);
}

[[noreturn]] void failTooManyDigits(const Expression& expression) {
  throw EvaluationError{expression.range,
                        "this value is too long: the limit is " + withCommas(kMaxDigits) + " digits"};
}

Rational withFewDigits(const Expression& expression, Rational value) {
  // Printing is slow, and a number of so few bits cannot be too long.
  if (!value.isSmall() && bitLength(value) > 3 * std::uint64_t{kMaxDigits} && hasTooManyDigits(value))
    failTooManyDigits(expression);
  return value;
}

// Most operands are leaves, which need no call.
Whole wholeOperand(const ExpressionPtr& operand, const Whole* values) {
  if (operand->op == Operator::Variable) return values[operand->whole];
  return operand->op == Operator::Literal ? operand->whole : wholeValue(*operand, values);
}

[[gnu::noinline]] int orderOfReals(const Expression& expression, const Whole* values) {
  const Rational left = realValue(expression[0], values);
  const Rational right = realValue(expression[1], values);
  return left == right ? 0 : (left < right ? -1 : 1);
}

// Less than 0, 0 or more than 0, as the first operand is to the second.
std::int64_t orderOfOperands(const Expression& expression, const Whole* values) {
  if (expression.hasRealOperand) return orderOfReals(expression, values);
  const std::int64_t left = wholeOperand(expression.operands[0], values);
  return left - wholeOperand(expression.operands[1], values);
}

const ExpressionPtr& chosenCase(const Expression& expression, const Whole* values) {
  const std::vector<ExpressionPtr>& operands = expression.operands;
  std::size_t at = 0;
  while (at + 1 < operands.size() && wholeOperand(operands[at], values) == 0) at += 2;
  return operands[std::min(at + 1, operands.size() - 1)];
}

Whole wholePowerOf(const Expression& expression, const Whole* values) {
  const std::int64_t base = wholeOperand(expression.operands[0], values);
  Whole exponent = wholeOperand(expression.operands[1], values);
  if (exponent < 0)
    failEvaluation(expression,
                   "a power of integers needs an exponent of 0 or more; write the base as in `2.0`");
  // The powers of −1, 0 and 1 repeat, and all others soon overflow.
  if (base >= -1 && base <= 1 && exponent > 2) exponent = 2 - exponent % 2;
  Whole result = 1;
  for (; exponent > 0; --exponent) result = fitted(expression, result * base);
  return result;
}

[[gnu::noinline]] Whole roundedValue(const Expression& expression, const Whole* values) {
  const Rational value = realValue(expression[0], values);
  const Rational rounded = expression.op == Operator::Floor  ? value.floor()
                           : expression.op == Operator::Ceil ? -(-value).floor()
                                                             : (value + Rational(1, 2)).floor();
  const std::optional<Whole> whole = wholeOf(rounded);
  if (!whole) failEvaluation(expression, kOverflow);
  return *whole;
}

[[noreturn]] void failIrrational(const Expression& expression, const std::string& call) {
  throw EvaluationError{expression.range, inBackticks(call) +
                                              " is not a rational number, and pbisim computes exactly; "
                                              "write a fraction or a decimal in its place"};
}

Rational realPowerOf(const Expression& expression, const Whole* values) {
  const Rational base = realValue(expression[0], values);
  const Rational exponent = realValue(expression[1], values);
  if (base.isZero() && exponent < 0) failEvaluation(expression, "division by zero: 0 has no negative power");
  if (!exponent.isSmall()) failTooManyDigits(expression);
  const auto degree = static_cast<std::uint64_t>(exponent.smallDenominator());
  const std::optional<Rational> root = base < 0 && degree > 1 ? std::nullopt : exactRoot(base, degree);
  if (!root) failIrrational(expression, "pow(" + base.toString() + ", " + exponent.toString() + ")");
  // A digit has fewer than four bits, and each factor adds nearly all of its own.
  const auto factors = static_cast<std::uint64_t>(std::abs(exponent.smallNumerator()));
  const std::uint64_t bits = bitLength(*root) - 1;
  if (bits > 0 && factors > 4 * std::uint64_t{kMaxDigits} / bits) failTooManyDigits(expression);
  return withFewDigits(expression, power(*root, exponent.smallNumerator()));
}

Rational logarithmOf(const Expression& expression, const Whole* values) {
  const Rational value = realValue(expression[0], values);
  const Rational base = realValue(expression[1], values);
  if (value <= 0 || base <= 0 || base == 1)
    failEvaluation(expression, "`log` needs a positive number, and a positive base other than 1");
  const std::optional<Rational> logarithm = exactLogarithm(value, base);
  if (!logarithm) failIrrational(expression, "log(" + value.toString() + ", " + base.toString() + ")");
  return *logarithm;
}

}  // namespace

Whole wholeValue(const Expression& expression, const Whole* values) {
  const std::vector<ExpressionPtr>& operands = expression.operands;
  const auto valueOf = [values](const ExpressionPtr& operand) { return wholeOperand(operand, values); };
  const auto folded = [&](auto combine) {
    Whole result = valueOf(operands[0]);
    for (std::size_t at = 1; at < operands.size(); ++at)
      result = fitted(expression, combine(std::int64_t{result}, std::int64_t{valueOf(operands[at])}));
    return result;
  };
  switch (expression.op) {
    case Operator::Literal:
      return expression.whole;
    case Operator::Variable:
      return values[expression.whole];
    case Operator::Not:
      return 1 - valueOf(operands[0]);
    case Operator::And:
      return static_cast<Whole>(std::all_of(operands.begin(), operands.end(), valueOf));
    case Operator::Or:
      return static_cast<Whole>(std::any_of(operands.begin(), operands.end(), valueOf));
    case Operator::Implies:
      return valueOf(operands[0]) == 0 ? 1 : valueOf(operands[1]);
    case Operator::Iff:
    case Operator::Equal:
      return static_cast<Whole>(orderOfOperands(expression, values) == 0);
    case Operator::NotEqual:
      return static_cast<Whole>(orderOfOperands(expression, values) != 0);
    case Operator::Less:
      return static_cast<Whole>(orderOfOperands(expression, values) < 0);
    case Operator::AtMost:
      return static_cast<Whole>(orderOfOperands(expression, values) <= 0);
    case Operator::Greater:
      return static_cast<Whole>(orderOfOperands(expression, values) > 0);
    case Operator::AtLeast:
      return static_cast<Whole>(orderOfOperands(expression, values) >= 0);
    case Operator::Sum:
      return folded([](std::int64_t a, std::int64_t b) { return a + b; });
    case Operator::Negate:
      return fitted(expression, -std::int64_t{valueOf(operands[0])});
    case Operator::Product:
      return folded([](std::int64_t a, std::int64_t b) { return a * b; });
    case Operator::Power:
      return wholePowerOf(expression, values);
    case Operator::Cases:
      return valueOf(chosenCase(expression, values));
    case Operator::Min:
      return folded([](std::int64_t a, std::int64_t b) { return std::min(a, b); });
    case Operator::Max:
      return folded([](std::int64_t a, std::int64_t b) { return std::max(a, b); });
    case Operator::Floor:
    case Operator::Ceil:
    case Operator::Round:
      return roundedValue(expression, values);
    case Operator::Mod:
      return folded([&](std::int64_t a, std::int64_t b) {
        if (b == 0) failEvaluation(expression, "division by zero: the second argument of `mod` is 0");
        if (b < 0) failEvaluation(expression, "the second argument of `mod` must be positive");
        return a % b < 0 ? a % b + b : a % b;
      });
    case Operator::Name:
    case Operator::Label:
    case Operator::Reciprocal:
    case Operator::Log:
      break;
  }
  unreachable();
}

Rational realValue(const Expression& expression, const Whole* values) {
  if (expression.type != ValueType::Real) return wholeValue(expression, values);
  const auto folded = [&](Rational (*combine)(const Rational&, const Rational&)) {
    Rational result = realValue(expression[0], values);
    for (std::size_t at = 1; at < expression.operands.size(); ++at)
      result = withFewDigits(expression, combine(result, realValue(expression[at], values)));
    return result;
  };
  switch (expression.op) {
    case Operator::Sum:
      return folded([](const Rational& a, const Rational& b) { return a + b; });
    case Operator::Negate:
      return -realValue(expression[0], values);
    case Operator::Product:
      return folded([](const Rational& a, const Rational& b) { return a * b; });
    case Operator::Reciprocal: {
      const Rational divisor = realValue(expression[0], values);
      if (divisor.isZero()) failEvaluation(expression, "division by zero");
      return 1 / divisor;
    }
    case Operator::Power:
      return realPowerOf(expression, values);
    case Operator::Cases:
      return realValue(*chosenCase(expression, values), values);
    case Operator::Min:
      return folded([](const Rational& a, const Rational& b) { return std::min(a, b); });
    case Operator::Max:
      return folded([](const Rational& a, const Rational& b) { return std::max(a, b); });
    case Operator::Log:
      return logarithmOf(expression, values);
    default:
      // No other operator gives a `Real`.
      return expression.real;
  }
}

ExpressionPtr constantValue(const Expression& expression) {
  const Whole none = 0;
  if (expression.type == ValueType::Real) return realLiteral(realValue(expression, &none), expression.range);
  return literal(expression.type, wholeValue(expression, &none), expression.range);
}

}  // namespace pbisim::language
