#include <catch2/catch.hpp>

#include "core/bisimulation/levels.hpp"
#include "core/bisimulation/on_the_fly.hpp"
#include "core/bisimulation/quotient.hpp"
#include "core/evidence/partition_checker.hpp"
#include "core/evidence/relation_checker.hpp"
#include "core/model/require.hpp"
#include "tests/core/support/definitions.hpp"
#include "tests/core/support/random_models.hpp"

using namespace pbisim;

namespace {

bisimulation::OnTheFlyResult search(const Plts& model, RelationKind kind, StateId s, StateId t) {
  return bisimulation::searchOnTheFly(model, kind, StateOrDistribution::of(s), StateOrDistribution::of(t),
                                      kNone)
      .value_or(bisimulation::OnTheFlyResult());
}

bisimulation::RelationProof proofOf(const Plts& model, RelationKind kind, const std::vector<Pair>& relation) {
  PairSet pairs;
  for (const Pair& pair : relation) pairs.insert(pair);
  return bisimulation::proveRelation(model, kind, relation,
                                     [&](DistributionView left, DistributionView right) {
                                       return lifting::check(left, right, pairs.asRelation());
                                     });
}

Partition regrouped(const Partition& classes, Index states, StateId moved, Index into) {
  return {states, states + 1, [&](StateId state) { return state == moved ? into : classes.classOf(state); }};
}

}  // namespace

TEST_CASE("Bisim is the definition, and Visited − NotBisim proves each yes") {
  int restarts = 0;
  int related = 0;
  for (unsigned seed = 0; seed < 120; ++seed) {
    Random random(seed);
    const std::string text = randomDocument(random, 2 + seed % 5);
    INFO("seed " << seed << "\n" << text);
    const Plts model = *documentOf(text)->model;
    for (const RelationKind kind : {RelationKind::Bisimilarity, RelationKind::Similarity}) {
      const auto levels = partingLevelsByDefinition(model, kind);
      for (Index cell = 0; cell < model.stateCount() * model.stateCount(); cell += 2) {
        const Pair pair{cell / model.stateCount(), cell % model.stateCount()};
        const bisimulation::OnTheFlyResult found = search(model, kind, pair.first, pair.second);
        REQUIRE(found.holds == (levels[pair.first][pair.second] == kNone));
        REQUIRE(found.holds == (std::count(found.relation.begin(), found.relation.end(), pair) == 1));
        REQUIRE_NOTHROW(evidence::verifyRelation(model, kind, proofOf(model, kind, found.relation)));
        restarts += found.runs > 1 ? 1 : 0;
        related += found.holds && pair.first != pair.second ? 1 : 0;
      }
    }
  }
  CHECK(restarts > 100);
  CHECK(related > 100);
}

TEST_CASE("refinement and Similarity part each pair at the level that the definition gives") {
  Index deepest = 0;
  for (unsigned seed = 0; seed < 200; ++seed) {
    Random random(seed);
    const std::string text = randomDocument(random, 1 + seed % 10);
    INFO("seed " << seed << "\n" << text);
    const Plts model = *documentOf(text)->model;
    const bisimulation::Refinement refinement = bisimulation::refine(model);
    const Plts quotient = bisimulation::quotientOf(model, refinement.classes);
    const auto bisimLevels = partingLevelsByDefinition(model, RelationKind::Bisimilarity);
    const auto simLevels = partingLevelsByDefinition(model, RelationKind::Similarity);
    for (StateId s = 0; s < model.stateCount(); ++s) {
      for (StateId t = 0; t < model.stateCount(); ++t) {
        REQUIRE(refinement.approximants.partingLevel(s, t) == bisimLevels[s][t]);
        const bisimulation::Similarity similarity(quotient, {refinement.classes.classOf(s)},
                                                  {refinement.classes.classOf(t)});
        REQUIRE(bisimulation::Levels(similarity, refinement.classes).partingLevel(s, t) == simLevels[s][t]);
      }
    }
    deepest = std::max(deepest, refinement.approximants.stableLevel());
  }
  CHECK(deepest >= 4);
}

TEST_CASE(
    "on larger models, refinement passes its checkers and agrees with Bisim, and the quotient is minimal") {
  for (unsigned seed = 0; seed < 60; ++seed) {
    Random random(seed);
    const std::string text = randomDocument(random, seed < 20 ? 14 : 10 + 2 * seed);
    INFO("seed " << seed << "\n" << text);
    const Plts model = *documentOf(text)->model;
    const bisimulation::Refinement refinement = bisimulation::refine(model);
    const Partition& classes = refinement.classes;
    REQUIRE_NOTHROW(evidence::verifyStable(model, classes));
    REQUIRE_NOTHROW(evidence::verifyCoarsest(model, classes, refinement.log));
    std::vector<Partition> levels;
    for (Index level = 0; level <= refinement.approximants.stableLevel(); ++level) {
      levels.push_back(refinement.approximants.at(level));
      REQUIRE(levels.back().classCount() == refinement.approximants.classCountAt(level));
    }
    REQUIRE_NOTHROW(evidence::verifyApproximants(model, levels));
    REQUIRE(levels.back() == classes);
    REQUIRE(bisimulation::refine(bisimulation::quotientOf(model, classes)).classes.classCount() ==
            classes.classCount());
    for (StateId t = 1; t < model.stateCount() && seed < 20; t += 3)
      REQUIRE(search(model, RelationKind::Bisimilarity, 0, t).holds ==
              (classes.classOf(0) == classes.classOf(t)));
  }
}

