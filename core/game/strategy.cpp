#include "core/game/strategy.hpp"

#include "core/model/limits.hpp"

namespace pbisim::game {

namespace {

// What a pair is worth to the defender: the rounds that it lasts, or one of three grades of winning.
using Worth = Index;
constexpr Worth kComesRound = kNone - 2;
constexpr Worth kRelated = kNone - 1;
constexpr Worth kFavoured = kNone;

Index roundsFor(Worth worth) { return worth >= kComesRound ? kNone : worth; }

class Adviser {
 public:
  Adviser(const Game& game, bisimulation::Levels levels, const Relation& favoured)
      : game_(game),
        model_(game.model()),
        levels_(levels),
        favoured_(favoured),
        visited_(game.visited()),
        ranks_(model_, levels, visited_) {}

  Advice advise(const std::vector<Pair>& ahead, SettledRanks& settled, std::span<const MoveId> replies) {
    Advice advice = choose(replies);
    if (!ranks_.isSure(advice.rounds)) {
      ranks_.settle(ahead, settled);
      advice = choose(replies);
      advice.isSure = ranks_.isSure(advice.rounds);
    }
    if (game_.position().phase == Phase::Attack && advice.rounds != kNone) ++advice.rounds;
    return advice;
  }

 private:
  // Its rounds count from the next pair.
  Advice choose(std::span<const MoveId> replies) {
    const Position& position = game_.position();
    if (position.defence) return pick(position.defence->coupling);
    return position.phase == Phase::Attack && position.pair ? attack(*position.pair) : defend(replies);
  }

  Worth worthOf(StateId s, StateId t) const {
    const Index rounds = ranks_.rounds({s, t});
    if (rounds != kNone) return rounds;
    if (levels_.partingLevel(s, t) != kNone) return kComesRound;
    return favoured_ && favoured_(s, t) ? kFavoured : kRelated;
  }

  // The most that the weakest pair of a coupling can be worth.
  Worth worthOf(DistributionView left, DistributionView right) {
    std::vector<Worth> worths;
    for (const Mass& from : left) {
      for (const Mass& to : right) worths.push_back(worthOf(from.state, to.state));
    }
    sortUnique(worths);
    const auto isReached = [&](Worth least) {
      return check_(left, right, [&](StateId s, StateId t) { return worthOf(s, t) >= least; });
    };
    return *(std::partition_point(worths.begin() + 1, worths.end(), isReached) - 1);
  }

  Advice defend(std::span<const MoveId> replies) {
    MoveId best = replies[0];
    Worth most = 0;
    for (const MoveId reply : replies) {
      const auto [left, right] = game_.toCouple(reply);
      if (const Worth worth = worthOf(left, right); worth > most)
        std::tie(best, most) = std::pair(reply, worth);
    }
    const auto [left, right] = game_.toCouple(best);
    Lifting lifting =
        lifting::check(left, right, [&](StateId s, StateId t) { return worthOf(s, t) >= most; });
    return {roundsFor(most), Defence{best, std::get<Coupling>(std::move(lifting))}};
  }

  Advice attack(Pair pair) {
    std::vector<bisimulation::Attack> attacks = bisimulation::attacksAt(model_, game_.kind(), pair);
    // Of equal attacks, the one with which the distinguishing formula begins.
    if (levels_.partingLevel(pair.first, pair.second) != kNone)
      attacks.insert(attacks.begin(),
                     bisimulation::attackAt(model_, pair, bisimulation::partingMove(model_, levels_, pair)));
    const bisimulation::Attack* best = attacks.data();
    Index fewest = kNone;
    for (const bisimulation::Attack& candidate : attacks) {
      Index rounds = 0;
      for (auto reply = candidate.replies.begin(); reply != candidate.replies.end() && rounds < fewest;
           ++reply) {
        const auto [left, right] = candidate.with(*reply);
        rounds = std::max(rounds, roundsFor(worthOf(model_.target(left), model_.target(right))));
      }
      if (rounds < fewest) std::tie(best, fewest) = std::pair(&candidate, rounds);
    }
    if (fewest != kNone) return {fewest, SidedMove(*best)};
    int hardest = 0;
    for (const bisimulation::Attack& candidate : attacks) {
      if (const int hardness = hardnessOf(candidate); hardness > hardest)
        std::tie(best, hardest) = std::pair(&candidate, hardness);
    }
    return {kNone, SidedMove(*best)};
  }

  // An attacker who cannot force a win looks for a move after which the game goes on, and the defender can
  // slip.
  int hardnessOf(const bisimulation::Attack& attack) const {
    bool goesOn = false;
    bool hasTrap = false;
    for (const MoveId reply : attack.replies) {
      for (const Mass& from : model_.target(attack.with(reply).first)) {
        for (const Mass& to : model_.target(attack.with(reply).second)) {
          const Pair next{from.state, to.state};
          const bool isTrap = ranks_.rounds(next) != kNone;
          hasTrap = hasTrap || isTrap;
          goesOn = goesOn || (!isTrap && isFresh(next));
        }
      }
    }
    return (hasTrap ? 2 : 0) + (goesOn ? 1 : 0);
  }

  bool isFresh(Pair pair) const { return !visited_.contains(pair) && !model_.moves(pair.first).empty(); }

  Advice pick(const Coupling& coupling) const {
    const auto rank = [&](const Weight& weight) {
      const Pair pair{weight.from, weight.to};
      return std::pair(ranks_.rounds(pair), !isFresh(pair));
    };
    const Weight& best =
        *std::min_element(coupling.begin(), coupling.end(),
                          [&](const Weight& a, const Weight& b) { return rank(a) < rank(b); });
    return {rank(best).first, Pair(best.from, best.to)};
  }

  const Game& game_;
  const Plts& model_;
  bisimulation::Levels levels_;
  const Relation& favoured_;
  PairSet visited_;
  AttackerRanks ranks_;
  lifting::QuickCheck check_;
};

// The pairs at which the next round may be played.
std::vector<Pair> pairsAhead(const Game& game) {
  const Position& position = game.position();
  std::vector<Pair> pairs;
  bool fits = true;
  if (position.pair) {
    fits = addSuccessors(game.model(), *position.pair, pairs);
  } else if (position.defence) {
    for (const Weight& weight : position.defence->coupling) pairs.emplace_back(weight.from, weight.to);
  } else {
    const auto [left, right] = game.toCouple(kNone);
    fits = addPairs(left, right, pairs);
  }
  if (fits) return pairs;
  throw Refusal("this round is too wide to play: it can lead to more than " +
                withCommas(kMaxPairsInGameRound) +
                " pairs of states; ask about states whose moves have fewer targets");
}

}  // namespace

Advice Strategy::advise(const Game& game, std::optional<MoveId> onlyReply) {
  const Position& position = game.position();
  if (position.isOver()) return {position.player() == Player::Attacker ? 0 : kNone};
  const std::vector<Pair> ahead = pairsAhead(game);
  std::vector<Pair> needed = game.visited().pairs();
  needed.insert(needed.end(), ahead.begin(), ahead.end());
  return Adviser(game, levels_.knowing(std::move(needed)), favoured_)
      .advise(ahead, settled_, onlyReply ? std::span<const MoveId>(&*onlyReply, 1) : game.replies());
}

}  // namespace pbisim::game
