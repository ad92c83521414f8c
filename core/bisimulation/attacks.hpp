// The moves that must be answered at a pair of states, each with the moves that might answer it.
#pragma once

#include "core/model/plts.hpp"
#include "core/model/relation_kind.hpp"

namespace pbisim::bisimulation {

struct Attack : SidedMove {
  // The other state's moves with the same action.
  std::span<const MoveId> replies;

  // The left state's move and the right state's.
  Pair with(MoveId reply) const { return side == Side::Left ? Pair(move, reply) : Pair(reply, move); }
};

inline Attack attackAt(const Plts& model, Pair pair, SidedMove move) {
  return {move, model.moves(stateOn(opposite(move.side), pair), model.action(move.move))};
}

// Those of the left state, and for bisimilarity then those of the right one.
inline std::vector<Attack> attacksAt(const Plts& model, RelationKind kind, Pair pair) {
  std::vector<Attack> attacks;
  for (const Side side : attackingSides(kind)) {
    for (const MoveId move : model.moves(stateOn(side, pair)))
      attacks.push_back(attackAt(model, pair, {side, move}));
  }
  return attacks;
}

}  // namespace pbisim::bisimulation
