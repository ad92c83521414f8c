#include "core/model/plts.hpp"

#include <algorithm>
#include <numeric>

namespace pbisim {

std::span<const MoveId> Plts::moves(StateId state, ActionId wanted) const {
  const std::span<const MoveId> all = moves(state);
  const MoveId* end = all.data() + all.size();
  const MoveId* first =
      std::partition_point(all.data(), end, [&](MoveId move) { return action(move) < wanted; });
  return {first, std::partition_point(first, end, [&](MoveId move) { return action(move) == wanted; })};
}

Index Plts::transitionId(StateId state, MoveId move) const {
  const std::span<const MoveId> same = moves(state, action(move));
  return static_cast<Index>(std::lower_bound(same.data(), same.data() + same.size(), move) -
                            transitions_.data());
}

bool Plts::hasLabel(StateId state, LabelId label) const {
  return std::binary_search(labels(state).begin(), labels(state).end(), label);
}

std::optional<Transition> transitionOf(const Plts& model, StateId state, Index id) {
  for (const MoveId move : model.moves(state)) {
    if (model.transitionId(state, move) == id) return Transition{state, move};
  }
  return std::nullopt;
}

std::vector<StateId> allStatesOf(const Plts& model) {
  std::vector<StateId> states(model.stateCount());
  std::iota(states.begin(), states.end(), 0);
  return states;
}

Buckets<StateId> predecessorsIn(const Plts& model) {
  return {model.stateCount(), [&](auto put) {
            for (StateId state = 0; state < model.stateCount(); ++state) {
              for (const MoveId move : model.moves(state)) {
                for (const Mass& mass : model.target(move)) put(mass.state, state);
              }
            }
          }};
}

std::vector<StateId> reachableFrom(const Plts& model, const std::vector<StateId>& roots, Index limit) {
  std::vector<StateId> found;
  std::vector<char> seen(model.stateCount());
  std::vector<char> taken(model.moveCount());
  const auto visit = [&](StateId state) {
    if (found.size() >= limit) return;
    seen[state] = 1;
    found.push_back(state);
  };
  for (const StateId root : roots) {
    if (seen[root] == 0) visit(root);
  }
  for (std::size_t next = 0; next < found.size() && found.size() < limit; ++next) {
    for (const MoveId move : model.moves(found[next])) {
      if (std::exchange(taken[move], 1) != 0) continue;
      for (const Mass& mass : model.target(move)) {
        if (seen[mass.state] == 0) visit(mass.state);
      }
    }
  }
  return found;
}

}  // namespace pbisim
