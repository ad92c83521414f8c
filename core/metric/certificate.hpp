// The evidence for bounds on the distance, and the checker that the solver must be given.
#pragma once

#include <functional>
#include <span>

#include "core/model/coupling.hpp"
#include "core/model/plts.hpp"
#include "core/model/progress.hpp"
#include "core/model/relation.hpp"
#include "core/model/relation_kind.hpp"
#include "core/number/big.hpp"

namespace pbisim::metric {

// A bound of numerators[i] / scale for pair i, whose lesser state comes first. A state is at 0 from itself.
struct ClaimedDistances {
  const Plts& model;
  const Rational& discount;
  const PairSet& pairs;
  std::span<const BigInt> numerators;
  const BigInt& scale;
};

struct MatchedMoves {
  MoveId left;
  MoveId right;
  Coupling coupling;
};

// Why one reply cannot do better than the bound. Rows belong to the pair's first state.
struct ReplyBound {
  // In units of 1/scale. With the best column potentials for them, they are a solution of the dual program.
  std::vector<BigInt> rowPotentials;
  // Without a discount: a cut, which shows that no coupling stays among the pairs of this rank and above that
  // have a positive bound.
  Lifting escape;
};

struct ProvenAttack {
  SidedMove move;
  // One for each move of the other state with that action, in the model's order.
  std::vector<ReplyBound> replies;
};

// The solver guesses in rounded numbers. When the checker refuses a guess by throwing BadEvidence, the solver
// tries again with more digits. evidence/distance_checker.hpp says what the two functions verify.
struct BoundChecker {
  void (*verifyUpper)(const ClaimedDistances& upper,
                      const std::function<std::vector<MatchedMoves>(Index)>& matchesAt,
                      const Progress& progress);
  void (*verifyLower)(const ClaimedDistances& lower, const std::function<ProvenAttack(Index)>& attackAt,
                      const std::function<Index(Index)>& rankOf, const Progress& progress);
};

}  // namespace pbisim::metric
