// What the names of a program mean. Constants and formulas may be used before they are defined, so each is
// resolved when it is first needed.
#pragma once

#include "core/language/documents/given_constants.hpp"
#include "core/language/expressions/resolver.hpp"
#include "core/programs/syntax.hpp"

namespace pbisim::programs {

// The new name for each old one.
using NewNames = std::map<std::string, Word>;

class NameTable {
 public:
  NameTable(const language::Source& source, const ProgramSyntax& syntax,
            const language::GivenConstants& given);

  void declareVariable(const Word& name, ExpressionPtr variable);
  bool isFormula(const std::string& name) const;
  // Fails unless it is a variable.
  const language::Expression& variableNamed(const Word& name) const;
  // Of every name. This finds the faults in definitions that nothing uses. It must be called before
  // any expression is resolved under new names.
  std::map<std::string, ExpressionPtr> allMeanings();

  // From now on, expressions are read with these new names. A formula is written out first, so the new names
  // reach into it.
  void rename(NewNames names);
  Word renamed(const Word& name) const;

  // As `Resolver::resolve`.
  ExpressionPtr resolve(const language::Expression& parsed, ValueType wanted, const std::string& role) {
    return resolver_.resolve(parsed, wanted, role);
  }
  // A literal. Fails if the value depends on a variable.
  ExpressionPtr resolveConstant(const language::Expression& parsed, ValueType wanted,
                                const std::string& role);

 private:
  enum class Kind { Variable, Constant, Formula };
  struct Entry {
    Kind kind;
    Range range;
    const Definition* definition = nullptr;
    // Each is null until it is resolved. `renamed` is that of a formula under the present new names.
    ExpressionPtr meaning, renamed;
    bool isOnPath = false;
  };

  void declare(const Word& name, const Entry& entry);
  ExpressionPtr lookUp(const language::Expression& name);
  ExpressionPtr meaningOf(Entry& wanted, ExpressionPtr Entry::*slot);
  void addUses(const language::Expression& parsed, std::vector<Entry*>& uses);
  ExpressionPtr define(const Entry& entry);
  ExpressionPtr givenValueOf(const Definition& constant) const;
  [[noreturn]] void failUnknown(const Word& name, const std::string& noun) const;

  const language::Source& source_;
  const language::GivenConstants& given_;
  language::Resolver resolver_;
  std::map<std::string, Entry> entries_;
  // In the order of the text, so that the first fault is found first.
  std::vector<std::string> defined_;
  NewNames newNames_;
};

}  // namespace pbisim::programs
