// Reads formulas, in ASCII and in the paper's symbols. docs/language.md has the grammar.
#pragma once

#include <set>

#include "core/language/text/action_spellings.hpp"
#include "core/language/text/arithmetic.hpp"
#include "core/language/text/hiding.hpp"
#include "core/logic/formula.hpp"
#include "core/model/plts.hpp"

namespace pbisim::language {

struct ParsedFormula {
  // Where a free variable stands, for the error if a negation turns out to be one too many.
  struct Use {
    logic::FreeVariable free;
    Range range;
  };
  logic::FormulaId id;
  std::vector<Use> uses;
};

struct FormulaContext {
  logic::Formulas& formulas;
  const Plts& model;
  // What a `formula` or `equation` statement makes of a name, if anything.
  std::function<std::optional<logic::FormulaId>(const Word&)> defined;
  // The names that `defined` knows, for suggestions.
  std::vector<std::string> definedNames;
  // Hears of actions and labels that the model lacks.
  std::vector<Diagnostic>& notices;
  Constants constants;
  Respellings respellings;
  // The model has errors, so it may lack a label that its text has.
  bool isModelPartial = false;
  const HiddenActions* hiddenActions = nullptr;
  // What `notices` has heard of.
  std::set<std::string> noticed;
};

// Reads a formula about states or about distributions, and stops at the first word that cannot continue it.
ParsedFormula parseFormula(Scanner& scanner, FormulaContext& context);

// Adds a notice at `range` for each action or label that the model lacks, among these subformulas,
// unless it has one already. So a question hears of those in the definitions that it uses.
void noticeMissingNames(const Source& source, Range range, const std::vector<logic::FormulaId>& nodes,
                        FormulaContext& context);

// Fails if a variable for which `isBound` holds stands under an odd number of negations.
void requirePositive(const Scanner& scanner, const logic::Formulas& formulas, const ParsedFormula& formula,
                     const std::function<bool(logic::VariableId)>& isBound);

// The words that cannot name a variable or a formula.
bool isFormulaKeyword(std::string_view word);

}  // namespace pbisim::language
