// The iterates m₀ = 0 and mₙ₊₁ = F(mₙ) on the pairs of a game, exactly. They rise towards the distance, and
// are there to be shown: no answer rests on them. Their numbers grow by a fixed length each round.
#pragma once

#include <memory>

#include "core/metric/distance_game.hpp"

namespace pbisim::metric {

class Iterates {
 public:
  // The game must outlive this.
  Iterates(const DistanceGame& game, const Progress& progress);
  ~Iterates();

  // Works out the iterates up to this round, unless they come to more than a second or two in all.
  bool tryToReach(Index round);
  // Works out the round, whatever it costs. The pair must be in the game.
  Rational at(Index round, StateId s, StateId t);

 private:
  struct Rounds;
  std::unique_ptr<Rounds> rounds_;
};

}  // namespace pbisim::metric
