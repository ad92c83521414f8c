// The values that a model's variables have in each of its states.
#pragma once

#include <map>
#include <set>

#include "core/language/expressions/expression.hpp"

namespace pbisim::language {

struct Variable {
  std::string name;
  // `Int` or `Bool`.
  ValueType type = ValueType::Int;
  Whole low = std::numeric_limits<Whole>::min();
  Whole high = std::numeric_limits<Whole>::max();
};

// What a condition on the states can name.
struct Scope {
  std::vector<Variable> variables;
  // The variables, and a program's constants and formulas, resolved.
  std::map<std::string, ExpressionPtr> meanings;
  // The constants whose values came from outside the program.
  std::set<std::string> openConstants;

  void addVariable(Variable variable);
  // `s=7, d=3`
  std::string textOf(const Whole* values) const;
};

class StateValues {
 public:
  explicit StateValues(Scope names) : scope(std::move(names)) {}
  virtual ~StateValues() = default;

  // Empty if the state's values are not known.
  virtual std::string textOf(StateId state) const = 0;
  // Writes one entry for each variable. False if the state's values are not known.
  virtual bool load(StateId state, Whole* values) const = 0;
  virtual bool isOfProgram() const { return false; }

  // The first variable in which two states differ, with its value in `state`, as in `s=7`.
  std::optional<std::string> difference(StateId state, StateId other) const;

  const Scope scope;
};

// For values that a file lists as text such as `x=1, y=true`. Storm writes a Boolean as `b` or `!b`. A value
// of any other kind is shown, but conditions cannot use it.
std::shared_ptr<const StateValues> listedValues(std::vector<std::string> texts);

// The states of one model, or of one of two that stand side by side.
struct ValuedStates {
  // Empty, `left.` or `right.`.
  std::string side;
  StateId first = 0;
  Index count = 0;
  // By a state's number within this model.
  std::shared_ptr<const StateValues> values;
};

// Empty if no state has values.
using Valuations = std::vector<ValuedStates>;

// Whether a program has this name, and no program leaves it open as a constant. And the error for giving a
// value to such a name.
bool isFixedByProgram(const Valuations& valuations, const std::string& name);
std::string aboutFixedName(const std::string& name);

// Null if the state's model has no variables.
const ValuedStates* partWith(const Valuations& valuations, StateId state);

}  // namespace pbisim::language
