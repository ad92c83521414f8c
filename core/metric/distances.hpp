// The greatest state-metric of §6, which is numerically the least fixed point of F, with a discount λ inside
// the Hausdorff distance.
//
// The solver has three stages. A qualitative analysis finds the pairs at distance 1 by graph search. Policy
// iteration in doubles guesses how both players play at the other pairs. Policy iteration in exact arithmetic
// goes on from that guess, and mostly needs only one linear system. Where that would cost too much, the guess
// is widened into a lower and an upper bound instead. Either way, the checker accepts both bounds before they
// are given out. policy_iteration.hpp states the invariants, and docs/distances.md has the proofs and the
// costs.
#pragma once

#include <memory>
#include <optional>

#include "core/metric/certificate.hpp"
#include "core/metric/distance_game.hpp"
#include "core/model/relation_kind.hpp"

namespace pbisim::metric {

enum class Precision {
  // Exact values or a Refusal.
  Exact,
  // Exact values if they are cheap or the pairs are few, and otherwise bounds.
  Affordable,
  // Bounds wherever rounded numbers can give them.
  Bounds
};

enum class Bound { Lower, Upper };

class Distances {
 public:
  // Works out the distances of the roots and of all pairs that they reach. No two states of the model may be
  // bisimilar, and it must outlive this. The discount lies in (0, 1].
  Distances(const Plts& model, const std::vector<Pair>& roots, const Rational& discount, Precision precision,
            const BoundChecker& checker, const Progress& progress = nullptr);
  ~Distances();

  const DistanceGame& game() const { return game_; }
  bool knows(StateId s, StateId t) const { return game_.positionOf(s, t) != kNone; }
  // Whether the two bounds are the same everywhere. If not, they are at most 1e-9 apart.
  bool isExact() const;
  // The pair must be known.
  Rational bound(Bound which, StateId s, StateId t) const;
  // The bound at every position of the game, as `Rational::toString` writes it.
  std::vector<std::string> texts(Bound which, const Progress& progress) const;
  // An attack that secures the lower bound, with s on the left. Nothing at either end of the game.
  std::optional<SidedMove> bestAttack(StateId s, StateId t) const;
  // How many of the game's pairs graph search has put at distance 1.
  Index countAtOne() const;

 private:
  class Solver;
  struct Solution;

  DistanceGame game_;
  std::unique_ptr<Solution> solution_;
};

// Every pair of different states, once. Throws a Refusal if there are too many.
std::vector<Pair> pairsAmong(std::vector<StateId> states);

}  // namespace pbisim::metric
