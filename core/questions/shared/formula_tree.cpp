#include "core/questions/shared/formula_tree.hpp"

#include "core/language/formulas/formula_parser.hpp"
#include "core/model/require.hpp"

namespace pbisim::questions {

std::vector<logic::FormulaId> rootsOf(logic::FormulaId root, const logic::EquationSystem& system) {
  std::vector<logic::FormulaId> roots{root};
  for (const logic::Equation& equation : system) roots.push_back(equation.body);
  return roots;
}

FormulaTree::FormulaTree(logic::Formulas formulas, logic::EquationSystem system, logic::FormulaId root)
    : formulas_(std::move(formulas)), system_(std::move(system)), root_(root) {
  if (formulas_[root].free.empty()) system_.clear();
  nodes_ = formulas_.below(rootsOf(root, system_));
}

FormulaTree FormulaTree::fromText(const Plts& model, const std::string& text) {
  const language::Source source(text);
  language::Scanner scanner(source, {0, source.text().size()});
  logic::Formulas formulas;
  std::vector<language::Diagnostic> notices;
  language::FormulaContext context{formulas, model, nullptr, {}, notices};
  try {
    const logic::FormulaId root = language::parseFormula(scanner, context).id;
    scanner.expectEnd();
    require(notices.empty(), "a formula names an action or label that the model lacks");
    return {std::move(formulas), {}, root};
  } catch (const language::InputError& error) {
    throw BadEvidence(std::string("a formula does not read back: ") + error.what());
  }
}

}  // namespace pbisim::questions
