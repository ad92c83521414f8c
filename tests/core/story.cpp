#include "core/logic/story.hpp"

#include <catch2/catch.hpp>

#include "core/bisimulation/refinement.hpp"
#include "core/evidence/story_checker.hpp"
#include "core/model/require.hpp"
#include "tests/core/support/formulas.hpp"

using namespace pbisim;

TEST_CASE("the checker refuses a story with a false claim, or with a step that is not a cause") {
  const auto document = documentOf(
      "s -a-> 1/2 u + 1/2 v\ns -a-> v\ns -a-> 1/3 u + 2/3 v\ns -a-> 1/4 u + 3/4 v\n"
      "t -a-> v\nt -a-> 1/3 u + 2/3 v\nt -a-> 1/4 u + 3/4 v\nu -b-> u\nstate w");
  const Plts& model = *document->model;
  const auto state = [&](const char* name) { return model.stateNames().find(name); };
  const logic::FormulaId formula = formulaOf(*document, "<a>{1/2 <b>true + 1/2 true}");
  const logic::Formulas& formulas = document->formulas;
  const auto left = StateOrDistribution::of(state("s"));
  const auto right = StateOrDistribution::of(state("t"));
  const evidence::Claims claims = evidence::verifyDistinguishes(
      model, formulas, formula, RelationKind::Bisimilarity, left.distribution, right.distribution, 2);
  const bisimulation::Refinement refinement = bisimulation::refine(model);
  const logic::Story story = logic::tellStory(model, bisimulation::Levels(refinement.approximants), formulas,
                                              formula, claims, left, right);
  const auto verify = [&](const logic::Story& told) {
    evidence::verifyStory(model, formulas, formula, claims, left, right, told);
  };
  REQUIRE(story.size() == 2);
  CHECK(story[0].replies.at(0).other.mass == Rational(1, 3));
  CHECK_NOTHROW(verify(story));

  const std::vector<std::function<void(logic::Story&)>> corruptions{
      [](logic::Story& told) { told.clear(); },
      [](logic::Story& told) { told.pop_back(); },
      [](logic::Story& told) { told.erase(told.begin()); },
      [](logic::Story& told) { told.push_back(told.back()); },
      [](logic::Story& told) { told[0].side = Side::Right; },
      [](logic::Story& told) { told[0].move = told[0].replies[0].reply; },
      [](logic::Story& told) { told[0].more = 1; },
      [](logic::Story& told) { told[0].replies.pop_back(); },
      [](logic::Story& told) { told[0].replies[1] = told[0].replies[0]; },
      [](logic::Story& told) { told[0].replies[1].reply = told[0].move; },
      [](logic::Story& told) { told[0].replies[0].other.mass = Rational(1, 4); },
      [](logic::Story& told) { told[0].replies[0].own.states.clear(); },
      [](logic::Story& told) { told[0].replies[2].targets = {logic::Formulas::kTrue}; },
      [](logic::Story& told) { told[1].formula = told[0].formula; },
      [](logic::Story& told) { told[1].other = told[1].own; },
      [](logic::Story& told) { std::swap(told[1].own, told[1].other); },
      // w cannot do b either, but t does not lead to it.
      [&](logic::Story& told) { told[1].other = state("w"); },
  };
  for (std::size_t at = 0; at < corruptions.size(); ++at) {
    INFO("corruption " << at);
    logic::Story told = story;
    corruptions[at](told);
    CHECK_THROWS_AS(verify(told), BadEvidence);
  }
}
