#include <catch2/catch.hpp>

#include "core/evidence/end_component_checker.hpp"
#include "core/evidence/weak_classes_checker.hpp"
#include "core/model/limits.hpp"
#include "core/model/plts_builder.hpp"
#include "core/model/require.hpp"
#include "core/questions/weak/own_relation.hpp"
#include "core/weak/end_components.hpp"
#include "tests/core/support/definitions.hpp"
#include "tests/core/support/weak_definitions.hpp"

using namespace pbisim;

namespace {

constexpr std::array kFreer{Variant::Combined, Variant::Weak};
constexpr std::array kBothKinds{RelationKind::Bisimilarity, RelationKind::Similarity};

struct Asked {
  explicit Asked(const std::string& text)
      : document(documentOf(text)),
        model(*document->model),
        bisimilarity(document->model, nullptr),
        workspace{model, *document, bisimilarity, progress} {}

  questions::WeakComparisonAnswer compare(RelationKind kind, Variant variant, const StateOrDistribution& left,
                                          const StateOrDistribution& right) {
    const questions::ComparisonQuestion question{kind, {questions::Subject{left}, questions::Subject{right}}};
    return questions::answer(workspace,
                             questions::WithVariant<questions::ComparisonQuestion>{question, variant});
  }

  std::unique_ptr<language::Document> document;
  const Plts& model;
  Progress progress;
  questions::Bisimilarity bisimilarity;
  questions::Workspace workspace;
};

Partition weakClassesOf(const Plts& model, Variant variant, weak::Order order) {
  weak::Solver solver(model, variant);
  evidence::WeakClassesChecker checker(solver.rules());
  Partition classes = weak::refine(solver, order, checker).value().partition();
  checker.verify(classes);
  return classes;
}

bool refines(const Partition& finer, const Partition& coarser, Index states) {
  for (StateId state = 0; state < states; ++state) {
    if (coarser.classOf(state) != coarser.classOf(finer.representative(state))) return false;
  }
  return true;
}

// Milner's double arrows as ordinary transitions. A step that changes the labels ends one.
Plts saturated(const Plts& model) {
  PltsBuilder builder;
  for (const StateId start : allStatesOf(model)) {
    for (const LabelId label : model.labels(start))
      builder.addLabel(start, builder.label(model.labelNames()[label]));
    std::vector<std::pair<StateId, std::string>> reached{{start, ""}};
    for (std::size_t next = 0; next < reached.size(); ++next) {
      const auto [state, done] = reached[next];
      builder.addTransition(start, builder.move(builder.action(done), pointAt(state)));
      if (model.labelSet(state) != model.labelSet(start)) continue;
      for (const MoveId move : model.moves(state)) {
        const std::string& action = model.actionNames()[model.action(move)];
        const bool isSilent = action.empty() || action == "tau";
        const std::pair step(model.target(move)[0].state, isSilent ? done : action);
        if ((isSilent || done.empty()) && std::count(reached.begin(), reached.end(), step) == 0)
          reached.push_back(step);
      }
    }
  }
  return std::move(builder).build(model.stateNames());
}

}  // namespace

TEST_CASE("combined and weak classes are those of the definition, in either order of splitters") {
  Index merged = 0;
  for (unsigned seed = 0; seed < 60; ++seed) {
    Random random(seed);
    const std::string text = randomWeakDocument(random, 3 + random.below(4));
    CAPTURE(text);
    Asked asked(text);
    for (const Variant variant : kFreer) {
      const PairSet expected = greatestByDefinition(asked.model, RelationKind::Bisimilarity, variant);
      const Partition classes = weakClassesOf(asked.model, variant, weak::Order::Plain);
      REQUIRE(classes == weakClassesOf(asked.model, variant, weak::Order::Quick));
      for (const StateId s : allStatesOf(asked.model)) {
        for (const StateId t : allStatesOf(asked.model))
          REQUIRE((classes.classOf(s) == classes.classOf(t)) == expected.contains({s, t}));
      }
      merged += asked.bisimilarity.classes().classCount() - classes.classCount();
    }
  }
  CHECK(merged > 50);
}

