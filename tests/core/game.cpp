#include <catch2/catch.hpp>

#include "core/bisimulation/quotient.hpp"
#include "core/bisimulation/refinement.hpp"
#include "core/game/strategy.hpp"
#include "tests/core/support/definitions.hpp"
#include "tests/core/support/random_models.hpp"

using namespace pbisim;

namespace {

struct Arena {
  Arena(const std::string& text, RelationKind played) : document(documentOf(text)), kind(played) {}

  game::Game gameAt(StateId s, StateId t) const {
    return {model, kind, StateOrDistribution::of(s), StateOrDistribution::of(t)};
  }
  StateId state(const char* name) const { return model.stateNames().find(name); }
  game::Strategy strategy() const {
    return game::Strategy(isEquivalence(kind) ? bisimulation::LevelsOnDemand(refinement.approximants)
                                              : bisimulation::LevelsOnDemand(quotient, refinement.classes));
  }

  std::unique_ptr<language::Document> document;
  RelationKind kind;
  const Plts& model = *document->model;
  bisimulation::Refinement refinement = bisimulation::refine(model);
  Plts quotient = bisimulation::quotientOf(model, refinement.classes);
};

template <typename Items>
auto anyOf(Random& random, const Items& items) {
  return items[random.below(countOf(items))];
}

// Fills random cells as far as they go.
Coupling randomCoupling(Random& random, DistributionView from, DistributionView to) {
  Distribution left(from.begin(), from.end());
  Distribution right(to.begin(), to.end());
  Coupling weights;
  while (!left.empty()) {
    Mass& row = left[random.below(countOf(left))];
    Mass& column = right[random.below(countOf(right))];
    weights.push_back({row.state, column.state, std::min(row.probability, column.probability)});
    row.probability -= weights.back().mass;
    column.probability -= weights.back().mass;
    normalise(left);
    normalise(right);
  }
  return weights;
}

game::Ply randomPly(Random& random, const game::Game& game) {
  const game::Position& position = game.position();
  if (position.phase == game::Phase::Attack)
    return SidedMove(
        anyOf(random, bisimulation::attacksAt(game.model(), game.kind(), position.pair.value())));
  if (position.phase == game::Phase::Pick) {
    const Weight weight = anyOf(random, position.defence.value().coupling);
    return Pair(weight.from, weight.to);
  }
  const MoveId reply = anyOf(random, game.replies());
  const auto [left, right] = game.toCouple(reply);
  return game::Defence{reply, randomCoupling(random, left, right)};
}

// The fewest attacks that win from the game's pair: the approximants, with the pairs before it kept related.
Index attacksByDefinition(const game::Game& game) {
  const Plts& model = game.model();
  const Pair here = game.position().pair.value();
  const PairSet visited = game.visited();
  const Index n = model.stateCount();
  std::vector<bool> related(std::size_t{n} * n);
  for (Index at = 0; at < n * n; ++at) related[at] = model.labelSet(at / n) == model.labelSet(at % n);
  for (Index round = 1;; ++round) {
    const std::vector<bool> before = related;
    const Relation relation = [&](StateId s, StateId t) { return before[s * n + t]; };
    for (Index at = 0; at < n * n; ++at) {
      const Pair pair{at / n, at % n};
      if (!before[at] || (pair != here && visited.contains(pair))) continue;
      for (const bisimulation::Attack& attack : bisimulation::attacksAt(model, game.kind(), pair)) {
        const auto answers = [&](MoveId reply) {
          const auto [left, right] = attack.with(reply);
          return liftsByDefinition(model.target(left), model.target(right), relation);
        };
        if (std::none_of(attack.replies.begin(), attack.replies.end(), answers)) related[at] = false;
      }
    }
    if (!related[here.first * n + here.second]) return round;
    if (related == before) return kNone;
  }
}

Index attacksIn(const game::Game& game) {
  const auto isAttack = [](const game::Ply& ply) { return std::holds_alternative<SidedMove>(ply); };
  return static_cast<Index>(std::count_if(game.plies().begin(), game.plies().end(), isAttack));
}

// Runs `test` on seeded models, in both variants of the game.
void forEachArena(unsigned seeds, const std::function<void(Random&, const Arena&)>& test) {
  for (unsigned seed = 0; seed < seeds; ++seed) {
    Random random(seed);
    const std::string text = randomDocument(random, 3 + seed % 5);
    for (const RelationKind kind : {RelationKind::Bisimilarity, RelationKind::Similarity}) {
      INFO("seed " << seed << (!isEquivalence(kind) ? ", simulation\n" : "\n") << text);
      test(random, Arena(text, kind));
    }
  }
}

}  // namespace

