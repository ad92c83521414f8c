#include "core/weak/shortcuts.hpp"

namespace pbisim::weak {

ShortcutSearch::ShortcutSearch(const Rules& rules, const Goal& goal, std::vector<StateId> candidates,
                               const std::vector<StateId>& proven, NodeNumbers& room)
    : rules_(rules),
      goal_(goal),
      candidates_(std::move(candidates)),
      onward_(candidates_.size(), kNone),
      isReached_(candidates_.size()) {
  const Plts& model = rules.model();
  room.clear();
  for (const StateId state : candidates_) room.intern({state, Phase::Before});
  into_ = {
      countOf(candidates_), [&](auto put) {
        for (Index place = 0; place < candidates_.size(); ++place) {
          const StateId state = candidates_[place];
          for (const MoveId move : model.moves(state)) {
            const DistributionView target = model.target(move);
            const auto isInner = [&](const Mass& mass) { return placeOf(state, mass.state, room) != kNone; };
            if (!rules.isSilent(model.action(move)) || !std::all_of(target.begin(), target.end(), isInner))
              continue;
            for (const Mass& mass : target) {
              const Index next = placeOf(state, mass.state, room);
              put(next, InnerStep{place, move});
              if (next != place) onward_[place] = next;
            }
          }
        }
      }};
  // They are marked first, so that none of them gets a shortcut too.
  for (const StateId state : proven) isReached_[room.find({state, Phase::Before})] = 1;
  for (const StateId state : proven) prove(room.find({state, Phase::Before}));
  for (Index place = 0; place < candidates_.size(); ++place) {
    if (isReached_[place] != 0) continue;
    const std::optional<MoveId> move = ownWay(candidates_[place], room);
    if (!move) continue;
    shortcuts_.push_back({candidates_[place], *move});
    prove(place);
  }
}

Index ShortcutSearch::stuck() {
  while (isReached_[firstUnreached_] != 0) ++firstUnreached_;
  // Whatever an unreached candidate leads to is unreached too. Links are used up, so the walk ends.
  Index place = firstUnreached_;
  while (onward_[place] != kNone) place = std::exchange(onward_[place], kNone);
  return place;
}

void ShortcutSearch::prove(Index place) {
  isReached_[place] = 1;
  for (std::vector<Index> waiting{place}; !waiting.empty(); ++reachedCount_) {
    const Index next = waiting.back();
    waiting.pop_back();
    for (const auto [source, move] : into_[next]) {
      if (std::exchange(isReached_[source], 1) != 0) continue;
      shortcuts_.push_back({candidates_[source], move});
      waiting.push_back(source);
    }
  }
}

bool ShortcutSearch::meets(DistributionView distribution) {
  return check_(distribution, goal_.weights, goal_.fits);
}

std::optional<MoveId> ShortcutSearch::ownWay(StateId state, const NodeNumbers& room) {
  const Plts& model = rules_.model();
  const bool isSilent = goal_.demand == kSilent;
  if (isSilent && meets(pointAt(state))) return kNone;
  for (const MoveId move : model.moves(state)) {
    if (rules_.demandOf(model.action(move)) != goal_.demand) continue;
    if (meets(model.target(move))) return move;
    if (!isSilent) continue;
    const Distribution leaving =
        conditioned(model.target(move), [&](StateId to) { return placeOf(state, to, room) == kNone; });
    if (!leaving.empty() && leaving.size() < model.target(move).size() && meets(leaving)) return move;
  }
  return std::nullopt;
}

// kNone unless `to` is a candidate with the labels of `from`.
Index ShortcutSearch::placeOf(StateId from, StateId to, const NodeNumbers& room) const {
  return rules_.model().labelSet(from) == rules_.model().labelSet(to) ? room.find({to, Phase::Before})
                                                                      : kNone;
}

}  // namespace pbisim::weak
