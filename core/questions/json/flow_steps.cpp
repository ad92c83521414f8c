#include "core/questions/json/flow_steps.hpp"

namespace pbisim::questions {

namespace {

std::vector<Pair> relatedPairsOf(const lifting::Network& network) {
  std::vector<Pair> pairs;
  for (const lifting::Edge& edge : network.edges)
    pairs.emplace_back(network.left[edge.left].state, network.right[edge.right].state);
  return pairs;
}

}  // namespace

void FlowSteps::onNetwork(const lifting::Network& network) {
  trace_.add("network", depth_,
             [&] { return json_.network(network.left, network.right, relatedPairsOf(network)); });
}

void FlowSteps::onAugment(const lifting::MaxFlow& flow, const std::vector<Index>& path,
                          const Rational& amount) {
  trace_.add("augment", depth_, [&]() -> Json {
    const lifting::Network& network = flow.network();
    const Index first = network.edges[path.front()].left;
    const Index last = network.edges[path.back()].right;
    std::vector<StateId> states{network.left[first].state};
    Coupling hops;
    for (const Index edge : path) {
      hops.push_back({network.left[network.edges[edge].left].state,
                      network.right[network.edges[edge].right].state, flow.flowOn(edge)});
      states.push_back(hops.size() % 2 == 1 ? hops.back().to : hops.back().from);
    }
    return {{"path", json_.states(states)},
            {"amount", fraction(amount)},
            {"spare", fraction(flow.sourceResidual(first) + amount)},
            {"room", fraction(flow.sinkResidual(last) + amount)},
            {"before", fraction(flow.value() - amount)},
            {"total", fraction(flow.value())},
            {"source", fraction(network.left[first].probability - flow.sourceResidual(first))},
            {"hops", json_.coupling(hops)},
            {"sink", fraction(network.right[last].probability - flow.sinkResidual(last))}};
  });
}

void FlowSteps::onResult(const lifting::MaxFlow& flow) {
  trace_.add("checked", depth_, [&] {
    const Lifting result = flow.result();
    Json step{{"holds", holds(result)}, {"total", fraction(flow.value())}};
    if (holds(result)) return step;
    const lifting::Network& network = flow.network();
    PairSet related;
    for (const Pair& pair : relatedPairsOf(network)) related.insert(pair);
    return joined(std::move(step),
                  json_.cut(weigh(std::get<Cut>(result), network.left, network.right, related.asRelation())));
  });
}

}  // namespace pbisim::questions
