// How a formula is written: its symbols, its brackets and the place of each `let`.
//
// The rules give the signs of one subformula at a time, with a slot for each of its parts.
// formula_printer.hpp fills the slots to make text. The page fills them to make a formula whose parts can be
// pointed at.
#pragma once

#include <map>
#include <set>
#include <string>

#include "core/logic/formula.hpp"

namespace pbisim::language {

enum class Alphabet { Ascii, Paper };

struct Sign {
  enum class Kind {
    Symbol,
    Action,
    Label,
    Variable,
    Weight,
    // The least probability, under a diamond.
    Threshold,
    // The subformula `part`, written out.
    Part,
    // The alias of `part`.
    Alias,
    // One `let … in`, which is made of `signs`.
    Definition,
  };

  Kind kind;
  // As a document spells it. Empty for a Part or a Definition.
  std::string text;
  logic::FormulaId part = kNone;
  bool isBracketed = false;
  std::vector<Sign> signs;
};

class Notation {
 public:
  // The variables that are bound at some place in the text.
  using Scope = std::multiset<logic::VariableId>;

  // It refers to the formulas. Aliases are chosen for all of the roots together.
  Notation(const logic::Formulas& formulas, const std::vector<logic::FormulaId>& roots, Alphabet alphabet);

  const std::map<logic::FormulaId, std::string>& aliases() const { return aliases_; }
  // The free variables of a formula.
  Scope scopeOf(logic::FormulaId id) const;

  // A root as a whole: the definitions that can stand before it, and then the root as a Part.
  std::vector<Sign> whole(logic::FormulaId root) const;
  // The signs of one subformula. Each definition stands as far out as its variables allow.
  std::vector<Sign> signsOf(logic::FormulaId id, const Scope& scope) const;

 private:
  // How tightly a formula binds. It needs brackets in a place that asks for more.
  enum class Precedence { Binder, Or, And, Prefix };

  Sign symbol(const char* ascii, const char* paper) const;
  Sign writtenOut(logic::FormulaId id, Precedence place) const;
  Sign slot(logic::FormulaId id, Precedence place) const;
  std::vector<Sign> definitions(const std::vector<logic::FormulaId>& candidates, const Scope& scope) const;
  std::vector<Sign> list(const logic::Formula& formula, const Sign& between, Precedence place) const;
  std::vector<Sign> modality(logic::FormulaId id) const;
  std::vector<Sign> fixedPoint(const logic::Formula& formula, Scope scope) const;

  const logic::Formulas& formulas_;
  Alphabet alphabet_;
  std::map<logic::FormulaId, std::string> aliases_;
};

}  // namespace pbisim::language
