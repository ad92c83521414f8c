#include "core/logic/distinguishing.hpp"

#include <catch2/catch.hpp>

#include "core/bisimulation/quotient.hpp"
#include "core/bisimulation/refinement.hpp"
#include "core/evidence/formula_checker.hpp"
#include "core/language/formulas/formula_printer.hpp"
#include "core/logic/evaluator.hpp"
#include "core/model/require.hpp"
#include "tests/core/support/definitions.hpp"
#include "tests/core/support/formulas.hpp"

using namespace pbisim;

namespace {

bool separates(const language::Document& document, logic::FormulaId formula, const StateOrDistribution& left,
               const StateOrDistribution& right) {
  logic::Evaluator evaluator(*document.model, document.formulas, document.equations);
  return evaluator.satisfies(left.distribution, formula) && !evaluator.satisfies(right.distribution, formula);
}

logic::FormulaId replaced(logic::Formulas& formulas, logic::FormulaId whole, logic::FormulaId old,
                          logic::FormulaId replacement) {
  if (whole == old) return replacement;
  std::vector<logic::FormulaId> parts = formulas[whole].parts;
  for (logic::FormulaId& part : parts) part = replaced(formulas, part, old, replacement);
  return formulas.withParts(whole, parts);
}

// Returns the number of conjuncts that it tried to drop.
int requireShort(language::Document& document, logic::FormulaId formula, const StateOrDistribution& left,
                 const StateOrDistribution& right) {
  logic::Formulas& formulas = document.formulas;
  int conjuncts = 0;
  for (const logic::FormulaId id : formulas.below({formula})) {
    std::vector<logic::FormulaId> parts = formulas[id].parts;
    sortUnique(parts);
    REQUIRE(parts.size() == formulas[id].parts.size());
    for (std::size_t at = 0; at < parts.size() && formulas[id].op == logic::Op::And; ++at, ++conjuncts) {
      std::vector<logic::FormulaId> fewer = parts;
      std::erase(fewer, parts[at]);
      REQUIRE_FALSE(separates(
          document, replaced(formulas, formula, id, formulas.junction(logic::Op::And, fewer)), left, right));
    }
  }
  return conjuncts;
}

}  // namespace

TEST_CASE("every unrelated pair gets a short formula, whose depth is the level at which it parts") {
  int conjuncts = 0;
  int sums = 0;
  for (unsigned seed = 0; seed < 150; ++seed) {
    Random random(seed);
    const std::string text = randomDocument(random, 4 + seed % 6);
    INFO("seed " << seed << "\n" << text);
    const auto document = documentOf(text);
    const Plts& model = *document->model;
    const bisimulation::Refinement refinement = bisimulation::refine(model);
    const Plts quotient = bisimulation::quotientOf(model, refinement.classes);
    for (const RelationKind kind : {RelationKind::Bisimilarity, RelationKind::Similarity}) {
      const auto parting = partingLevelsByDefinition(model, kind);
      for (int trial = 0; trial < 8; ++trial) {
        const auto subject = [&] {
          return StateOrDistribution{random.distribution(model.stateCount(), trial < 6 ? 1 : 3), trial < 6};
        };
        const StateOrDistribution left = subject();
        const StateOrDistribution right = subject();
        Index depth = 0;
        const Relation atDepth = [&](StateId s, StateId t) { return parting[s][t] > depth; };
        while (depth < 100 && liftsByDefinition(left.distribution, right.distribution, atDepth)) ++depth;

        const auto classesOf = [&](const StateOrDistribution& side) {
          return bothSupports(
              lump(side.distribution, [&](StateId state) { return refinement.classes.classOf(state); }), {});
        };
        const bisimulation::Similarity similarity(quotient, classesOf(left), classesOf(right));
        const bisimulation::Levels levels = !isEquivalence(kind)
                                                ? bisimulation::Levels(similarity, refinement.classes)
                                                : bisimulation::Levels(refinement.approximants);
        REQUIRE(holds(levels.lift(left.distribution, right.distribution)) == (depth == 100));
        if (depth == 100) continue;

        logic::Formulas formulas;
        const logic::FormulaId found =
            logic::distinguish(model, levels, left, right, formulas).value_or(logic::Formulas::kTrue);
        const std::string printed = language::printFormula(formulas, found, kNone).value_or("");
        INFO(printed);
        const logic::FormulaId formula = formulaOf(*document, printed);
        REQUIRE(separates(*document, formula, left, right));
        REQUIRE(document->formulas[formula].depth == depth);
        REQUIRE_NOTHROW(evidence::verifyDistinguishes(model, document->formulas, formula, kind,
                                                      left.distribution, right.distribution, depth));
        conjuncts += requireShort(*document, formula, left, right);
        sums += left.isState ? 0 : 1;
      }
    }
  }
  CHECK(conjuncts > 30);
  CHECK(sums > 100);
}

TEST_CASE("no formula tells bisimilar states apart") {
  int pairs = 0;
  for (unsigned seed = 0; seed < 150; ++seed) {
    Random random(seed);
    const std::string text = randomDocument(random, 7);
    const std::string typed = randomFormula(random, 4);
    INFO("seed " << seed << "\n" << text << "? sat " << typed);
    const auto document = documentOf(text);
    const logic::FormulaId formula = formulaOf(*document, typed);
    const Partition classes = bisimulation::refine(*document->model).classes;
    const logic::StateSet states =
        logic::Evaluator(*document->model, document->formulas, document->equations).statesOf(formula);
    for (StateId state = 0; state < states.size(); ++state)
      REQUIRE(states[state] == states[classes.representative(state)]);
    pairs += static_cast<int>(states.size() - classes.classCount());
  }
  CHECK(pairs > 100);
}

TEST_CASE("the checker refuses a formula that fails on either side, is too deep, or negates a move for sim") {
  const auto document = documentOf("s -a-> t");
  const auto verify = [&](const std::string& text, RelationKind kind) {
    evidence::verifyDistinguishes(*document->model, document->formulas, formulaOf(*document, text), kind,
                                  pointAt(0), pointAt(1), 1);
  };
  CHECK_NOTHROW(verify("!!<a>true", RelationKind::Bisimilarity));
  CHECK_THROWS_AS(verify("!!<a>true", RelationKind::Similarity), BadEvidence);
  for (const char* wrong : {"<b>true", "!<b>true", "<a>!<a>true"})
    CHECK_THROWS_AS(verify(wrong, RelationKind::Bisimilarity), BadEvidence);
}
