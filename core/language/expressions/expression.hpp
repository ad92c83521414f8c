// An expression of the PRISM language. The parser gives one with names; resolving gives one with types, in
// which constants and formulas are replaced by what they stand for.
#pragma once

#include <memory>

#include "core/language/text/source.hpp"
#include "core/number/rational.hpp"

namespace pbisim::language {

// `Real` is PRISM's `double`, but exact.
enum class ValueType : std::uint8_t { Bool, Int, Real };

// As a program declares it.
inline const char* keywordOf(ValueType type) {
  return type == ValueType::Bool ? "bool" : (type == ValueType::Int ? "int" : "double");
}

// The value of an `int`, or 0 or 1 for a `bool`. PRISM's integers have 32 bits too.
using Whole = std::int32_t;

// `And`, `Or`, `Sum`, `Product`, `Min`, `Max` and `Cases` take any number of operands, so that a long chain
// is not deep. A difference is a sum with a `Negate`, and a quotient a product with a `Reciprocal`.
enum class Operator : std::uint8_t {
  Literal,
  Variable,
  Name,
  Label,
  Not,
  And,
  Or,
  Implies,
  Iff,
  Equal,
  NotEqual,
  Less,
  AtMost,
  Greater,
  AtLeast,
  Sum,
  Negate,
  Product,
  Reciprocal,
  Power,
  // `c ? a : d ? b : e` has the operands c, a, d, b, e.
  Cases,
  Min,
  Max,
  Floor,
  Ceil,
  Round,
  Mod,
  Log
};

struct Expression;
// A formula is shared by the expressions that use it.
using ExpressionPtr = std::shared_ptr<const Expression>;

struct Expression {
  Operator op = Operator::Literal;
  ValueType type = ValueType::Int;
  // Some operand is `Real`.
  bool hasRealOperand = false;
  // The value of a literal that is not `Real`, or the number of a variable.
  Whole whole = 0;
  std::vector<ExpressionPtr> operands;
  // The value of a `Real` literal.
  Rational real;
  // Of a `Name` or `Label`.
  std::string name;
  Range range;

  // The least and greatest number of a variable in it.
  Index firstVariable = kNone;
  Index lastVariable = 0;
  // Of the tree in which every formula is written out.
  Index height = 1;
  std::uint64_t size = 1;

  bool isConstant() const { return firstVariable == kNone; }
  const Expression& operator[](std::size_t operand) const { return *operands[operand]; }
};

ExpressionPtr literal(ValueType type, Whole value, Range range = {});
ExpressionPtr realLiteral(Rational value, Range range = {});
ExpressionPtr variableAt(Index number, ValueType type);

// Nothing unless the value is whole and fits.
std::optional<Whole> wholeOf(const Rational& value);

// `true`, or `7`.
std::string textOfValue(ValueType type, Whole value);

}  // namespace pbisim::language
