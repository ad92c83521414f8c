// What graph search and Check can say about the undiscounted game, without any numbers.
//
// An attack forces the play out of a set of pairs if no reply has a coupling within that set. Taking such
// pairs away one by one computes the greatest set in which the defender can stay for ever. Each pair is tried
// again only when one of its cells has gone.
#pragma once

#include "core/lifting/max_flow.hpp"
#include "core/metric/distance_game.hpp"

namespace pbisim::metric {

class QualitativeAnalysis {
 public:
  QualitativeAnalysis(const DistanceGame& game, const Progress& progress);

  // The pairs at distance 1: there the attacker reaches kApart almost surely, by the attacks that this sets.
  std::vector<bool> distanceOnePairs(std::vector<Index>& attackAt);

  // Whether no play goes on for ever against these attacks.
  bool isProper(const std::vector<Index>& attackAt);

  // Makes the attacks a proper strategy. It keeps them if they are one, and
  // fills in those that are kNone. Such a strategy exists because no two states are bisimilar. Returns the
  // order in which the pairs were taken away: each pair's attack forces the play to an end or an earlier
  // pair.
  std::vector<Index> makeProper(std::vector<Index>& attackAt);

  // Check for a transition pair on the pairs of this rank and above. For a reply to the attack at a pair of
  // that rank, it is a cut.
  Lifting escapeFrom(Index transitionPair, const std::vector<Index>& ranks, Index least);

 private:
  template <typename Leaves>
  void takeAway(std::vector<bool>& isIn, Leaves leaves);
  template <typename Test>
  Index firstAttackThat(Position position, Test test) const;

  const DistanceGame& game_;
  Buckets<Position> predecessors_;
  ProgressReporter reporter_;
  lifting::MaxFlow flow_;
  std::vector<lifting::Edge> edges_;
};

}  // namespace pbisim::metric
