// The checkers of distances turn down false claims.
#include <catch2/catch.hpp>

#include "core/evidence/distance_checker.hpp"
#include "core/evidence/distance_table_checker.hpp"
#include "core/model/plts_builder.hpp"

using namespace pbisim;
using Catch::Contains;

namespace {

enum : StateId { S, T, Win, Lose };

// s and t each loop, or toss a coin: a fair one and one that wins a quarter of the time. They are 1/4 apart,
// and every greater value is a fixed point of F too.
struct TwoLoops {
  TwoLoops() {
    PltsBuilder builder;
    const auto add = [&](StateId state, const Distribution& target) {
      const MoveId move = builder.move(builder.action("a"), target);
      builder.addTransition(state, move);
      return move;
    };
    loops = {add(S, pointAt(S)), add(T, pointAt(T))};
    tosses = {add(S, {{Win, {1, 2}}, {Lose, {1, 2}}}), add(T, {{Win, {1, 4}}, {Lose, {3, 4}}})};
    builder.addLabel(Win, builder.label("win"));
    model = std::move(builder).build(StateNames(4));
    pairs.insert({S, T});
  }

  void claimAtMost(int eighths, const std::vector<metric::MatchedMoves>& matches) const {
    const std::vector<BigInt> values{eighths};
    evidence::verifyUpperBounds({model, 1, pairs, values, 8}, [&](Index) { return matches; });
  }
  void claimAtLeast(int eighths, const metric::ProvenAttack& attack) const {
    const std::vector<BigInt> values{eighths};
    evidence::verifyLowerBounds(
        {model, 1, pairs, values, 8}, [&](Index) { return attack; }, [](Index) { return 0; });
  }

  Plts model;
  std::pair<MoveId, MoveId> loops, tosses;
  PairSet pairs;
};

}  // namespace

TEST_CASE_METHOD(TwoLoops, "an upper bound needs a true coupling for every move, and none may cost more") {
  const metric::MatchedMoves loop{loops.first, loops.second, {{S, T, 1}}};
  const metric::MatchedMoves toss{
      tosses.first, tosses.second, {{Win, Win, {1, 4}}, {Win, Lose, {1, 4}}, {Lose, Lose, {1, 2}}}};
  const metric::MatchedMoves forged{tosses.first, tosses.second, {{Win, Win, {1, 2}}, {Lose, Lose, {1, 2}}}};
  REQUIRE_NOTHROW(claimAtMost(2, {loop, toss}));
  REQUIRE_THROWS_WITH(claimAtMost(1, {loop, toss}), Contains("costs more"));
  REQUIRE_THROWS_WITH(claimAtMost(0, {loop}), Contains("not the states' moves"));
  REQUIRE_THROWS_WITH(claimAtMost(0, {loop, forged}), Contains("do not add up"));
}

TEST_CASE_METHOD(TwoLoops, "a lower bound needs prices against every reply") {
  const SidedMove toss{Side::Left, tosses.first};
  const metric::ReplyBound againstLoop{{0, 0}, Cut{{Win}}};
  const metric::ReplyBound againstToss{{8, 0}, Cut{{Win}}};
  const metric::ReplyBound apart{{8, 8}, Cut{{Win}}};
  REQUIRE_NOTHROW(claimAtLeast(2, {toss, {againstLoop, againstToss}}));
  REQUIRE_THROWS_WITH(claimAtLeast(3, {toss, {againstLoop, againstToss}}), Contains("worth less"));
  REQUIRE_THROWS_WITH(claimAtLeast(2, {toss, {againstLoop, apart}}), Contains("worth less"));
  REQUIRE_THROWS_WITH(claimAtLeast(8, {toss, {againstLoop}}), Contains("not accounted for"));
  REQUIRE_THROWS_WITH(claimAtLeast(2, {{Side::Right, tosses.first}, {againstLoop, againstToss}}),
                      Contains("not a move"));
}

TEST_CASE_METHOD(TwoLoops,
                 "a fixed point that is not the least is no lower bound, since the defender can stay") {
  const SidedMove loop{Side::Left, loops.first};
  const metric::ReplyBound withCut{{0}, Cut{{S}}};
  const metric::ReplyBound withoutCut{{0}, Coupling{{S, T, 1}}};
  REQUIRE_THROWS_WITH(claimAtLeast(4, {loop, {withCut, withCut}}), Contains("no more mass"));
  REQUIRE_THROWS_WITH(claimAtLeast(4, {loop, {withoutCut, withCut}}), Contains("stay for ever"));
}

TEST_CASE_METHOD(TwoLoops, "a Hausdorff table with a wrong entry, reply or value is turned down") {
  const Metric m = [](StateId s, StateId t) { return s == t ? 0 : s + t == S + T ? Rational(1, 8) : 1; };
  metric::Unfolding unfolding = metric::unfold(model, {S, T}, m, 1);
  REQUIRE(unfolding.value == Rational(1, 4));
  REQUIRE_NOTHROW(evidence::verifyUnfolding(model, {S, T}, m, 1, unfolding));
  metric::Transport& tossed = unfolding.tables[0].entries[3];
  SECTION("a plan that is not the cheapest") {
    tossed.coupling = {{Win, Lose, {1, 2}}, {Lose, Win, {1, 4}}, {Lose, Lose, {1, 4}}};
    tossed.cost = Rational(3, 4);
  }
  SECTION("a cost below the plan's") { tossed.cost = 0; }
  SECTION("a reply that is not the cheapest") {
    unfolding.lines[0] = {0, Side::Left, 0, 1, 1}, unfolding.best = 0, unfolding.value = 1;
  }
  SECTION("a move left out") { unfolding.lines.pop_back(); }
  SECTION("a value below the best attack's") { unfolding.value = Rational(1, 8); }
  REQUIRE_THROWS_AS(evidence::verifyUnfolding(model, {S, T}, m, 1, unfolding), BadEvidence);
}