TEST_CASE("Bisim follows a chain that is far longer than the call stack") {
  constexpr Index kLength = 30'000;
  PltsBuilder builder;
  for (StateId state = 0; state < kLength; ++state)
    builder.addTransition(state, builder.move(builder.action("a"), pointAt(state + 1)));
  const Plts model = std::move(builder).build(StateNames(kLength + 1));
  CHECK(search(model, RelationKind::Similarity, 1, 0).relation.size() == kLength);
  CHECK(search(model, RelationKind::Bisimilarity, 1, 0).runs == 1);
  CHECK(bisimulation::refine(model).approximants.partingLevel(0, 1) == kLength);
}

TEST_CASE("the checkers refuse classes in which any one state has been moved") {
  for (unsigned seed = 0; seed < 60; ++seed) {
    Random random(seed);
    const std::string text = randomDocument(random, 8);
    INFO("seed " << seed << "\n" << text);
    const Plts model = *documentOf(text)->model;
    const bisimulation::Refinement sound = bisimulation::refine(model);
    const Partition wrong =
        regrouped(sound.classes, 8, random.below(8), random.below(sound.classes.classCount() + 1));
    if (wrong == sound.classes) continue;
    const auto verify = [&](const Partition& classes) {
      evidence::verifyStable(model, classes);
      evidence::verifyCoarsest(model, classes, sound.log);
    };
    REQUIRE_NOTHROW(verify(sound.classes));
    REQUIRE_THROWS_AS(verify(wrong), BadEvidence);

    std::vector<Partition> levels;
    for (Index level = 0; level <= sound.approximants.stableLevel(); ++level)
      levels.push_back(sound.approximants.at(level));
    REQUIRE_NOTHROW(evidence::verifyApproximants(model, levels));
    for (Partition& level : levels) {
      const Partition right = level;
      level = regrouped(right, 8, random.below(8), random.below(right.classCount() + 1));
      if (level != right) REQUIRE_THROWS_AS(evidence::verifyApproximants(model, levels), BadEvidence);
      level = right;
    }
    levels.back() = wrong;
    REQUIRE_THROWS_AS(evidence::verifyApproximants(model, levels), BadEvidence);
  }
}

TEST_CASE("no log can prove that bisimilar states differ") {
  int tried = 0;
  for (unsigned seed = 0; seed < 300; ++seed) {
    Random random(seed);
    const std::string text = randomDocument(random, 6);
    INFO("seed " << seed << "\n" << text);
    const Plts model = *documentOf(text)->model;
    bisimulation::Refinement forged = bisimulation::refine(model);
    const Partition finer = regrouped(forged.classes, 6, random.below(6), 6);
    if (finer == forged.classes) continue;
    ++tried;
    const auto interval = [&](Index size) {
      const Index begin = random.below(size + 1);
      return bisimulation::Interval{begin, begin + random.below(size + 1 - begin)};
    };
    forged.log.splitters.push_back({true, interval(6), {}});
    forged.log.splitters.push_back({false, interval(model.moveCount()), interval(model.moveCount())});
    REQUIRE_THROWS_AS(evidence::verifyCoarsest(model, finer, forged.log), BadEvidence);
  }
  CHECK(tried > 50);
}

TEST_CASE("the checker refuses a relation with a pair, a match or a weight corrupted") {
  const Plts model = *documentOf("s -a-> 1/2 x + 1/2 y\nt -a-> z\nt -b-> z\nstate w\nlabel w: p")->model;
  const auto id = [&](const char* name) { return model.stateNames().find(name); };
  const std::vector<Pair> relation{{id("s"), id("t")}, {id("x"), id("z")}, {id("y"), id("z")}};
  const bisimulation::RelationProof sound = proofOf(model, RelationKind::Similarity, relation);
  CHECK_NOTHROW(evidence::verifyRelation(model, RelationKind::Similarity, sound));
  CHECK_THROWS_AS(evidence::verifyRelation(model, RelationKind::Bisimilarity, sound), BadEvidence);
  for (const auto& corrupt : std::vector<std::function<void(bisimulation::RelationProof&)>>{
           [&](bisimulation::RelationProof& proof) {
             proof.pairs.insert({id("x"), id("w")});
           },
           [&](bisimulation::RelationProof& proof) {
             proof.pairs.insert({id("s"), id("z")});
           },
           [](bisimulation::RelationProof& proof) { proof.weights[0].pop_back(); },
           [](bisimulation::RelationProof& proof) { proof.weights.clear(); },
           [&](bisimulation::RelationProof& proof) { (proof.pairs = {}).insert(relation[0]); }}) {
    bisimulation::RelationProof proof = sound;
    corrupt(proof);
    CHECK_THROWS_AS(evidence::verifyRelation(model, RelationKind::Similarity, proof), BadEvidence);
  }
}