TEST_CASE(
    "each combined or weak yes has a relation of the definition, and each no a formula that separates") {
  Index formulas = 0;
  for (unsigned seed = 0; seed < 24; ++seed) {
    Random random(seed + 100'000);
    const std::string text = randomWeakDocument(random, 3 + random.below(3));
    Asked asked(text);
    const Variant variant = kFreer.at(seed % 3 == 0 ? 0 : 1);
    const RelationKind kind = kBothKinds.at(seed % 2);
    const PairSet expected = greatestByDefinition(asked.model, kind, variant);
    for (const StateId s : allStatesOf(asked.model)) {
      for (const StateId t : allStatesOf(asked.model)) {
        CAPTURE(text, seed, s, t);
        const auto answer =
            asked.compare(kind, variant, StateOrDistribution::of(s), StateOrDistribution::of(t));
        const auto* no = std::get_if<questions::WeakComparisonAnswer::No>(&answer.verdict);
        REQUIRE((no == nullptr) == expected.contains({s, t}));
        if (no == nullptr) {
          const PairSet& pairs = std::get<questions::WeakComparisonAnswer::Yes>(answer.verdict).pairs.value();
          REQUIRE(pairs.contains({s, t}));
          REQUIRE(answersByDefinition(asked.model, kind, variant, pairs.asRelation(), pairs.pairs().back()));
          continue;
        }
        const questions::FormulaTree& tree = no->formula.value().tree;
        const unsigned states = weakStatesByDefinition(asked.model, tree.formulas(), tree.root());
        REQUIRE(((states >> s) & 1U) > ((states >> t) & 1U));
        ++formulas;
      }
    }
  }
  CHECK(formulas > 100);
}

TEST_CASE("a large model, which is worked on through its quotients, gives the verdicts of a small one") {
  std::string padding;
  for (Index count = 0; count < kMaxStatesInWeakSteps; ++count)
    padding += "state idle" + std::to_string(count) + "\n";
  // With this, the silent end components are worth merging.
  std::string ring;
  for (Index at = 0; at < kMaxStatesInWeakSteps; ++at)
    ring += "r" + std::to_string(at) + " -tau-> r" + std::to_string((at + 1) % kMaxStatesInWeakSteps) + "\n";
  for (unsigned seed = 0; seed < 24; ++seed) {
    Random random(seed + 600'000);
    const std::string text = randomWeakDocument(random, 7, seed % 4 == 3 ? 1 : 3);
    Asked small(text);
    Asked large(text + (seed % 5 < 2 ? padding : ring));
    const Variant variant = kFreer.at(seed % 3 == 0 ? 0 : 1);
    for (const RelationKind kind : kBothKinds) {
      for (int round = 0; round < 5; ++round) {
        const auto left = StateOrDistribution::of(random.below(7));
        const auto right = StateOrDistribution::of(random.below(7));
        CAPTURE(text, seed, left.state(), right.state());
        REQUIRE(large.compare(kind, variant, left, right).verdict.index() ==
                small.compare(kind, variant, left, right).verdict.index());
      }
    }
  }
}

TEST_CASE(
    "silent end components are the states that can surely get to each other, and no others pass the "
    "checker") {
  Index merged = 0;
  for (unsigned seed = 0; seed < 60; ++seed) {
    Random random(seed + 700'000);
    std::string text = "state 0, 1, 2, 3, 4\n" + std::string(seed % 3 == 0 ? "label 4: p\n" : "");
    for (Index move = 0; move < 8; ++move)
      text += transitionLine(move % 5, move == 7 ? "a" : "tau", random.distribution(5, 2));
    CAPTURE(text);
    const Asked asked(text);
    const weak::Rules rules(asked.model, Variant::Weak);
    const Partition components = weak::silentEndComponents(rules);
    evidence::verifyEndComponents(rules, components);
    const auto reaches = [&](StateId from, StateId to) {
      return asked.model.labelSet(from) == asked.model.labelSet(to) &&
             meetsByDefinition(asked.model, Variant::Weak, from, "tau", pointAt(to), std::equal_to<>());
    };
    for (StateId s = 0; s < 5; ++s) {
      for (StateId t = 0; t < s; ++t) {
        const bool areTogether = components.classOf(s) == components.classOf(t);
        REQUIRE(areTogether == (reaches(s, t) && reaches(t, s)));
        const Partition joined(5, 5, [&](StateId state) {
          return components.classOf(components.classOf(state) == components.classOf(s) ? t : state);
        });
        if (!areTogether) REQUIRE_THROWS_AS(evidence::verifyEndComponents(rules, joined), BadEvidence);
        merged += areTogether ? 1 : 0;
      }
    }
  }
  CHECK(merged > 30);
}

TEST_CASE("distributions are weakly related exactly if the relation lifts to them") {
  for (unsigned seed = 0; seed < 24; ++seed) {
    Random random(seed + 200'000);
    const std::string text = randomWeakDocument(random, 4);
    CAPTURE(text, seed);
    Asked asked(text);
    const RelationKind kind = kBothKinds.at(seed % 2);
    const PairSet expected = greatestByDefinition(asked.model, kind, Variant::Weak);
    for (int round = 0; round < 4; ++round) {
      const StateOrDistribution left{random.distribution(4, 3)};
      const StateOrDistribution right{random.distribution(4, 3)};
      const auto answer = asked.compare(kind, Variant::Weak, left, right);
      const auto* no = std::get_if<questions::WeakComparisonAnswer::No>(&answer.verdict);
      REQUIRE((no == nullptr) ==
              liftsByDefinition(left.distribution, right.distribution, expected.asRelation()));
      if (no != nullptr) REQUIRE(no->formula.value().story.excess);
    }
  }
}

TEST_CASE("strong implies combined implies weak, and a model is related to its quotient") {
  for (unsigned seed = 0; seed < 60; ++seed) {
    Random random(seed + 300'000);
    const Index states = 5 + random.below(15);
    const std::string text = randomWeakDocument(random, states);
    CAPTURE(text);
    Asked asked(text);
    REQUIRE(refines(asked.bisimilarity.classes(), asked.bisimilarity.classes(Variant::Combined), states));
    REQUIRE(refines(asked.bisimilarity.classes(Variant::Combined), asked.bisimilarity.classes(Variant::Weak),
                    states));
    for (const Variant variant : kFreer) {
      const Partition& classes = asked.bisimilarity.classes(variant);
      const Partition both = weakClassesOf(sideBySide(asked.model, asked.bisimilarity.minimised(variant)),
                                           variant, weak::Order::Quick);
      REQUIRE(both.classCount() == classes.classCount());
      for (const StateId state : allStatesOf(asked.model))
        REQUIRE(both.classOf(state) == both.classOf(states + classes.classOf(state)));
    }
  }
}

TEST_CASE("without probabilities, weak bisimilarity is Milner's and combined bisimilarity is strong") {
  for (unsigned seed = 0; seed < 80; ++seed) {
    Random random(seed + 400'000);
    const std::string text = randomWeakDocument(random, 3 + random.below(25), 1);
    CAPTURE(text);
    Asked asked(text);
    const weak::Order order = seed % 2 == 0 ? weak::Order::Plain : weak::Order::Quick;
    REQUIRE(weakClassesOf(asked.model, Variant::Weak, order) ==
            bisimulation::refine(saturated(asked.model)).classes);
    REQUIRE(weakClassesOf(asked.model, Variant::Combined, order) == asked.bisimilarity.classes());
  }
}

TEST_CASE("the user's own weak relation fails where the definition does, and its repair is one") {
  for (unsigned seed = 0; seed < 30; ++seed) {
    Random random(seed + 500'000);
    const std::string text = randomWeakDocument(random, 4);
    CAPTURE(text, seed);
    Asked asked(text);
    const Variant variant = kFreer.at(seed % 3 == 0 ? 0 : 1);
    const RelationKind kind = kBothKinds.at(seed % 2);
    PairSet pairs;
    for (int count = 0; count < 4; ++count) pairs.insert({random.below(4), random.below(4)});
    const auto failingIn = [&](const PairSet& relation) {
      std::vector<Pair> failing = relation.pairs();
      std::erase_if(failing, [&](Pair pair) {
        return answersByDefinition(asked.model, kind, variant, relation.asRelation(), pair);
      });
      return failing;
    };
    const auto answer = questions::answer(
        asked.workspace,
        questions::WithVariant<questions::OwnRelationQuestion>{{kind, {"R", nullptr, &pairs}}, variant});
    REQUIRE((answer.failure ? answer.failure->failing : std::vector<Pair>()) == failingIn(pairs));
    if (!answer.failure) continue;
    const bisimulation::RelationRepair& repair = answer.failure->repair;
    REQUIRE(failingIn(repair.repaired).empty());
    const PairSet greatest = greatestByDefinition(asked.model, kind, variant);
    for (const Pair& pair : pairs.pairs()) REQUIRE(repair.repaired.contains(pair) == greatest.contains(pair));
  }
}
