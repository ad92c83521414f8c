// Check (Algorithm 1): decides Δ R† Θ by maximum flow (§3.2).
#pragma once

#include "core/lifting/max_flow.hpp"
#include "core/model/relation.hpp"

namespace pbisim::lifting {

// The pairs of `related` between the two supports.
std::vector<Edge> edgesOf(DistributionView left, DistributionView right, const Relation& related);

Lifting check(DistributionView left, DistributionView right, const Relation& related,
              FlowObserver* observer = nullptr);

// Check for inner loops: only the verdict, and no allocation after the first few calls.
class QuickCheck {
 public:
  template <typename Related>
  bool operator()(DistributionView left, DistributionView right, const Related& related) {
    // Against a point distribution, the only weight function is the product.
    const bool isProduct = left.size() == 1 || right.size() == 1;
    edges_.clear();
    for (Index i = 0; i < left.size(); ++i) {
      const std::size_t before = edges_.size();
      for (Index j = 0; j < right.size(); ++j) {
        if (related(left[i].state, right[j].state)) {
          edges_.push_back({i, j});
        } else if (isProduct) {
          return false;
        }
      }
      if (edges_.size() == before) return false;
    }
    return edges_.size() == left.size() * right.size() || flow_.solve({left, right, edges_});
  }

 private:
  std::vector<Edge> edges_;
  MaxFlow flow_;
};

}  // namespace pbisim::lifting
