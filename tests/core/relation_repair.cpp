#include <catch2/catch.hpp>

#include "core/bisimulation/levels_on_demand.hpp"
#include "core/bisimulation/quotient.hpp"
#include "core/bisimulation/refinement.hpp"
#include "core/bisimulation/relation_repair.hpp"
#include "core/evidence/violation_checker.hpp"
#include "core/model/require.hpp"
#include "tests/core/support/definitions.hpp"
#include "tests/core/support/random_models.hpp"

using namespace pbisim;

namespace {

bool passesByDefinition(const Plts& model, RelationKind kind, const PairSet& relation, Pair pair) {
  for (const bisimulation::Attack& attack : bisimulation::attacksAt(model, kind, pair)) {
    const auto answers = [&](MoveId reply) {
      const auto [left, right] = attack.with(reply);
      return liftsByDefinition(model.target(left), model.target(right), relation.asRelation());
    };
    if (std::none_of(attack.replies.begin(), attack.replies.end(), answers)) return false;
  }
  return model.labelSet(pair.first) == model.labelSet(pair.second);
}

}  // namespace

TEST_CASE("a pair has a violation exactly when it breaks the definition, and a repair leaves none",
          "[repair]") {
  for (unsigned seed = 0; seed < 300; ++seed) {
    Random random(seed);
    const std::string text = randomDocument(random, 3 + seed % 5);
    INFO("seed " << seed << "\n" << text);
    const auto document = documentOf(text);
    const Plts& model = *document->model;
    const RelationKind kind = seed % 2 == 0 ? RelationKind::Bisimilarity : RelationKind::Similarity;
    PairSet relation;
    for (Index pairs = 1 + random.below(12); pairs > 0; --pairs)
      relation.insert({random.below(model.stateCount()), random.below(model.stateCount())});

    const auto partsAt = partingLevelsByDefinition(model, kind);
    std::vector<Pair> unrelated;
    for (const Pair& pair : relation.pairs()) {
      const std::optional<bisimulation::Violation> violation =
          bisimulation::findViolation(model, kind, relation.asRelation(), pair);
      REQUIRE(violation.has_value() != passesByDefinition(model, kind, relation, pair));
      if (violation) evidence::verifyViolation(model, kind, relation.asRelation(), *violation);
      if (partsAt[pair.first][pair.second] != kNone) unrelated.push_back(pair);
    }

    const bisimulation::Refinement refinement = bisimulation::refine(model);
    const Plts quotient = bisimulation::quotientOf(model, refinement.classes);
    bisimulation::LevelsOnDemand source = isEquivalence(kind)
                                              ? bisimulation::LevelsOnDemand(refinement.approximants)
                                              : bisimulation::LevelsOnDemand(quotient, refinement.classes);
    const bisimulation::Levels levels = source.knowing(relation.pairs());
    const bisimulation::RelationRepair repair = bisimulation::repairRelation(model, levels, relation.pairs());
    REQUIRE(repair.removed == unrelated);
    REQUIRE(repair.repaired.size() == relation.size() - unrelated.size() + repair.added.size());
    for (const Pair& pair : repair.repaired.pairs())
      REQUIRE(passesByDefinition(model, kind, repair.repaired, pair));
    REQUIRE(
        bisimulation::repairRelation(model, source.knowing(repair.repaired.pairs()), repair.repaired.pairs())
            .added.empty());
    evidence::verifyRefutation(model, kind, unrelated,
                               bisimulation::refute(model, source.knowing(unrelated), unrelated));
  }
}

TEST_CASE("a fault is refused if a cut is missing or wrong, or rests on a pair that is not refuted",
          "[repair]") {
  const auto document = documentOf("s -a-> u\nt -a-> v\nu -b-> u");
  const Plts& model = *document->model;
  const auto state = [&](const char* name) { return model.stateNames().find(name); };
  const Pair pair{state("s"), state("t")};
  const SidedMove move{Side::Left, model.moves(pair.first)[0]};
  const bisimulation::Violation violation{pair, move, {{{state("u")}}}};
  const bisimulation::Violation deeper{{state("u"), state("v")},
                                       SidedMove{Side::Left, model.moves(state("u"))[0]}};
  const Relation none = [](StateId, StateId) { return false; };
  const Relation all = [](StateId, StateId) { return true; };
  const RelationKind kind = RelationKind::Similarity;
  CHECK_NOTHROW(evidence::verifyRefutation(model, kind, {pair}, {deeper, violation}));
  CHECK_THROWS_AS(evidence::verifyRefutation(model, kind, {pair}, {violation, deeper}), BadEvidence);
  CHECK_THROWS_AS(evidence::verifyRefutation(model, kind, {pair}, {deeper}), BadEvidence);
  CHECK_THROWS_AS(evidence::verifyViolation(model, kind, all, violation), BadEvidence);
  CHECK_THROWS_AS(evidence::verifyViolation(model, kind, none, {pair, move}), BadEvidence);
  CHECK_THROWS_AS(evidence::verifyViolation(model, kind, none, {pair}), BadEvidence);
  CHECK_THROWS_AS(evidence::verifyViolation(model, kind, none, {pair, deeper.move}), BadEvidence);
}
