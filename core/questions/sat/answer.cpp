#include "core/questions/sat/answer.hpp"

#include "core/language/documents/short_questions.hpp"
#include "core/logic/evaluator.hpp"

namespace pbisim::questions {

namespace {

SatQuestion parseFormulaOf(Arguments& arguments) {
  const language::Document& document = arguments.workspace().document;
  language::Scanner& scanner = arguments.scanner();
  const std::size_t begin = scanner.here();
  logic::Formulas formulas = document.formulas;
  language::FormulaContext context = document.formulaContext(formulas, arguments.notices());
  const logic::FormulaId root = language::parseFormula(scanner, context).id;
  std::string text(scanner.source().text(scanner.since(begin)));
  language::noticeMissingNames(
      scanner.source(), scanner.since(begin),
      formulas.below(formulas[root].free.empty() ? std::vector{root} : rootsOf(root, document.equations)),
      context);
  return {FormulaTree(std::move(formulas), document.equations, root), std::move(text), std::nullopt};
}

}  // namespace

SatQuestion parseSat(Arguments& arguments) {
  language::Scanner& scanner = arguments.scanner();
  SatQuestion question = parseFormulaOf(arguments);
  if (scanner.takeKeyword("at")) question.at = arguments.subject();
  language::takeLeadOut(scanner);
  if (!question.at) scanner.expectEnd("`&`, `|`, `at` and a state, or the end of the question");
  return question;
}

SatQuestion parseSatisfies(Arguments& arguments) {
  Subject subject = arguments.subject();
  arguments.scanner().expect("|=", "`⊨`");
  SatQuestion question = parseFormulaOf(arguments);
  question.at = std::move(subject);
  return question;
}

SatAnswer answer(Workspace& workspace, const SatQuestion& question) {
  const FormulaTree& tree = question.formula;
  const logic::Formulas& formulas = tree.formulas();
  // No formula tells bisimilar states apart, so a large one is evaluated on the quotient.
  constexpr std::uint64_t kFewSubformulas = 20;
  constexpr std::uint64_t kFewCells = 5'000'000;
  const std::uint64_t size = tree.nodes().size();
  const bool isLarge = size > kFewSubformulas && size * workspace.model.stateCount() > kFewCells;
  const Plts& model = isLarge ? workspace.bisimilarity.quotient() : workspace.model;
  const auto standIn = [&](StateId state) {
    return isLarge ? workspace.bisimilarity.classes().classOf(state) : state;
  };
  if (size * model.stateCount() > kMaxFormulaCells) {
    throw Refusal("this formula has " + counted(size, "part") + " for each of " +
                  counted(model.stateCount(), "state") + ", and the limit is " +
                  withCommas(kMaxFormulaCells) + " in all");
  }

  logic::Evaluator evaluator(model, formulas, tree.system(), workspace.progress);
  evaluator.evaluate(tree.root());
  const evidence::Claims claims = [&](logic::FormulaId formula, StateId state) {
    return evaluator.wasTrue(formula, state);
  };
  SatAnswer result{.question = question,
                   .check = evidence::verifyMeaning(model, formulas, tree.system(), tree.root(), claims,
                                                    proverOn(model, workspace.progress))};
  if (question.at)
    result.holds = evidence::satisfiesByDefinition(formulas, claims, lump(question.at->distribution, standIn),
                                                   tree.root());
  for (StateId state = 0; state < workspace.model.stateCount(); ++state) {
    if (evidence::satisfiesByDefinition(formulas, claims, pointAt(standIn(state)), tree.root()))
      result.states.push_back(state);
  }
  return result;
}

}  // namespace pbisim::questions
