// Gives a parsed expression its meaning: looks up its names, checks its types, and works out its constant
// parts.
#pragma once

#include <functional>

#include "core/language/expressions/expression.hpp"

namespace pbisim::language {

class Resolver {
 public:
  // Gives what a `Name` or a `Label` stands for, resolved, or fails. It may call this resolver again.
  using LookUp = std::function<ExpressionPtr(const Expression& name)>;

  Resolver(const Source& source, LookUp lookUp) : source_(source), lookUp_(std::move(lookUp)) {}

  ExpressionPtr resolve(const Expression& parsed);
  // An `Int` will do for a `Real`. `role` begins the error, as in "a guard".
  ExpressionPtr resolve(const Expression& parsed, ValueType wanted, const std::string& role);

 private:
  ValueType typeOf(const Expression& parsed, const Expression& resolved) const;
  void require(const Expression& parsed, ValueType found, ValueType wanted, const std::string& role) const;

  const Source& source_;
  LookUp lookUp_;
};

}  // namespace pbisim::language
