// The nodes from which a scheduler can reach some targets with probability 1, by graph search alone.
// Model checkers call this almost-sure reachability, or Prob1E.
//
// Nodes that cannot reach a target are lost, and so are the steps that risk one. That is repeated until no
// step is lost, in one linear pass a round. Without probabilities there is one round.
#pragma once

#include "core/weak/arena.hpp"

namespace pbisim::weak {

// A choice for each node that is not lost.
struct Policy {
  // The round of NodeValue, or kNone.
  std::vector<Index> lostIn;
  // kNone to stop.
  std::vector<Index> stepOf;
  // Whether each step keeps to nodes that are not lost.
  std::vector<char> isSafe;
  // The nodes that are not lost. Each stops, or its step can lead to an earlier one.
  std::vector<Index> order;

  bool isLost(Index node) const { return lostIn[node] != kNone; }
};

Policy almostSurely(const Arena& arena, const std::vector<Index>& targets);

// The nodes that safe steps can reach from this one, itself first.
std::vector<Index> safelyReachable(const Arena& arena, const Policy& policy, Index start);

// For each node: whether safe steps can lead from it to one of these.
std::vector<char> canSafelyReach(const Arena& arena, const Policy& policy, std::vector<Index> nodes);

// The nodes that may stop, and whose states pass this test.
template <typename Test>
std::vector<Index> stopsWhere(const Arena& arena, const Test& test) {
  std::vector<Index> nodes;
  for (Index node = 0; node < arena.size(); ++node) {
    if (arena.node(node).mayStop() && test(arena.node(node).state)) nodes.push_back(node);
  }
  return nodes;
}

}  // namespace pbisim::weak
