// The function F of §6 as a game on pairs of states.
//
// At a pair, the attacker picks a transition of either state. The defender replies with a transition of the
// other under the same action, and with a coupling of the two distributions, from which the next pair is
// drawn. The distance is the chance, discounted at each draw, of reaching a pair that differs in its labels
// or actions, when the attacker plays to raise that chance and the defender to lower it.
//
// Only the pairs that the roots reach are built, in time and memory linear in their transport tables.
#pragma once

#include "core/linear/components.hpp"
#include "core/model/limits.hpp"
#include "core/model/plts.hpp"
#include "core/model/progress.hpp"
#include "core/model/relation.hpp"

namespace pbisim::metric {

// A pair of states, in either order, at which the game goes on; or one of its two ends.
using Position = Index;
// A state and itself: distance 0.
constexpr Position kSame = 0;
// Two states with different labels or actions: distance 1.
constexpr Position kApart = 1;
constexpr Position kFirstPair = 2;

// An entry of a Hausdorff table: one move of each state, and so one transport problem.
struct TransitionPair {
  MoveId left;
  MoveId right;
  Index firstCell;
};

// A row or column of a Hausdorff table.
struct DistanceAttack {
  Side side;
  Index firstTransitionPair;
  Index replies;
  Index stride;

  Index transitionPair(Index reply) const { return firstTransitionPair + reply * stride; }
};

class DistanceGame {
 public:
  // No two states of the model may be bisimilar. Throws a Refusal if the game would not fit in memory.
  DistanceGame(const Plts& model, const std::vector<Pair>& roots, Rational discount,
               const Progress& progress);

  const Plts& model() const { return model_; }
  const Rational& discount() const { return discount_; }

  Index size() const { return kFirstPair + pairs_.size(); }
  // The lesser state of each pair comes first. Pair i is position kFirstPair + i.
  const PairSet& pairs() const { return pairs_; }
  Pair pairAt(Position position) const { return pairs_[position - kFirstPair]; }
  // kNone for a pair that the roots do not reach.
  Position positionOf(StateId s, StateId t) const;
  // An edge for each cell of each transition pair.
  const linear::Digraph& graph() const { return graph_; }

  // A position's attacks run up to the first of the next position.
  Index firstAttack(Position position) const { return firstAttack_[position]; }
  const std::vector<DistanceAttack>& attacks() const { return attacks_; }
  const std::vector<TransitionPair>& transitionPairs() const { return transitionPairs_; }
  DistributionView left(Index transitionPair) const {
    return model_.target(transitionPairs_[transitionPair].left);
  }
  DistributionView right(Index transitionPair) const {
    return model_.target(transitionPairs_[transitionPair].right);
  }
  // Where each cell of the transport table leads, row by row.
  std::span<const Position> cells(Index transitionPair) const {
    return {&graph_.target(transitionPairs_[transitionPair].firstCell),
            left(transitionPair).size() * right(transitionPair).size()};
  }

 private:
  Position reach(StateId s, StateId t);
  void addTable(std::span<const MoveId> rows, std::span<const MoveId> columns);
  void refuseIfTooLarge(bool isWhole) const;

  const Plts& model_;
  Rational discount_;
  PairSet pairs_;
  linear::Digraph graph_;
  std::vector<Index> firstAttack_;
  std::vector<DistanceAttack> attacks_;
  std::vector<TransitionPair> transitionPairs_;
  // The same number for states with the same labels and actions.
  std::vector<Index> kind_;
  // Of all pairs so far, built or not.
  std::uint64_t cellCount_ = 0, bytes_ = 0;
};

}  // namespace pbisim::metric
