// Policy iteration for the distance game (Hoffman and Karp, 1966), in any arithmetic. With two players it is
// also called strategy iteration, and a player's policy is a strategy.
//
// The attacker's strategy is fixed, and the defender improves his replies and couplings until he cannot, with
// one linear system a round. Then the attacker switches wherever that strictly gains, and so on.
//
// The sanitizer build asserts these invariants:
// 1. Each open position plays one of its own attacks, and each attack one of its own replies.
// 2. In exact arithmetic, evaluation gives each position a value in [0, 1] that equals the discounted cost of
//    the coupling that is played there.
// 3. Without a discount, the attacker's strategy is proper: no play goes on for ever against it. The first
//    strategy is made so, and in exact arithmetic a strict gain keeps it so. That is why each system has
//    exactly one solution, and why the fixed point of F at which the iteration stops is the least.
#pragma once

#include <cassert>
#include <functional>

#include "core/metric/couplings.hpp"

namespace pbisim::metric {

// The Markov chain that is left at some positions once both strategies are fixed.
struct Chain {
  std::span<const Position> positions;
  std::function<Index(Position)> transitionPairAt;
  // Where `transitionPairAt` is kNone: the position whose value this one takes.
  std::function<Position(Position)> twinOf;
};

struct Strategies {
  explicit Strategies(const DistanceGame& of)
      : game(of), isAtOne(of.size()), attackAt(of.size(), kNone), couplings(of) {
    isAtOne[kApart] = true;
    for (const DistanceAttack& attack : of.attacks()) replyTo.push_back(attack.firstTransitionPair);
  }

  // Whether the position's value is still to be found.
  bool isOpen(Position position) const { return position != kSame && !isAtOne[position]; }
  // Invariant 1.
  bool areLegalAt(std::span<const Position> positions) const {
    return std::all_of(positions.begin(), positions.end(), [&](Position position) {
      const Index attack = attackAt[position];
      if (attack < game.firstAttack(position) || attack >= game.firstAttack(position + 1)) return false;
      const DistanceAttack& line = game.attacks()[attack];
      for (Index reply = 0; reply < line.replies; ++reply) {
        if (line.transitionPair(reply) == replyTo[attack]) return true;
      }
      return false;
    });
  }

  // It follows the strategies as they change.
  Chain chainAt(std::span<const Position> positions) const {
    return {positions, [this](Position position) { return replyTo[attackAt[position]]; }};
  }

  const DistanceGame& game;
  // The positions at distance 1.
  std::vector<bool> isAtOne;
  std::vector<Index> attackAt;
  // For each attack, chosen or not: the transition pair of the defender's reply.
  std::vector<Index> replyTo;
  Couplings couplings;
};

// A `Valuation` holds a value for each position, and has:
//   bool evaluate(Chain)           solves for the values of the chain; false gives up
//   void optimise(transition pair)            makes the transition pair's coupling the cheapest
//   Worth worth(transition pair)              the discounted cost of its coupling
//   bool isLess(Worth, Worth)
//   int compareAt(Worth, Position) the sign of worth − value

// Chooses the best reply to an attack, and returns what the attack is then worth.
template <typename Valuation>
auto defend(Strategies& strategies, Valuation& valuation, Index attack) {
  const DistanceAttack& line = strategies.game.attacks()[attack];
  Index& chosen = strategies.replyTo[attack];
  const Index present = chosen;
  valuation.optimise(present);
  auto least = valuation.worth(present);
  for (Index reply = 0; reply < line.replies; ++reply) {
    const Index transitionPair = line.transitionPair(reply);
    if (transitionPair == present) continue;
    valuation.optimise(transitionPair);
    auto worth = valuation.worth(transitionPair);
    if (!valuation.isLess(worth, least)) continue;
    least = std::move(worth);
    chosen = transitionPair;
  }
  return least;
}

// Finds the value of the attacker's strategy. False if the valuation gave up.
template <typename Valuation>
bool improveDefender(Strategies& strategies, Valuation& valuation, std::span<const Position> positions) {
  const Chain chain = strategies.chainAt(positions);
  for (bool hasGained = true; hasGained;) {
    assert(strategies.areLegalAt(positions));
    if (!valuation.evaluate(chain)) return false;
    hasGained = false;
    for (const Position position : positions) {
      const auto worth = defend(strategies, valuation, strategies.attackAt[position]);
      if (valuation.compareAt(worth, position) < 0) hasGained = true;
    }
  }
  return true;
}

// Whether another attack gains at the position. If so, the best one is chosen.
template <typename Valuation>
bool switchAttack(Strategies& strategies, Valuation& valuation, Position position) {
  const Index present = strategies.attackAt[position];
  decltype(valuation.worth(0)) most{};
  for (Index attack = strategies.game.firstAttack(position);
       attack < strategies.game.firstAttack(position + 1); ++attack) {
    const Index known = strategies.replyTo[attack];
    if (attack == present ||
        (strategies.couplings.has(known) && valuation.compareAt(valuation.worth(known), position) <= 0)) {
      continue;
    }
    auto worth = defend(strategies, valuation, attack);
    const bool isFirst = strategies.attackAt[position] == present;
    if (isFirst ? valuation.compareAt(worth, position) <= 0 : !valuation.isLess(most, worth)) continue;
    most = std::move(worth);
    strategies.attackAt[position] = attack;
  }
  return strategies.attackAt[position] != present;
}

// A head start: both players improve in every round, as in Newton's method. That mostly takes far fewer
// rounds, but it need not converge, and may leave attacks that no longer end every play.
template <typename Valuation>
bool improveTogether(Strategies& strategies, Valuation& valuation, std::span<const Position> positions) {
  constexpr int kMostRounds = 30;
  const Chain chain = strategies.chainAt(positions);
  bool hasGained = true;
  for (int round = 0; round < kMostRounds && hasGained && valuation.evaluate(chain); ++round) {
    hasGained = false;
    for (const Position position : positions) {
      const auto worth = defend(strategies, valuation, strategies.attackAt[position]);
      if (switchAttack(strategies, valuation, position) || valuation.compareAt(worth, position) < 0)
        hasGained = true;
    }
  }
  return !hasGained;
}

// Finds the value of the game at these positions, given the values at all others that they reach.
template <typename Valuation>
bool improveBoth(Strategies& strategies, Valuation& valuation, std::span<const Position> positions) {
  for (bool hasGained = true; hasGained;) {
    if (!improveDefender(strategies, valuation, positions)) return false;
    hasGained = false;
    for (const Position position : positions) {
      if (switchAttack(strategies, valuation, position)) hasGained = true;
    }
  }
  return true;
}

}  // namespace pbisim::metric
