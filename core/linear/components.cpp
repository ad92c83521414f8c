#include "core/linear/components.hpp"

namespace pbisim::linear {

Components componentsOf(const Digraph& graph) {
  struct Frame {
    Index node;
    Index edge;
    Index lowest;
  };
  std::vector<Index> component(graph.size(), kNone);
  std::vector<Index> arrival(graph.size(), kNone);
  std::vector<Index> waiting;
  // Nodes as the search leaves them, which puts most targets before their sources.
  std::vector<Index> finished;
  std::vector<Frame> path;
  Index arrivals = 0;
  Index count = 0;
  const auto enter = [&](Index node) {
    arrival[node] = arrivals++;
    waiting.push_back(node);
    path.push_back({node, graph.firstEdge(node), arrival[node]});
  };

  for (Index root = 0; root < graph.size(); ++root) {
    if (arrival[root] == kNone) enter(root);
    while (!path.empty()) {
      Frame& top = path.back();
      if (top.edge < graph.firstEdge(top.node + 1)) {
        const Index next = graph.target(top.edge++);
        if (arrival[next] == kNone) {
          enter(next);
        } else if (component[next] == kNone) {
          top.lowest = std::min(top.lowest, arrival[next]);
        }
        continue;
      }
      const Frame done = top;
      path.pop_back();
      finished.push_back(done.node);
      if (done.lowest < arrival[done.node]) {
        path.back().lowest = std::min(path.back().lowest, done.lowest);
        continue;
      }
      for (; component[done.node] == kNone; waiting.pop_back()) component[waiting.back()] = count;
      ++count;
    }
  }

  Buckets<Index> members(count, [&](auto put) {
    for (const Index node : finished) put(component[node], node);
  });
  return {std::move(component), std::move(members)};
}

}  // namespace pbisim::linear
