// The best play in the game, for either player.
//
// The attacker wins wherever that can be done, in the fewest rounds. So does the defender win wherever that
// can be done, and otherwise holds out for the most rounds: the best coupling is one whose weakest pair lasts
// longest, which a binary search with Check finds.
#pragma once

#include "core/bisimulation/levels_on_demand.hpp"
#include "core/game/attacker_ranks.hpp"
#include "core/game/game.hpp"

namespace pbisim::game {

struct Advice {
  // The attacks that the attacker still needs if both play their best, or kNone if the defender wins.
  Index rounds;
  // For the player who is to move. Nothing when the game is over.
  std::optional<Ply> best;
  // False if wasted attacks left too many pairs to look at again. The defender may then do better than this.
  bool isSure = true;

  Player winner() const { return rounds == kNone ? Player::Defender : Player::Attacker; }
};

class Strategy {
 public:
  // Where it can, the defender keeps within `favoured`, which must hold only related pairs.
  explicit Strategy(bisimulation::LevelsOnDemand levels, Relation favoured = nullptr)
      : levels_(std::move(levels)), favoured_(std::move(favoured)) {}

  // With `onlyReply`, the best defence that uses it. Throws a Refusal if the round is too wide to play.
  Advice advise(const Game& game, std::optional<MoveId> onlyReply = std::nullopt);

  bisimulation::LevelsOnDemand& levels() { return levels_; }

 private:
  bisimulation::LevelsOnDemand levels_;
  Relation favoured_;
  // The three plies of a round share one.
  SettledRanks settled_;
};

}  // namespace pbisim::game
