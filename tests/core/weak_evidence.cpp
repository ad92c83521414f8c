#include <catch2/catch.hpp>

#include "core/evidence/formula_checker.hpp"
#include "core/evidence/weak_classes_checker.hpp"
#include "core/logic/evaluator.hpp"
#include "core/model/require.hpp"
#include "core/questions/shared/weak_search.hpp"
#include "tests/core/support/formulas.hpp"

using namespace pbisim;

namespace {

// `mixer` needs a scheduler that tosses a coin, `before` leads to it, and the next three fall short in
// different ways.
constexpr const char* kMixers =
    "mixer -a-> x\nmixer -tau-> other\nother -a-> y\nother -tau-> mixer\nbefore -tau-> 1/2 before + 1/2 "
    "mixer\n"
    "bent -a-> 1/3 x + 2/3 y\nleaky -tau-> 1/2 mixer + 1/2 dead\ndead -tau-> dead\nx -b-> x\ny -c-> y\n"
    "marked -tau-> mixer\nlabel marked: p";

struct Mixers {
  StateId operator[](const char* name) const { return model.stateNames().find(name); }
  MoveId moveOf(const char* name) const { return model.moves((*this)[name])[0]; }

  std::unique_ptr<language::Document> document = documentOf(kMixers);
  const Plts& model = *document->model;
  weak::Solver solver{model, Variant::Weak};
  evidence::GoalChecker checker{solver.rules()};
  weak::Goal halves{solver.rules().demandOf("a"),
                    {{(*this)["x"], Rational(1, 2)}, {(*this)["y"], Rational(1, 2)}},
                    std::equal_to<>()};
};

weak::NodeValue& entryOf(weak::Valuation& valuation, StateId state, weak::Phase phase = weak::Phase::Before) {
  return *std::find_if(valuation.begin(), valuation.end(), [&](const weak::NodeValue& entry) {
    return entry.node == weak::Node{state, phase};
  });
}

template <typename Evidence>
void requireEachRefused(const Evidence& sound, const std::function<void(const Evidence&)>& verify,
                        const std::vector<std::function<void(Evidence&)>>& corruptions) {
  REQUIRE_NOTHROW(verify(sound));
  for (std::size_t at = 0; at < corruptions.size(); ++at) {
    CAPTURE(at);
    Evidence corrupted = sound;
    corruptions[at](corrupted);
    CHECK_THROWS_AS(verify(corrupted), BadEvidence);
  }
}

// Passes the evidence on, but for the call of this number, which it damages or leaves out.
class Saboteur : public weak::RefinementObserver {
 public:
  Saboteur(weak::RefinementObserver& checker, Index victim) : checker_(checker), victim_(victim) {}

  void onSure(ActionId demand, StateId target, const weak::Valuation& paths) override {
    checker_.onSure(demand, target, {paths.begin(), paths.end() - (isNext(0) ? 1 : 0)});
  }
  void onBest(ActionId demand, StateId target, const std::vector<StateId>& states,
              const weak::Valuation& valuation, const weak::Valuation* paths) override {
    checker_.onBest(demand, target, {states.begin(), states.end() - (states.size() > 1 && isNext(1) ? 1 : 0)},
                    valuation, paths);
  }
  void onVerdicts(const weak::Goal& goal, const std::vector<StateId>& states,
                  const weak::Verdicts& verdicts) override {
    if (!isNext(2)) checker_.onVerdicts(goal, states, verdicts);
  }

  // Which of the three it has struck, or kNone.
  Index struck = kNone;

 private:
  bool isNext(Index kind) {
    if (calls_++ == victim_) struck = kind;
    return calls_ == victim_ + 1;
  }

  weak::RefinementObserver& checker_;
  Index victim_;
  Index calls_ = 0;
};

}  // namespace

TEST_CASE("the checker refuses verdicts about weak transitions whose flows, values or shortcuts are false") {
  Mixers at;
  const std::vector<StateId> states{at["mixer"], at["before"], at["bent"], at["leaky"], at["marked"]};
  const weak::Verdicts sound = at.solver.decide(at.halves, states);
  REQUIRE(sound.meets == std::vector{true, true, false, false, false});
  REQUIRE((sound.flows.size() == 1 && sound.bounds.size() == 1 && sound.shortcuts.size() == 1));
  using V = weak::Verdicts;
  requireEachRefused<V>(
      sound, [&](const V& verdicts) { at.checker.verifyVerdicts(at.halves, states, verdicts); },
      {[](V& v) { v.meets[0] = false; }, [](V& v) { v.meets[2] = true; }, [](V& v) { v.meets.pop_back(); },
       [](V& v) { v.flows.clear(); }, [](V& v) { v.flows[0].uses.pop_back(); },
       [](V& v) { v.flows[0].uses[0].amount = 1; },
       [&](V& v) { v.flows[0].uses[0].move = at.moveOf("bent"); },
       [&](V& v) { v.flows[0].start = at["bent"]; },
       [](V& v) { std::swap(v.flows[0].stops[0].place, v.flows[0].stops[1].place); },
       [](V& v) { v.flows[0].stops[0].node.phase = weak::Phase::Before; },
       // A scheduler that is sound, but for other weights.
       [&](V& v) {
         v.flows[0] = {at["mixer"],
                       {{{at["mixer"], weak::Phase::Before}, at.moveOf("mixer"), 1}},
                       {{{at["x"], weak::Phase::After}, 0, 1}}};
       },
       [](V& v) { v.bounds.clear(); },
       [](V& v) {
         v.bounds[0].prices.ofTarget = {0, 1};
       },
       [](V& v) { v.bounds[0].valuation.pop_back(); },
       [](V& v) { v.bounds[0].valuation.push_back(v.bounds[0].valuation[0]); },
       [](V& v) { std::reverse(v.bounds[0].valuation.begin(), v.bounds[0].valuation.end()); },
       [&](V& v) { entryOf(v.bounds[0].valuation, at["bent"]).value = Rational(1, 4); },
       [&](V& v) { entryOf(v.bounds[0].valuation, at["bent"]).value = Rational(2, 5); },
       [&](V& v) { entryOf(v.bounds[0].valuation, at["before"]).lostIn = 1; },
       [&](V& v) { entryOf(v.bounds[0].valuation, at["dead"]).lostIn = kNone; },
       [&](V& v) { entryOf(v.bounds[0].valuation, at["x"], weak::Phase::After).value = 0; },
       [](V& v) { v.shortcuts.clear(); }, [](V& v) { v.shortcuts[0].move = kNone; },
       [&](V& v) { v.shortcuts[0].move = at.moveOf("marked"); },
       // A loop proves nothing, a step may not risk failure, and a change of labels ends a transition.
       [&](V& v) {
         v.shortcuts.push_back({at["dead"], at.moveOf("dead")});
       },
       [&](V& v) {
         v.shortcuts.push_back({at["leaky"], at.moveOf("leaky")});
       },
       [&](V& v) {
         v.shortcuts.push_back({at["marked"], at.moveOf("marked")});
       },
       [&](V& v) {
         v.shortcuts.push_back({at["bent"], at.moveOf("bent")});
       }});
}

