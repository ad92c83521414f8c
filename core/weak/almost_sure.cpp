#include "core/weak/almost_sure.hpp"

namespace pbisim::weak {

namespace {

// Extends `nodes` backwards along safe steps, breadth first, and calls `found(node, step)` for each new one.
template <typename Found>
std::vector<char> searchBackwards(const Arena& arena, const std::vector<char>& isSafe,
                                  std::vector<Index>& nodes, Found found) {
  std::vector<char> isReached(arena.size());
  for (const Index node : nodes) isReached[node] = 1;
  for (std::size_t next = 0; next < nodes.size(); ++next) {
    for (const Index step : arena.stepsInto(nodes[next])) {
      const Index source = arena.source(step);
      if (isSafe[step] == 0 || std::exchange(isReached[source], 1) != 0) continue;
      found(source, step);
      nodes.push_back(source);
    }
  }
  return isReached;
}

}  // namespace

Policy almostSurely(const Arena& arena, const std::vector<Index>& targets) {
  Policy policy{std::vector<Index>(arena.size(), kNone), std::vector<Index>(arena.size(), kNone),
                std::vector<char>(arena.stepCount(), 1)};
  // For each node, its safe steps, and one more if it is a target.
  std::vector<Index> options(arena.size());
  for (Index node = 0; node < arena.size(); ++node)
    options[node] = arena.firstStep(node + 1) - arena.firstStep(node);
  for (const Index node : targets) ++options[node];

  Index round = 0;
  for (bool isStable = false; !isStable;) {
    policy.order = targets;
    const std::vector<char> isReached = searchBackwards(
        arena, policy.isSafe, policy.order, [&](Index node, Index step) { policy.stepOf[node] = step; });
    std::vector<Index> lost;
    ++round;
    for (Index node = 0; node < arena.size(); ++node) {
      if (isReached[node] != 0 || policy.isLost(node)) continue;
      policy.lostIn[node] = round;
      lost.push_back(node);
    }
    isStable = true;
    for (std::size_t next = 0; next < lost.size(); ++next) {
      for (const Index step : arena.stepsInto(lost[next])) {
        const Index source = arena.source(step);
        if (std::exchange(policy.isSafe[step], 0) == 0 || policy.isLost(source)) continue;
        isStable = false;
        // A node without options need not wait for the next search, so a long chain is lost in one pass.
        if (--options[source] > 0) continue;
        policy.lostIn[source] = ++round;
        lost.push_back(source);
      }
    }
  }
  return policy;
}

std::vector<Index> safelyReachable(const Arena& arena, const Policy& policy, Index start) {
  std::vector<Index> nodes{start};
  std::vector<char> isSeen(arena.size());
  isSeen[start] = 1;
  for (std::size_t next = 0; next < nodes.size(); ++next) {
    for (Index step = arena.firstStep(nodes[next]); step < arena.firstStep(nodes[next] + 1); ++step) {
      if (policy.isSafe[step] == 0) continue;
      for (const Index target : arena.successors(step)) {
        if (std::exchange(isSeen[target], 1) == 0) nodes.push_back(target);
      }
    }
  }
  return nodes;
}

std::vector<char> canSafelyReach(const Arena& arena, const Policy& policy, std::vector<Index> nodes) {
  return searchBackwards(arena, policy.isSafe, nodes, [](Index, Index) {});
}

}  // namespace pbisim::weak
