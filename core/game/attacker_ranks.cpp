#include "core/game/attacker_ranks.hpp"

#include <queue>

#include "core/model/limits.hpp"

namespace pbisim::game {

bool addPairs(DistributionView left, DistributionView right, std::vector<Pair>& pairs) {
  if (pairs.size() + std::uint64_t{left.size()} * right.size() > kMaxPairsInGameRound) return false;
  for (const Mass& from : left) {
    for (const Mass& to : right) pairs.emplace_back(from.state, to.state);
  }
  return true;
}

bool addSuccessors(const Plts& model, Pair pair, std::vector<Pair>& pairs) {
  // Attacks from the right couple the same distributions as those from the left.
  for (const MoveId move : model.moves(pair.first)) {
    for (const MoveId reply : model.moves(pair.second, model.action(move))) {
      if (!addPairs(model.target(move), model.target(reply), pairs)) return false;
    }
  }
  return true;
}

AttackerRanks::AttackerRanks(const Plts& model, bisimulation::Levels levels, PairSet visited)
    : model_(model), levels_(levels), visited_(std::move(visited)) {
  for (const auto& [s, t] : visited_.pairs())
    lowestVisited_ = std::min(lowestVisited_, levels_.partingLevel(s, t));
}

Index AttackerRanks::rounds(Pair pair) const {
  if (visited_.contains(pair)) return kNone;
  const Index id = settled_ == nullptr ? kNone : settled_->pairs.find(pair);
  return id == kNone ? levels_.partingLevel(pair.first, pair.second) : settled_->rounds[id];
}

bool AttackerRanks::isOpen(Pair pair) const {
  const Index level = levels_.partingLevel(pair.first, pair.second);
  return level != kNone && level > lowestVisited_ && !visited_.contains(pair);
}

void AttackerRanks::settle(const std::vector<Pair>& ahead, SettledRanks& settled) {
  settled_ = &settled;
  if (settled.visited == visited_.pairs()) return;
  settled = {};
  PairSet& open = settled.pairs;
  for (const Pair& pair : ahead) {
    if (isOpen(pair)) open.insert(pair);
  }
  // An open pair, and one that leads to it.
  std::vector<Pair> links;
  Index expanded = 0;
  for (std::size_t work = 0; expanded < open.size() && work < kMaxGameLinks; ++expanded) {
    std::vector<Pair> successors;
    if (!addSuccessors(model_, open[expanded], successors)) break;
    work += successors.size();
    sortUnique(successors);
    for (const Pair& next : successors) {
      if (isOpen(next)) links.emplace_back(open.insert(next).first, expanded);
    }
  }
  settled.isComplete = expanded == open.size();
  sortUnique(links);

  // A round, and a pair that may fall in it. None falls before its level, and one that was not expanded is
  // taken to fall just then.
  const auto levelOf = [&](Index id) { return levels_.partingLevel(open[id].first, open[id].second); };
  std::priority_queue<Pair, std::vector<Pair>, std::greater<>> agenda;
  for (Index id = 0; id < open.size(); ++id) agenda.emplace(levelOf(id), id);
  settled.rounds.assign(open.size(), kNone);
  for (Pair last{kNone, kNone}; !agenda.empty(); agenda.pop()) {
    const auto [round, id] = agenda.top();
    if (std::exchange(last, {round, id}) == Pair(round, id) || settled.rounds[id] != kNone) continue;
    if (id < expanded && !fallsIn(open[id], round)) continue;
    settled.rounds[id] = round;
    for (auto link = std::lower_bound(links.begin(), links.end(), Pair(id, 0));
         link != links.end() && link->first == id; ++link) {
      if (levelOf(link->second) <= round) agenda.emplace(round + 1, link->second);
    }
  }
  settled.visited = visited_.pairs();
}

bool AttackerRanks::fallsIn(Pair pair, Index round) {
  const auto stands = [&](StateId s, StateId t) { return rounds({s, t}) >= round; };
  for (const bisimulation::Attack& attack : bisimulation::attacksAt(model_, levels_.kind(), pair)) {
    const auto answers = [&](MoveId reply) {
      return check_(model_.target(attack.with(reply).first), model_.target(attack.with(reply).second),
                    stands);
    };
    if (std::none_of(attack.replies.begin(), attack.replies.end(), answers)) return true;
  }
  return false;
}

}  // namespace pbisim::game
