#include "core/questions/game/game_with_machine.hpp"

#include "core/model/require.hpp"

namespace pbisim::questions {

GameWithMachine::GameWithMachine(Workspace& workspace, RelationKind kind, const Subjects& subjects,
                                 Relation favoured)
    : workspace_(workspace),
      game_(workspace.model, kind, subjects[0], subjects[1]),
      strategy_(workspace.bisimilarity.levelsOnDemand(kind), std::move(favoured)),
      advice_{strategy_.advise(game_)} {}

void GameWithMachine::follow(game::Player user, const std::vector<UserMove>& moves) {
  if (std::exchange(user_, user) != user) rewind(0);
  std::size_t shared = 0;
  while (shared < std::min(moves.size(), moves_.size()) && moves[shared] == moves_[shared].first) ++shared;
  if (shared < moves_.size()) rewind(moves_[shared].second);
  playMachine();
  for (; shared < moves.size(); ++shared) {
    play(plyOf(moves[shared]));
    moves_.emplace_back(moves[shared], game_.plies().size() - 1);
    playMachine();
  }
}

void GameWithMachine::play(const game::Ply& ply) {
  game_.play(ply);
  try {
    advice_.push_back(strategy_.advise(game_));
  } catch (...) {
    game_.rewind(advice_.size() - 1);
    throw;
  }
}

void GameWithMachine::playMachine() {
  while (!game_.position().isOver() && game_.position().player() != user_) {
    const game::Advice before = advice_.back();
    const bool isAttack = game_.position().phase == game::Phase::Attack;
    play(before.best.value());
    const Index promised = before.rounds - (isAttack && before.rounds != kNone ? 1 : 0);
    require(advice_.back().rounds == promised || !before.isSure || !advice_.back().isSure,
            "the machine's move does not keep its promise");
  }
}

void GameWithMachine::rewind(std::size_t plies) {
  game_.rewind(plies);
  while (advice_.size() > plies + 1) advice_.pop_back();
  while (!moves_.empty() && moves_.back().second >= plies) moves_.pop_back();
}

MoveId GameWithMachine::moveOf(Side side, Index transition) const {
  const std::optional<Pair>& pair = game_.position().pair;
  if (!pair) throw std::invalid_argument("this game begins with a coupling of its two distributions");
  const StateId state = stateOn(side, *pair);
  if (const std::optional<Transition> found = transitionOf(workspace_.model, state, transition))
    return found->move;
  throw std::invalid_argument(inBackticks(workspace_.model.stateNames()[state]) + " has no such transition");
}

MoveId GameWithMachine::replyOf(Index transition) const {
  const std::optional<bisimulation::Attack>& attack = game_.position().attack;
  return attack ? moveOf(opposite(attack->side), transition) : kNone;
}

game::Ply GameWithMachine::plyOf(const UserMove& move) const {
  if (const auto* attack = std::get_if<UserAttack>(&move))
    return SidedMove{attack->side, moveOf(attack->side, attack->transition)};
  if (const auto* defence = std::get_if<UserDefence>(&move))
    return game::Defence{replyOf(defence->transition), defence->coupling};
  return std::get<Pair>(move);
}

std::optional<Mistake> GameWithMachine::mistake() const {
  const game::Player winner = game_.position().player();
  for (std::size_t ply = game_.plies().size(); ply-- > 0;) {
    if (advice_[ply].winner() == winner) continue;
    const game::Position& before = game_.positionBefore(ply);
    // An attacker who was only thought to be winning made no mistake here.
    if (before.player() == winner) break;
    const game::Ply& better = advice_[ply].best.value();
    const game::Ply& decisive = before.phase == game::Phase::Defend ? game_.plies()[ply + 1] : better;
    return Mistake{ply, better,
                   before.phase == game::Phase::Attack ? before.pair.value() : std::get<Pair>(decisive)};
  }
  return std::nullopt;
}

Coupling GameWithMachine::bestCoupling(MoveId reply) {
  return std::get<game::Defence>(strategy_.advise(game_, reply).best.value()).coupling;
}

std::optional<DistinguishingFormula> GameWithMachine::formulaBetween(Pair pair) {
  const bisimulation::Levels levels = strategy_.levels().knowing({pair});
  if (levels.partingLevel(pair.first, pair.second) == kNone)
    throw std::invalid_argument("no formula tells these states apart");
  return distinguishingFormula(workspace_.model, levels, StateOrDistribution::of(pair.first),
                               StateOrDistribution::of(pair.second), workspace_.progress);
}

}  // namespace pbisim::questions
