#include "core/session/graph_layers.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

namespace pbisim::session {

DistanceLayers layersByDistance(const Plts& model, const std::vector<StateId>& starts, bool coversAll,
                                Index most) {
  std::vector<Index> distances(model.stateCount(), kNone);
  std::vector<char> taken(model.moveCount());
  std::vector<StateId> queue;
  Index farthest = 0;
  const auto visit = [&](StateId state, Index distance) {
    if (distances[state] != kNone) return;
    distances[state] = distance;
    farthest = std::max(farthest, distance);
    queue.push_back(state);
  };
  std::size_t next = 0;
  const auto spread = [&] {
    for (; next < queue.size(); ++next) {
      for (const MoveId move : model.moves(queue[next])) {
        if (std::exchange(taken[move], 1) != 0) continue;
        for (const Mass& mass : model.target(move)) visit(mass.state, distances[queue[next]] + 1);
      }
    }
  };
  for (const StateId start : starts) visit(start, 0);
  spread();
  for (StateId state = 0; coversAll && state < model.stateCount(); ++state) {
    visit(state, 0);
    spread();
  }

  const Index count = queue.empty() ? 0 : std::min(farthest + 1, most);
  DistanceLayers layers{std::move(distances), std::vector<Index>(count), std::vector<StateId>(count)};
  for (const StateId state : queue) {
    Index& layer = layers.layerOf[state];
    layer = static_cast<Index>(std::uint64_t{layer} * count / (farthest + 1));
    if (layers.sizes[layer]++ == 0) layers.firsts[layer] = state;
  }
  return layers;
}

}  // namespace pbisim::session