TEST_CASE("the checker of weak classes notices any piece of evidence that is damaged or missing") {
  const auto document = documentOf(
      std::string(kMixers) + "\nfair -a-> 1/2 x + 1/2 y\ntwin -a-> 1/2 x + 1/2 y\nodd -a-> 1/5 x + 4/5 y");
  const Plts& model = *document->model;
  weak::Solver solver(model, Variant::Weak);
  std::set<Index> struck;
  for (const weak::Order order : {weak::Order::Plain, weak::Order::Quick}) {
    for (Index victim = 0;; ++victim) {
      CAPTURE(victim);
      evidence::WeakClassesChecker checker(solver.rules());
      Saboteur saboteur(checker, victim);
      try {
        checker.verify(weak::refine(solver, order, saboteur).value().partition());
      } catch (const BadEvidence&) {
        REQUIRE(saboteur.struck != kNone);
        struck.insert(saboteur.struck);
        continue;
      }
      CAPTURE(saboteur.struck);
      // Only a proof about a block that was split afterwards can be missed.
      REQUIRE((saboteur.struck == kNone || saboteur.struck == 2));
      if (saboteur.struck != kNone) continue;
      CHECK_THROWS_AS(checker.verify(Partition(model.stateCount(), 1, [](StateId) { return 0; })),
                      BadEvidence);
      CHECK_THROWS_AS(checker.verify(Partition(model.stateCount(), model.stateCount(),
                                               [](StateId state) { return state; })),
                      BadEvidence);
      break;
    }
  }
  CHECK(struck.size() == 3);
}

TEST_CASE("the formula checkers refuse false claims about weak modalities, and a prover that lies") {
  Mixers at;
  const evidence::Prover honest = questions::proverOn(at.model, nullptr);
  const evidence::Prover liar = [&](Variant variant, const weak::Goal& goal,
                                    const std::vector<StateId>& states) {
    weak::Verdicts verdicts = honest(variant, goal, states);
    verdicts.meets.flip();
    return verdicts;
  };
  const logic::Formulas& formulas = at.document->formulas;
  for (const char* text : {"<<a>>{1/2 <b>true + 1/2 <c>true}", "<mix a>_1/3 <b>true", "[[a]]<b>true"}) {
    CAPTURE(text);
    const logic::FormulaId root = formulaOf(*at.document, text);
    logic::Evaluator evaluator(at.model, formulas, at.document->equations);
    evaluator.evaluate(root);
    const auto verify = [&](StateId wrong, const evidence::Prover& prover) {
      const evidence::Claims claims = [&](logic::FormulaId id, StateId state) {
        return evaluator.wasTrue(id, state) != (id == root && state == wrong);
      };
      return evidence::verifyMeaning(at.model, formulas, {}, root, claims, prover);
    };
    CHECK_NOTHROW(verify(kNone, honest));
    CHECK_THROWS_AS(verify(kNone, liar), BadEvidence);
    for (const StateId state : allStatesOf(at.model)) CHECK_THROWS_AS(verify(state, honest), BadEvidence);
  }

  const auto distinguishes = [&](const char* text, const char* left, const char* right) {
    const logic::FormulaId root = formulaOf(*at.document, text);
    evidence::verifyDistinguishes(at.model, formulas, root, RelationKind::Bisimilarity, pointAt(at[left]),
                                  pointAt(at[right]), formulas[root].depth, Variant::Weak, honest);
  };
  CHECK_NOTHROW(distinguishes("<<a>>true", "mixer", "leaky"));
  CHECK_THROWS_AS(distinguishes("<<a>>true", "leaky", "mixer"), BadEvidence);
  CHECK_THROWS_AS(distinguishes("<<a>>true", "mixer", "before"), BadEvidence);
  CHECK_THROWS_AS(distinguishes("<a>true", "mixer", "before"), BadEvidence);

  PairSet pairs;
  pairs.insert({at["x"], at["y"]});
  CHECK(evidence::CheckedSolver(at.model, Variant::Weak, honest)
            .failingPairs(RelationKind::Similarity, pairs)
            .size() == 1);
  CHECK_THROWS_AS(
      evidence::CheckedSolver(at.model, Variant::Weak, liar).failingPairs(RelationKind::Similarity, pairs),
      BadEvidence);
}
