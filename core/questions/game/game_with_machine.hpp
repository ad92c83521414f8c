// The game between the user and the machine, which belongs to the answers of `bisim` and `sim`.
//
// The caller lists all of the user's moves each time, so the same list always leads to the same game, and to
// undo is to list fewer. What a list shares with the last one is not played again.
#pragma once

#include "core/game/strategy.hpp"
#include "core/questions/shared/arguments.hpp"
#include "core/questions/shared/distinguishing_formula.hpp"

namespace pbisim::questions {

// A `transition` is its number in the model, because the state that it belongs to depends on the play so far.
struct UserAttack {
  Side side;
  Index transition;
  friend bool operator==(const UserAttack&, const UserAttack&) = default;
};

struct UserDefence {
  Index transition;
  Coupling coupling;
  friend bool operator==(const UserDefence&, const UserDefence&) = default;
};

using UserMove = std::variant<UserAttack, UserDefence, Pair>;

// The ply at which the loser gave up a win.
struct Mistake {
  std::size_t ply;
  game::Ply better;
  // The pair that the defender should have given no weight, or that the attacker could have won from.
  Pair apart;
};

class GameWithMachine {
 public:
  // Where it can, the machine defends within `favoured`, which may be null.
  GameWithMachine(Workspace& workspace, RelationKind kind, const Subjects& subjects, Relation favoured);

  // Plays these moves from the start, and the machine's between them. Throws std::invalid_argument for one
  // that breaks the rules.
  void follow(game::Player user, const std::vector<UserMove>& moves);

  const game::Game& game() const { return game_; }
  const game::Advice& advice() const { return advice_.back(); }
  // For a game that is over. Nothing if the loser never had a win.
  std::optional<Mistake> mistake() const;

  // The move of the defender's transition with this number. kNone where the game begins with a coupling.
  MoveId replyOf(Index transition) const;
  Coupling bestCoupling(MoveId reply);
  std::optional<DistinguishingFormula> formulaBetween(Pair pair);

 private:
  void play(const game::Ply& ply);
  void playMachine();
  void rewind(std::size_t plies);
  MoveId moveOf(Side side, Index transition) const;
  game::Ply plyOf(const UserMove& move) const;

  Workspace& workspace_;
  game::Game game_;
  game::Strategy strategy_;
  game::Player user_ = game::Player::Attacker;
  // For each position so far.
  std::vector<game::Advice> advice_;
  // The user's moves so far, each with the number of plies before it.
  std::vector<std::pair<UserMove, std::size_t>> moves_;
};

}  // namespace pbisim::questions
