// Maximum flow in the network N(Δ, Θ, R) of §3.2. The edge from the source ⊥ to a left state s has capacity
// Δ(s), and the edge from a right state t to the sink ⊤ has capacity Θ(t). Related states are joined by an
// edge of capacity 1, which is never the bottleneck.
//
// The method is Edmonds and Karp's (1972): augment along a shortest path of the residual network until there
// is none. That takes O(V·E²) exact operations at worst. The paths of one hop are all found in a single
// sweep.
//
// These invariants hold after each augmentation, and the sanitizer build asserts them:
// - Capacity: no flow and no residual capacity is negative.
// - Conservation: at each state, the flow on its middle edges and its residual capacity add up to its
//   probability.
// When no path is left, the left states that the last search reached form a minimum cut.
#pragma once

#include <span>
#include <vector>

#include "core/model/coupling.hpp"

namespace pbisim::lifting {

// A pair of R, as places in the two supports.
struct Edge {
  Index left;
  Index right;
};

struct Network {
  DistributionView left;
  DistributionView right;
  // Sorted by `left`.
  std::span<const Edge> edges;
};

class MaxFlow;

class FlowObserver {
 public:
  virtual ~FlowObserver() = default;
  virtual void onNetwork(const Network& network) = 0;
  // After `amount` went along `path`: edge numbers, forwards and backwards in turn.
  virtual void onAugment(const MaxFlow& flow, const std::vector<Index>& path, const Rational& amount) = 0;
  virtual void onResult(const MaxFlow& flow) = 0;
};

// One object can solve many networks, and then reuses its memory.
class MaxFlow {
 public:
  // Whether the maximum flow is 1. The network must stay alive while the results below are read.
  bool solve(const Network& network, FlowObserver* observer = nullptr);

  const Network& network() const { return network_; }
  Rational value() const;
  const Rational& flowOn(Index edge) const { return flow_[edge]; }
  // The residual capacity of the edge from ⊥ to a left state, and of the edge from a right state to ⊤.
  const Rational& sourceResidual(Index left) const { return sourceResidual_[left]; }
  const Rational& sinkResidual(Index right) const { return sinkResidual_[right]; }
  // The flow as a weight function if it is 1, and otherwise the left side of the minimum cut.
  Lifting result() const;

 private:
  void indexEdges();
  bool findPath();
  void tracePathTo(Index right);
  void augment(FlowObserver* observer);
  bool isFeasibleFlow() const;

  Network network_;
  std::vector<Rational> sourceResidual_, sinkResidual_, flow_;
  // How many edges from ⊥ are not yet saturated.
  Index unsaturated_ = 0;
  // The edges out of each left state are an interval, and those into each right state a linked list.
  std::vector<Index> firstOut_, firstIn_, nextIn_;
  // The edge by which the last search reached each state.
  std::vector<Index> viaLeft_, viaRight_;
  std::vector<Index> queue_, path_;
};

}  // namespace pbisim::lifting
