#include "core/questions/characterise/answer.hpp"

#include <set>

#include "core/evidence/characteristic_checker.hpp"
#include "core/language/formulas/formula_printer.hpp"
#include "core/language/text/characters.hpp"
#include "core/logic/evaluator.hpp"
#include "core/model/require.hpp"

namespace pbisim::questions {

namespace {

// X_s, with `_` for each sign that a bare name cannot hold, and primes to keep the names apart.
std::string variableFor(std::string_view state, std::set<std::string>& taken) {
  std::string name = "X_";
  for (std::string_view rest = state; !rest.empty();
       rest.remove_prefix(language::firstCharacter(rest).length)) {
    const language::Character next = language::firstCharacter(rest);
    const bool isKept =
        language::isNameCharacter(next.code) || rest.find_first_not_of('\'') == std::string_view::npos;
    name += isKept ? rest.substr(0, next.length) : "_";
  }
  while (!taken.insert(name).second) name += '\'';
  return name;
}

// The formula is model-checked, and must hold of the state's class and of no other.
void verifyOnQuotient(Workspace& workspace, const FormulaTree& tree, StateId state) {
  logic::Evaluator evaluator(workspace.bisimilarity.quotient(), tree.formulas(), tree.system(),
                             workspace.progress);
  const logic::StateSet& states = evaluator.statesOf(tree.root());
  require(states[workspace.bisimilarity.classes().classOf(state)] &&
              std::count(states.begin(), states.end(), true) == 1,
          "the characteristic formula does not hold of exactly the bisimilar states");
}

void requireFewConjuncts(Workspace& workspace, StateId state) {
  const std::uint64_t conjuncts = logic::characteristicConjuncts(workspace.model, state);
  if (conjuncts <= kMaxCharacteristicConjuncts) return;
  Bisimilarity& bisimilarity = workspace.bisimilarity;
  const bool doesQuotientFit =
      logic::characteristicConjuncts(bisimilarity.quotient(), bisimilarity.classes().classOf(state)) <=
      kMaxCharacteristicConjuncts;
  throw Refusal("the equations would have " + withCommas(conjuncts) + " conjuncts, and the limit is " +
                withCommas(kMaxCharacteristicConjuncts) +
                (doesQuotientFit
                     ? "; minimise the model first, and they will fit"
                     : ". Even the quotient's are too many. `classes` lists the states that they "
                       "would hold of, and `bisim s t` gives a formula that tells two states apart"));
}

}  // namespace

CharacteriseAnswer answer(Workspace& workspace, const CharacteriseQuestion& question) {
  const Plts& model = workspace.model;
  requireFewConjuncts(workspace, question.state);
  CharacteriseAnswer result{question.state};
  std::set<std::string> taken;
  result.system = logic::characteristicSystem(model, question.state, result.formulas, [&](StateId state) {
    return variableFor(model.stateNames()[state], taken);
  });
  evidence::verifyCharacteristic(model, result.formulas, result.system);
  const Partition& classes = workspace.bisimilarity.classes();
  for (StateId state = 0; state < model.stateCount(); ++state) {
    if (classes.classOf(state) == classes.classOf(question.state)) result.states.push_back(state);
  }

  logic::Formulas rewritten = result.formulas;
  const std::optional<logic::FormulaId> solved = logic::solveByRules(result.system.equations, rewritten);
  std::optional<std::string> text =
      solved ? language::printFormula(rewritten, *solved, kMaxCharacteristicBytes) : std::nullopt;
  if (!text) return result;
  FormulaTree tree = FormulaTree::fromText(model, *text);
  verifyOnQuotient(workspace, tree, question.state);
  result.formula = {std::move(*text), std::move(tree)};
  return result;
}

}  // namespace pbisim::questions
