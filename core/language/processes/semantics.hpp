// The transitions of terms, by the usual rules:
//
//   a.{p P + …} has one, to that distribution;   P + Q has those of P and those of Q;
//   in P | Q either side moves alone, or an action meets its complement and both move, in a `tau` step to the
//   product of their distributions;   P\{a} has those of P but a and 'a;   P[b/a] has those of P, renamed.
//
// Each term's are worked out once. The calls nest as deep as a term does, and never through a name.
#pragma once

#include <map>

#include "core/language/processes/outcomes.hpp"

namespace pbisim::language {

class Semantics {
 public:
  struct Move {
    Port action;
    // Its targets may repeat. Their weights lie side by side in the pool of the terms.
    Index weights;
    Index firstTarget;
    Index count;
  };
  // Numbers of moves.
  struct Moves {
    Index begin = kNone;
    Index end = kNone;
  };

  Semantics(Terms& terms, Outcomes& outcomes) : terms_(terms), outcomes_(outcomes) {}

  // Gives a named state the moves of these terms. The names that they leave unguarded must have theirs by
  // now.
  void define(StateId state, std::span<const TermId> bodies);
  // For a term that is not random. Throws TooLarge.
  Moves movesOf(TermId term);
  // Whether the moves of a named state have gone into those of some other term.
  bool isUsedWithin(StateId state) const { return state < isUsedWithin_.size() && isUsedWithin_[state]; }

  Move move(Index id) const { return moves_[id]; }
  TermId target(const Move& move, Index at) const { return targets_[move.firstTarget + at]; }

 private:
  Moves derive(TermId term);
  std::vector<Moves> movesOfEach(std::span<const TermId> parts);
  Moves prefixMove(TermId prefix);
  Moves unionOf(std::span<const TermId> parts);
  // Under a map, no term is made for a move that it forbids.
  Moves composedMoves(TermId composition, Index map);
  Index productOf(const Move& first, const Move& second);
  // Begins a move, whose targets are added next.
  void open(Port action, Index weights, std::uint64_t count);

  Terms& terms_;
  Outcomes& outcomes_;
  std::vector<Moves> known_;
  std::vector<Move> moves_;
  std::vector<TermId> targets_;
  std::vector<bool> isUsedWithin_;
  std::map<Pair, Index> products_;
};

}  // namespace pbisim::language
