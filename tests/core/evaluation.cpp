#include <catch2/catch.hpp>

#include "core/evidence/characteristic_checker.hpp"
#include "core/evidence/formula_checker.hpp"
#include "core/language/formulas/formula_printer.hpp"
#include "core/logic/evaluator.hpp"
#include "core/model/require.hpp"
#include "tests/core/support/definitions.hpp"
#include "tests/core/support/formulas.hpp"

using namespace pbisim;

namespace {

unsigned bitsOf(const logic::StateSet& states) {
  unsigned bits = 0;
  for (StateId state = 0; state < states.size(); ++state) bits |= states[state] ? 1U << state : 0;
  return bits;
}

unsigned evaluate(const language::Document& document, logic::FormulaId formula) {
  logic::Evaluator evaluator(*document.model, document.formulas, document.equations);
  const unsigned states = bitsOf(evaluator.statesOf(formula));
  const evidence::Claims claims = [&](logic::FormulaId part, StateId state) {
    return evaluator.wasTrue(part, state);
  };
  REQUIRE(evidence::verifyMeaning(*document.model, document.formulas, document.equations, formula, claims) ==
          evidence::FixedPointCheck::Complete);
  return states;
}

std::string textOf(const logic::Formulas& formulas, logic::FormulaId formula) {
  return language::printFormula(formulas, formula, kNone).value_or("");
}

std::string nameOf(StateId state) { return "X" + std::to_string(state); }

}  // namespace

TEST_CASE("sat is the definition, and a printed formula reads back with the same meaning") {
  int telling = 0;
  for (unsigned seed = 0; seed < 1000; ++seed) {
    Random random(seed);
    std::string text = randomDocument(random, 3);
    const std::vector<std::string> variables =
        seed % 4 == 0 ? std::vector<std::string>{"E", "F"} : std::vector<std::string>();
    for (const std::string& variable : variables)
      text += "equation " + variable + " = " + randomFormula(random, 2, variables) + "\n";
    const std::string typed = randomFormula(random, 4, variables);
    INFO("seed " << seed << "\n" << text << "? sat " << typed);
    const auto document = documentOf(text);
    const logic::FormulaId formula = formulaOf(*document, typed);
    const unsigned states = statesByDefinition(*document, formula);
    REQUIRE(evaluate(*document, formula) == states);
    REQUIRE(evaluate(*document, formulaOf(*document, textOf(document->formulas, formula))) == states);
    telling += states != 0 && states != 7 ? 1 : 0;
  }
  CHECK(telling > 60);
}

TEST_CASE(
    "fixed points that go on from their last value agree with plain iteration, however they alternate") {
  for (unsigned seed = 0; seed < 250; ++seed) {
    Random random(seed);
    const std::string text = randomDocument(random, 9);
    std::string typed;
    for (const char* variable : {"X", "Y", "Z"})
      typed += (random.oneIn(2) ? "mu " : "nu ") + std::string(variable) + ". ";
    typed += "(<b>true & <a>X) | ([a]Y & " + randomFormula(random, 3, {"X", "Y", "Z"}) + ") | (\"p\" & <a>Z)";
    INFO("seed " << seed << "\n" << text << "? sat " << typed);
    const auto document = documentOf(text);
    REQUIRE_NOTHROW(evaluate(*document, formulaOf(*document, typed)));
  }
}

TEST_CASE("the characteristic equations and formula hold of exactly the bisimilar states") {
  for (unsigned seed = 0; seed < 100; ++seed) {
    Random random(seed);
    const std::string text = randomDocument(random, 1 + seed % 6);
    INFO("seed " << seed << "\n" << text);
    const auto document = documentOf(text);
    const Plts& model = *document->model;
    const StateId state = random.below(model.stateCount());
    const auto levels = partingLevelsByDefinition(model, RelationKind::Bisimilarity);
    unsigned bisimilar = 0;
    for (StateId other = 0; other < model.stateCount(); ++other)
      bisimilar |= levels[state][other] == kNone ? 1U << other : 0;

    logic::Formulas formulas;
    const logic::Characteristic system = logic::characteristicSystem(model, state, formulas, nameOf);
    REQUIRE_NOTHROW(evidence::verifyCharacteristic(model, formulas, system));
    std::string withEquations = text;
    for (const logic::Equation& equation : system.equations)
      withEquations += "equation " + formulas.variableName(equation.variable) + " = " +
                       textOf(formulas, equation.body) + "\n";
    const auto solved = documentOf(withEquations);
    REQUIRE(evaluate(*solved, formulaOf(*solved, nameOf(state))) == bisimilar);

    const logic::FormulaId formula =
        formulaOf(*document, textOf(formulas, logic::solveByRules(system.equations, formulas).value_or(0)));
    REQUIRE(bitsOf(logic::Evaluator(model, document->formulas, document->equations).statesOf(formula)) ==
            bisimilar);
  }
}

TEST_CASE("the checker refuses a wrong set, and a fixed point that is not the least") {
  const auto document = documentOf("s -a-> s\nstate t");
  const auto verify = [&](const std::string& text, const evidence::Claims& claims) {
    return evidence::verifyMeaning(*document->model, document->formulas, {}, formulaOf(*document, text),
                                   claims);
  };
  const evidence::Claims onlyTheLoop = [](logic::FormulaId formula, StateId state) {
    return formula == logic::Formulas::kTrue || state == 0;
  };
  CHECK_NOTHROW(verify("nu X. <a>X", onlyTheLoop));
  CHECK_THROWS_AS(verify("mu X. <a>X", onlyTheLoop), BadEvidence);
  CHECK_THROWS_AS(verify("[a]true", onlyTheLoop), BadEvidence);
}

TEST_CASE("the checker refuses equations with a conjunct missing or for another state") {
  const auto document = documentOf("s -a-> 1/2 s + 1/2 t\ns -a-> t\nt -b-> s\nlabel t: p");
  logic::Formulas formulas;
  const logic::Characteristic sound = logic::characteristicSystem(*document->model, 0, formulas, nameOf);
  const std::vector<logic::FormulaId> conjuncts = formulas[sound.equations[0].body].parts;
  REQUIRE(conjuncts.size() == 5);
  for (const logic::FormulaId dropped : conjuncts) {
    std::vector<logic::FormulaId> fewer = conjuncts;
    std::erase(fewer, dropped);
    logic::Characteristic system = sound;
    system.equations[0].body = formulas.junction(logic::Op::And, fewer);
    CHECK_THROWS_AS(evidence::verifyCharacteristic(*document->model, formulas, system), BadEvidence);
  }
  logic::Characteristic swapped = sound;
  std::swap(swapped.states[0], swapped.states[1]);
  CHECK_THROWS_AS(evidence::verifyCharacteristic(*document->model, formulas, swapped), BadEvidence);
}
