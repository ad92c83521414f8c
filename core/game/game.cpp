#include "core/game/game.hpp"

#include <stdexcept>

namespace pbisim::game {

namespace {

void demand(bool isLegal, const char* rule) {
  if (!isLegal) throw std::invalid_argument(rule);
}

bool has(std::span<const MoveId> moves, MoveId move) {
  return std::find(moves.begin(), moves.end(), move) != moves.end();
}

bool addsUpTo(Distribution masses, DistributionView expected) {
  normalise(masses);
  return std::equal(masses.begin(), masses.end(), expected.begin(), expected.end());
}

}  // namespace

Game::Game(const Plts& model, RelationKind kind, StateOrDistribution left, StateOrDistribution right)
    : model_(model), kind_(kind), left_(std::move(left)), right_(std::move(right)) {
  const bool onStates = left_.isState && right_.isState;
  positions_.push_back(onStates ? arrivalAt({left_.state(), right_.state()}) : Position{Phase::Defend});
}

PairSet Game::visited() const {
  PairSet pairs;
  for (const Position& earlier : positions_) {
    if (earlier.pair) pairs.insert(*earlier.pair);
  }
  return pairs;
}

std::span<const MoveId> Game::replies() const {
  const std::optional<bisimulation::Attack>& attack = position().attack;
  return attack ? attack->replies : std::span(&kNone, 1);
}

std::pair<DistributionView, DistributionView> Game::toCouple(MoveId reply) const {
  demand(position().phase == Phase::Defend, "it is not the turn for a defence");
  demand(has(replies(), reply), "a reply is a transition of the other state, with the same action");
  const std::optional<bisimulation::Attack>& attack = position().attack;
  if (!attack) return {left_.distribution, right_.distribution};
  return {model_.target(attack->with(reply).first), model_.target(attack->with(reply).second)};
}

void Game::play(const Ply& ply) {
  demand(!position().isOver(), "the game is over");
  positions_.push_back(std::visit([&](const auto& played) { return after(played); }, ply));
  plies_.push_back(ply);
}

void Game::rewind(std::size_t plies) {
  while (plies_.size() > plies) {
    plies_.pop_back();
    positions_.pop_back();
  }
}

Position Game::arrivalAt(Pair pair) const {
  if (model_.labelSet(pair.first) != model_.labelSet(pair.second)) return {Phase::LabelsDiffer, pair};
  if (visited().contains(pair)) return {Phase::Repeat, pair};
  return {bisimulation::attacksAt(model_, kind_, pair).empty() ? Phase::NoAttack : Phase::Attack, pair};
}

Position Game::after(const SidedMove& move) const {
  const std::optional<Pair>& pair = position().pair;
  demand(position().phase == Phase::Attack && pair, "it is not the turn for an attack");
  demand(mayAttack(kind_, move.side), "in the simulation game, the attacker moves on the left");
  demand(has(model_.moves(stateOn(move.side, *pair)), move.move),
         "an attack is a transition of the state on its side");
  const bisimulation::Attack attack = bisimulation::attackAt(model_, *pair, move);
  return {attack.replies.empty() ? Phase::NoReply : Phase::Defend, pair, attack};
}

Position Game::after(const Defence& defence) const {
  const auto [left, right] = toCouple(defence.reply);
  Distribution rows;
  Distribution columns;
  for (const Weight& weight : defence.coupling) {
    demand(weight.mass > 0, "a coupling lists only positive weights");
    rows.push_back({weight.from, weight.mass});
    columns.push_back({weight.to, weight.mass});
  }
  demand(addsUpTo(std::move(rows), left), "the rows of a coupling add up to the left distribution");
  demand(addsUpTo(std::move(columns), right), "the columns of a coupling add up to the right distribution");
  return {Phase::Pick, position().pair, position().attack, defence};
}

Position Game::after(const Pair& pair) const {
  const std::optional<Defence>& defence = position().defence;
  demand(defence.has_value(), "it is not the turn for a pick");
  const auto isPicked = [&](const Weight& weight) { return Pair(weight.from, weight.to) == pair; };
  demand(std::any_of(defence->coupling.begin(), defence->coupling.end(), isPicked),
         "a pick is a pair to which the coupling gives weight");
  return arrivalAt(pair);
}

}  // namespace pbisim::game