TEST_CASE("the attacker wins exactly where the states are not related, in as many rounds as their level",
          "[game]") {
  Index longest = 0;
  forEachArena(100, [&](Random&, const Arena& arena) {
    const auto levels = partingLevelsByDefinition(arena.model, arena.kind);
    game::Strategy strategy = arena.strategy();
    for (StateId s = 0; s < arena.model.stateCount(); ++s) {
      for (StateId t = 0; t < arena.model.stateCount(); ++t) {
        game::Game game = arena.gameAt(s, t);
        while (!game.position().isOver()) game.play(strategy.advise(game).best.value());
        const bool isWon = game.position().player() == game::Player::Attacker;
        REQUIRE((isWon ? attacksIn(game) : kNone) == levels[s][t]);
        if (isWon) longest = std::max(longest, levels[s][t]);
      }
    }
  });
  CHECK(longest >= 3);
}

TEST_CASE("against random play, the machine wins every game that it can win at any point", "[game]") {
  Index comebacks = 0;
  forEachArena(200, [&](Random& random, const Arena& arena) {
    game::Strategy strategy = arena.strategy();
    const Index n = arena.model.stateCount();
    for (Index trial = 0; trial < 8; ++trial) {
      const game::Player machine = trial % 2 == 0 ? game::Player::Attacker : game::Player::Defender;
      game::Game game = trial < 6 ? arena.gameAt(random.below(n), random.below(n))
                                  : game::Game(arena.model, arena.kind, {random.distribution(n, 3)},
                                               {random.distribution(n, 3)});
      const bool beganAhead = strategy.advise(game).winner() == machine;
      bool isAhead = beganAhead;
      Index deadline = kNone;
      while (!game.position().isOver()) {
        const game::Advice advice = strategy.advise(game);
        isAhead = isAhead || advice.winner() == machine;
        if (machine == game::Player::Attacker && advice.rounds != kNone)
          deadline = std::min(deadline, attacksIn(game) + advice.rounds);
        const bool isMachine = game.position().player() == machine;
        game.play(isMachine ? advice.best.value() : randomPly(random, game));
        // Only the opponent can turn the game, and may do so with the ply that ends it.
        if (isMachine) REQUIRE(strategy.advise(game).winner() == advice.winner());
      }
      if (isAhead) REQUIRE(game.position().player() == machine);
      REQUIRE(attacksIn(game) <= deadline);
      comebacks += isAhead && !beganAhead ? 1 : 0;
    }
  });
  CHECK(comebacks > 100);
}

TEST_CASE("the rounds that the attacker needs take the visited pairs into account", "[game]") {
  Index barred = 0;
  forEachArena(150, [&](Random& random, const Arena& arena) {
    const auto levels = partingLevelsByDefinition(arena.model, arena.kind);
    game::Strategy strategy = arena.strategy();
    const Index n = arena.model.stateCount();
    for (Index start = 0; start < n * n; ++start) {
      const Index level = levels[start / n][start % n];
      if (level == 0 || level == kNone) continue;
      game::Game game = arena.gameAt(start / n, start % n);
      while (!game.position().isOver()) {
        const game::Advice advice = strategy.advise(game);
        if (game.position().phase == game::Phase::Attack && !game.plies().empty()) {
          REQUIRE(advice.rounds == attacksByDefinition(game));
          const auto [s, t] = game.position().pair.value();
          barred += advice.rounds == levels[s][t] ? 0 : 1;
        }
        // The best defence makes the most of a wasted attack.
        game.play(game.position().phase == game::Phase::Defend ? advice.best.value()
                                                               : randomPly(random, game));
      }
    }
  });
  CHECK(barred > 20);
}

TEST_CASE("the rules refuse a ply out of turn, a foreign move, a bad coupling and a pair without weight",
          "[game]") {
  const Arena arena("s -a-> 1/2 u + 1/2 v\nt -a-> 1/2 u + 1/2 v\nt -b-> t", RelationKind::Similarity);
  const StateId u = arena.state("u");
  const StateId v = arena.state("v");
  const MoveId a = arena.model.moves(arena.state("t"))[0];
  const MoveId b = arena.model.moves(arena.state("t"))[1];
  const Rational half(1, 2);
  game::Game game = arena.gameAt(arena.state("s"), arena.state("t"));
  CHECK_THROWS_WITH(game.play(Pair(u, u)), Catch::Contains("not the turn"));
  CHECK_THROWS_WITH(game.play(SidedMove{Side::Right, b}), Catch::Contains("on the left"));
  CHECK_THROWS_WITH(game.play(SidedMove{Side::Left, b}), Catch::Contains("state on its side"));
  game.play(SidedMove{Side::Left, a});
  CHECK_THROWS_WITH(game.play(game::Defence{b, {}}), Catch::Contains("same action"));
  CHECK_THROWS_WITH(game.play(game::Defence{a, {{u, u, half}, {u, v, half}}}), Catch::Contains("rows"));
  CHECK_THROWS_WITH(game.play(game::Defence{a, {{u, u, half}, {v, u, half}}}), Catch::Contains("columns"));
  game.play(game::Defence{a, {{u, u, half}, {v, v, half}}});
  CHECK_THROWS_WITH(game.play(Pair(u, v)), Catch::Contains("gives weight"));
  game.play(Pair(u, u));
  CHECK(game.position().phase == game::Phase::NoAttack);
  CHECK_THROWS_WITH(game.play(Pair(u, u)), Catch::Contains("over"));
}
