#include "core/lifting/max_flow.hpp"

#include <algorithm>
#include <cassert>

namespace pbisim::lifting {

namespace {
// Stands for the edge from ⊥.
constexpr Index kFromSource = kNone - 1;
}  // namespace

bool MaxFlow::solve(const Network& network, FlowObserver* observer) {
  network_ = network;
  sourceResidual_.clear();
  sinkResidual_.clear();
  for (const Mass& mass : network.left) sourceResidual_.push_back(mass.probability);
  for (const Mass& mass : network.right) sinkResidual_.push_back(mass.probability);
  flow_.assign(network.edges.size(), 0);
  unsaturated_ = countOf(sourceResidual_);
  if (observer != nullptr) observer->onNetwork(network);

  for (Index edge = 0; edge < flow_.size(); ++edge) {
    if (sourceResidual_[network.edges[edge].left].isZero() ||
        sinkResidual_[network.edges[edge].right].isZero())
      continue;
    path_.assign(1, edge);
    augment(observer);
  }
  if (unsaturated_ > 0) indexEdges();
  while (unsaturated_ > 0 && findPath()) augment(observer);

  if (observer != nullptr) observer->onResult(*this);
  return unsaturated_ == 0;
}

void MaxFlow::indexEdges() {
  firstOut_.assign(sourceResidual_.size() + 1, 0);
  firstIn_.assign(sinkResidual_.size(), kNone);
  nextIn_.resize(flow_.size());
  for (Index edge = countOf(flow_); edge-- > 0;) {
    ++firstOut_[network_.edges[edge].left + 1];
    nextIn_[edge] = std::exchange(firstIn_[network_.edges[edge].right], edge);
  }
  for (std::size_t left = 0; left < sourceResidual_.size(); ++left) firstOut_[left + 1] += firstOut_[left];
}

bool MaxFlow::findPath() {
  viaLeft_.assign(sourceResidual_.size(), kNone);
  viaRight_.assign(sinkResidual_.size(), kNone);
  queue_.clear();
  const auto reach = [&](Index left, Index via) {
    viaLeft_[left] = via;
    queue_.push_back(left);
  };
  for (Index left = 0; left < sourceResidual_.size(); ++left) {
    if (!sourceResidual_[left].isZero()) reach(left, kFromSource);
  }
  for (std::size_t next = 0; next < queue_.size();) {
    const Index left = queue_[next++];
    for (Index edge = firstOut_[left]; edge < firstOut_[left + 1]; ++edge) {
      const Index right = network_.edges[edge].right;
      if (viaRight_[right] != kNone) continue;
      viaRight_[right] = edge;
      if (!sinkResidual_[right].isZero()) {
        tracePathTo(right);
        return true;
      }
      // This state is full, but whoever fills it could send that mass elsewhere.
      for (Index back = firstIn_[right]; back != kNone; back = nextIn_[back]) {
        const Index sender = network_.edges[back].left;
        if (viaLeft_[sender] == kNone && !flow_[back].isZero()) reach(sender, back);
      }
    }
  }
  return false;
}

void MaxFlow::tracePathTo(Index right) {
  path_.clear();
  while (true) {
    path_.push_back(viaRight_[right]);
    const Index back = viaLeft_[network_.edges[path_.back()].left];
    if (back == kFromSource) break;
    path_.push_back(back);
    right = network_.edges[back].right;
  }
  std::reverse(path_.begin(), path_.end());
}

void MaxFlow::augment(FlowObserver* observer) {
  Rational& first = sourceResidual_[network_.edges[path_.front()].left];
  Rational& last = sinkResidual_[network_.edges[path_.back()].right];
  Rational amount = std::min(first, last);
  for (std::size_t hop = 1; hop < path_.size(); hop += 2) amount = std::min(amount, flow_[path_[hop]]);
  for (std::size_t hop = 0; hop < path_.size(); ++hop) flow_[path_[hop]] += hop % 2 == 0 ? amount : -amount;
  first -= amount;
  last -= amount;
  if (first.isZero()) --unsaturated_;
  assert(amount > 0 && isFeasibleFlow());
  if (observer != nullptr) observer->onAugment(*this, path_, amount);
}

bool MaxFlow::isFeasibleFlow() const {
  std::vector<Rational> out = sourceResidual_;
  std::vector<Rational> in = sinkResidual_;
  for (Index edge = 0; edge < flow_.size(); ++edge) {
    out[network_.edges[edge].left] += flow_[edge];
    in[network_.edges[edge].right] += flow_[edge];
  }
  const auto isConserved = [](const Rational& total, const Mass& mass) { return total == mass.probability; };
  const auto hasNegative = [](const std::vector<Rational>& values) {
    return std::any_of(values.begin(), values.end(), [](const Rational& value) { return value.sign() < 0; });
  };
  return !hasNegative(flow_) && !hasNegative(sourceResidual_) && !hasNegative(sinkResidual_) &&
         std::equal(out.begin(), out.end(), network_.left.begin(), isConserved) &&
         std::equal(in.begin(), in.end(), network_.right.begin(), isConserved);
}

Rational MaxFlow::value() const {
  Rational total = 1;
  for (const Rational& mass : sourceResidual_) total -= mass;
  return total;
}

Lifting MaxFlow::result() const {
  if (unsaturated_ > 0) {
    Cut cut;
    for (Index left = 0; left < sourceResidual_.size(); ++left) {
      if (viaLeft_[left] != kNone) cut.states.push_back(network_.left[left].state);
    }
    return cut;
  }
  Coupling weights;
  for (Index edge = 0; edge < flow_.size(); ++edge) {
    if (flow_[edge].isZero()) continue;
    const auto [left, right] = network_.edges[edge];
    weights.push_back({network_.left[left].state, network_.right[right].state, flow_[edge]});
  }
  return weights;
}

}  // namespace pbisim::lifting
