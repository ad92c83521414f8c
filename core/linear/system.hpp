// The sparse equations  diagonal(i)·x(i) = constant(i) + Σ weight(i, j)·x(j)  of an absorbing Markov chain.
//
// Weights are positive, and a row's weights add up to at most its diagonal. A row never names its own
// unknown, but may name another twice.
#pragma once

#include <cstdint>

#include "core/linear/components.hpp"

namespace pbisim::linear {

template <typename Number>
struct LinearSystem {
  Digraph graph;
  // By edge.
  std::vector<Number> weights;
  std::vector<Number> diagonal;
  std::vector<Number> constants;

  Index size() const { return graph.size(); }
  void addTerm(Index unknown, Number weight) {
    graph.addEdge(unknown);
    weights.push_back(std::move(weight));
  }
  void endRow(Number ownWeight, Number constant) {
    graph.endNode();
    diagonal.push_back(std::move(ownWeight));
    constants.push_back(std::move(constant));
  }
  // Calls `visit(j, weight(row, j))`.
  template <typename Visit>
  void forTerms(Index row, Visit visit) const {
    const Index end = graph.firstEdge(row + 1);
    for (Index edge = graph.firstEdge(row); edge < end; ++edge) visit(graph.target(edge), weights[edge]);
  }
};

// What a solver may use. It counts operations and not time, so that every machine gives up at the same point.
struct Budget {
  // Roughly, multiplications of machine words.
  std::uint64_t operations;
  // The length of all the numerators of a solution together.
  std::uint64_t bits = 0;

  bool spend(std::uint64_t amount) {
    operations -= std::min(amount, operations);
    return operations > 0;
  }
};

}  // namespace pbisim::linear
