#include "core/lifting/check.hpp"

namespace pbisim::lifting {

std::vector<Edge> edgesOf(DistributionView left, DistributionView right, const Relation& related) {
  std::vector<Edge> edges;
  for (Index i = 0; i < left.size(); ++i) {
    for (Index j = 0; j < right.size(); ++j) {
      if (related(left[i].state, right[j].state)) edges.push_back({i, j});
    }
  }
  return edges;
}

Lifting check(DistributionView left, DistributionView right, const Relation& related,
              FlowObserver* observer) {
  const std::vector<Edge> edges = edgesOf(left, right, related);
  MaxFlow flow;
  flow.solve({left, right, edges}, observer);
  return flow.result();
}

}  // namespace pbisim::lifting
