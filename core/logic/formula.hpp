// Formulas of the adequate logic and of the probabilistic mu-calculus (§5).
//
// All formulas live in one pool, where equal subformulas are one node and a node's parts have smaller numbers
// than it has. So sharing is free, and going through the numbers in order replaces recursion.
#pragma once

#include <functional>

#include "core/model/distribution.hpp"
#include "core/model/names.hpp"
#include "core/model/variant.hpp"

namespace pbisim::logic {

using FormulaId = Index;
using VariableId = Index;

// Sum (the paper's ⊕) and AnyOf (one of several sums) are about distributions, and the rest about states.
enum class Op : std::uint8_t { True, False, Label, Variable, Not, And, Or, Diamond, Box, Mu, Nu, Sum, AnyOf };

struct FreeVariable {
  VariableId variable;
  // It stands under an odd number of negations. A variable that stands both ways is listed twice.
  bool isNegated;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the comparison's 0 for a pointer.
  friend auto operator<=>(const FreeVariable&, const FreeVariable&) = default;
};

struct Formula {
  Op op;
  // A label or action, as one of the pool's words; or a variable.
  Index name = kNone;
  std::vector<FormulaId> parts;
  // Of a sum: a distribution over the places of its parts.
  Distribution weights;
  // Of a modality: the transitions that it is about. A box is never a combined one.
  Variant variant = Variant::Strong;
  // Sorted.
  std::vector<FreeVariable> free;
  // The modal depth.
  Index depth = 0;

  bool isAboutDistributions() const { return op == Op::Sum || op == Op::AnyOf; }
  bool isModality() const { return op == Op::Diamond || op == Op::Box; }
  bool isFixedPoint() const { return op == Op::Mu || op == Op::Nu; }
  bool hasFree(VariableId variable) const;
};

struct Branch {
  Rational probability;
  FormulaId formula;
};

struct Equation {
  VariableId variable;
  FormulaId body;
};
// Read as its greatest solution.
using EquationSystem = std::vector<Equation>;

class Formulas {
 public:
  static constexpr FormulaId kTrue = 0;
  static constexpr FormulaId kFalse = 1;

  Formulas();

  Index size() const { return countOf(nodes_); }
  // Adding a formula ends the life of this reference.
  const Formula& operator[](FormulaId id) const { return nodes_[id]; }
  // The label, action or variable that a formula names.
  const std::string& nameOf(FormulaId id) const;

  // Distinct from every other variable, whatever its name.
  VariableId newVariable(std::string name);
  Index variableCount() const { return countOf(variables_); }
  const std::string& variableName(VariableId variable) const { return variables_[variable]; }

  FormulaId label(std::string_view name) { return add({Op::Label, words_.intern(name)}); }
  FormulaId variable(VariableId variable) { return add({Op::Variable, variable}); }
  FormulaId negation(FormulaId part) { return add({Op::Not, kNone, {part}}); }
  // And, Or or AnyOf. One part is that part, and no part is `true` or `false`.
  FormulaId junction(Op op, std::vector<FormulaId> parts);
  // A formula about states becomes a sum of one branch.
  FormulaId modality(Op op, std::string_view action, FormulaId after, Variant variant = Variant::Strong);
  FormulaId fixedPoint(Op op, VariableId variable, FormulaId body) { return add({op, variable, {body}}); }
  FormulaId sum(const std::vector<Branch>& branches);
  FormulaId aboutDistributions(FormulaId id) {
    return nodes_[id].isAboutDistributions() ? id : sum({{1, id}});
  }
  // The same operator on as many other parts.
  FormulaId withParts(FormulaId id, std::vector<FormulaId> parts);

  // The sums of a formula about distributions.
  std::vector<FormulaId> sumsOf(FormulaId id) const;
  // `root` and its subformulas, in ascending order. Those for which `enter` fails are left out with theirs.
  std::vector<FormulaId> below(const std::vector<FormulaId>& roots,
                               const std::function<bool(FormulaId)>& enter = nullptr) const;

 private:
  FormulaId add(Formula formula);

  std::vector<Formula> nodes_;
  IdTable table_;
  Names words_;
  std::vector<std::string> variables_;
};

}  // namespace pbisim::logic
