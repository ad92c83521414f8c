// Strongly connected components by Tarjan's algorithm, on an explicit stack, in linear time.
#pragma once

#include <span>
#include <vector>

#include "core/model/buckets.hpp"

namespace pbisim::linear {

// A directed graph, written node after node.
class Digraph {
 public:
  // An edge from the node that is being written.
  void addEdge(Index target) { targets_.push_back(target); }
  void endNode() { first_.push_back(countOf(targets_)); }

  Index size() const { return countOf(first_) - 1; }
  Index edgeCount() const { return countOf(targets_); }
  // Edges are numbered in the order in which they came.
  Index firstEdge(Index node) const { return first_[node]; }
  const Index& target(Index edge) const { return targets_[edge]; }
  std::span<const Index> operator[](Index node) const {
    return {targets_.data() + first_[node], first_[node + 1] - first_[node]};
  }

 private:
  std::vector<Index> first_{0};
  std::vector<Index> targets_;
};

struct Components {
  std::vector<Index> of;
  // Every edge stays in its component or leads to an earlier one.
  Buckets<Index> members;
};

Components componentsOf(const Digraph& graph);

}  // namespace pbisim::linear
