// How many rounds the attacker needs from each pair, in a game that is under way.
//
// At the start, that is the level at which the pair parts. Later it can be more: a pair that comes round
// again wins for the defender, so an attacker who has wasted a move may find the short way, or every way,
// barred. The best attack from a pair only meets lower levels, so a level is still right if no visited pair
// has a lower one. Above that, the pairs are settled round by round, as for the approximants, with the
// visited ones kept related.
#pragma once

#include "core/bisimulation/attacks.hpp"
#include "core/bisimulation/levels.hpp"
#include "core/model/limits.hpp"

namespace pbisim::game {

// These add to `pairs`, with repeats, and fail if that would take it past kMaxPairsInGameRound.
// Every pair of a left and a right state.
bool addPairs(DistributionView left, DistributionView right, std::vector<Pair>& pairs);
// Every pair that a round at `pair` can lead to.
bool addSuccessors(const Plts& model, Pair pair, std::vector<Pair>& pairs);

// The pairs that were settled one by one, for one list of visited pairs.
struct SettledRanks {
  std::vector<Pair> visited;
  PairSet pairs;
  std::vector<Index> rounds;
  bool isComplete = false;
};

class AttackerRanks {
 public:
  // `levels` must know the visited pairs and all that is asked about.
  AttackerRanks(const Plts& model, bisimulation::Levels levels, PairSet visited);

  // kNone if the defender wins from there. Until `settle` is called, it may be too low.
  Index rounds(Pair pair) const;
  // Whether a number that `rounds` gave is right as it stands.
  bool isSure(Index rounds) const {
    return rounds == kNone || rounds <= lowestVisited_ || (settled_ != nullptr && settled_->isComplete);
  }
  // Makes `rounds` right for the pairs `ahead` of the last visited one, unless they reach too many others. It
  // never becomes too high. The work is kept in `settled`, and is not done again if that holds it already.
  void settle(const std::vector<Pair>& ahead, SettledRanks& settled);

 private:
  bool isOpen(Pair pair) const;
  bool fallsIn(Pair pair, Index round);

  const Plts& model_;
  bisimulation::Levels levels_;
  PairSet visited_;
  Index lowestVisited_ = kNone;
  const SettledRanks* settled_ = nullptr;
  lifting::QuickCheck check_;
};

}  // namespace pbisim::game
