#include "core/language/expressions/resolver.hpp"

#include "core/language/expressions/evaluation.hpp"
#include "core/language/expressions/expression_parser.hpp"
#include "core/model/limits.hpp"
#include "core/model/unreachable.hpp"

namespace pbisim::language {

namespace {

// An error stays where it is, since `N > 0 ? 1/N : 0` never meets it.
ExpressionPtr foldedIfPossible(Expression expression) {
  const auto isLiteral = [](const ExpressionPtr& operand) { return operand->op == Operator::Literal; };
  try {
    if (std::all_of(expression.operands.begin(), expression.operands.end(), isLiteral))
      return constantValue(expression);
  } catch (const EvaluationError&) {
    // It is reported if its value is ever needed.
  }
  return std::make_shared<const Expression>(std::move(expression));
}

}  // namespace

ExpressionPtr Resolver::resolve(const Expression& parsed) {
  if (parsed.op == Operator::Name || parsed.op == Operator::Label) return lookUp_(parsed);
  Expression resolved = parsed;
  resolved.height = 1;
  for (ExpressionPtr& operand : resolved.operands) {
    operand = resolve(*operand);
    resolved.hasRealOperand = resolved.hasRealOperand || operand->type == ValueType::Real;
    resolved.firstVariable = std::min(resolved.firstVariable, operand->firstVariable);
    resolved.lastVariable = std::max(resolved.lastVariable, operand->lastVariable);
    resolved.height = std::max(resolved.height, operand->height + 1);
    resolved.size += operand->size;
  }
  if (resolved.height > kMaxExpressionHeight) failTooDeep(source_, parsed.range);
  if (resolved.size > kMaxExpressionSize) {
    source_.fail(parsed.range,
                 "this expression is too large once its formulas are written out: the limit is " +
                     withCommas(kMaxExpressionSize) + " parts");
  }
  resolved.type = typeOf(parsed, resolved);
  return foldedIfPossible(std::move(resolved));
}

ExpressionPtr Resolver::resolve(const Expression& parsed, ValueType wanted, const std::string& role) {
  ExpressionPtr resolved = resolve(parsed);
  require(parsed, resolved->type, wanted, role);
  return resolved;
}

void Resolver::require(const Expression& parsed, ValueType found, ValueType wanted,
                       const std::string& role) const {
  if (found == wanted || (found == ValueType::Int && wanted == ValueType::Real)) return;
  const char* need = wanted == ValueType::Bool  ? "true or false"
                     : wanted == ValueType::Int ? "an integer"
                                                : "a number";
  const char* advice = wanted == ValueType::Int && found == ValueType::Real
                           ? "; `/` and decimals never give an `int`, but `floor` and `ceil` do"
                           : "";
  source_.fail(parsed.range, role + " must be " + need + ", but " + inBackticks(source_.text(parsed.range)) +
                                 " has the type " + inBackticks(keywordOf(found)) + advice);
}

ValueType Resolver::typeOf(const Expression& parsed, const Expression& resolved) const {
  const std::size_t count = resolved.operands.size();
  const auto requireAll = [&](ValueType wanted, const char* role) {
    for (std::size_t at = 0; at < count; ++at) require(parsed[at], resolved[at].type, wanted, role);
  };
  const auto kindOf = [&](std::size_t at) {
    return resolved[at].type == ValueType::Bool ? ValueType::Bool : ValueType::Real;
  };
  const ValueType widest = resolved.hasRealOperand ? ValueType::Real : ValueType::Int;
  switch (resolved.op) {
    case Operator::Literal:
    case Operator::Variable:
    case Operator::Name:
    case Operator::Label:
      return resolved.type;
    case Operator::Not:
    case Operator::And:
    case Operator::Or:
    case Operator::Implies:
    case Operator::Iff:
      requireAll(ValueType::Bool, "a part of a condition");
      return ValueType::Bool;
    case Operator::Equal:
    case Operator::NotEqual:
      requireAll(kindOf(0), "like the left side of this comparison, the right side");
      return ValueType::Bool;
    case Operator::Less:
    case Operator::AtMost:
    case Operator::Greater:
    case Operator::AtLeast:
      requireAll(ValueType::Real, "each side of `<`, `<=`, `>` and `>=`");
      return ValueType::Bool;
    case Operator::Sum:
    case Operator::Negate:
    case Operator::Product:
    case Operator::Power:
    case Operator::Min:
    case Operator::Max:
      requireAll(ValueType::Real, "an operand of arithmetic");
      return widest;
    case Operator::Reciprocal:
    case Operator::Log:
      requireAll(ValueType::Real, "an operand of arithmetic");
      return ValueType::Real;
    case Operator::Floor:
    case Operator::Ceil:
    case Operator::Round:
      requireAll(ValueType::Real, "what is rounded");
      return ValueType::Int;
    case Operator::Mod:
      requireAll(ValueType::Int, "an argument of `mod`");
      return ValueType::Int;
    case Operator::Cases:
      for (std::size_t at = 0; at < count; ++at) {
        const bool isCondition = at % 2 == 0 && at + 1 < count;
        require(parsed[at], resolved[at].type, isCondition ? ValueType::Bool : kindOf(1),
                isCondition ? "what stands before `?`" : "like the first value after `?`, the others");
      }
      return kindOf(1) == ValueType::Bool ? ValueType::Bool : widest;
  }
  unreachable();
}

}  // namespace pbisim::language
