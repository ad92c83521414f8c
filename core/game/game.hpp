// The rules of the probabilistic bisimulation game.
//
// At a pair of states, the attacker picks a side and a transition. The defender answers with a transition of
// the other state with the same action, and a coupling of the two distributions. The attacker picks a pair to
// which the coupling gives weight, and the next round is played there. In the simulation game, the attacker
// keeps to the left. Between distributions, play begins with a coupling.
#pragma once

#include "core/bisimulation/attacks.hpp"
#include "core/model/coupling.hpp"
#include "core/model/relation.hpp"

namespace pbisim::game {

enum class Player { Attacker, Defender };

struct Defence {
  // kNone at the start of a game between distributions.
  MoveId reply;
  // From the left distribution to the right one.
  Coupling coupling;
};

// What one player does in one turn: an attack, a defence or a pick.
using Ply = std::variant<SidedMove, Defence, Pair>;

enum class Phase {
  Attack,
  Defend,
  Pick,
  // The attacker has won.
  LabelsDiffer,
  NoReply,
  // The defender has won.
  NoAttack,
  Repeat,
};

struct Position {
  Phase phase;
  // Nothing before the first pick of a game between distributions.
  std::optional<Pair> pair;
  // What has been played in this round.
  std::optional<bisimulation::Attack> attack;
  std::optional<Defence> defence;

  bool isOver() const { return phase > Phase::Pick; }
  // Who is to move, or who has won.
  Player player() const {
    return phase == Phase::Defend || phase >= Phase::NoAttack ? Player::Defender : Player::Attacker;
  }
};

// It refers to its model.
class Game {
 public:
  Game(const Plts& model, RelationKind kind, StateOrDistribution left, StateOrDistribution right);

  const Plts& model() const { return model_; }
  RelationKind kind() const { return kind_; }
  const Position& position() const { return positions_.back(); }
  const std::vector<Ply>& plies() const { return plies_; }
  const Position& positionBefore(std::size_t ply) const { return positions_[ply]; }
  // The pairs at which a round has begun, this one's included.
  PairSet visited() const;

  // In the phase Defend: the moves that the defender may use, or just kNone if none is needed.
  std::span<const MoveId> replies() const;
  // The left and the right distribution that go with one of those.
  std::pair<DistributionView, DistributionView> toCouple(MoveId reply) const;

  // Throws std::invalid_argument for a ply that breaks the rules, and says which rule.
  void play(const Ply& ply);
  // Takes back all but the first plies.
  void rewind(std::size_t plies);

 private:
  Position arrivalAt(Pair pair) const;
  Position after(const SidedMove& move) const;
  Position after(const Defence& defence) const;
  Position after(const Pair& pair) const;

  const Plts& model_;
  RelationKind kind_;
  StateOrDistribution left_, right_;
  std::vector<Ply> plies_;
  // One more than the plies.
  std::vector<Position> positions_;
};

}  // namespace pbisim::game
