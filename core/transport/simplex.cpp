#include "core/transport/simplex.hpp"

#include <cassert>
#include <type_traits>

namespace pbisim::transport {

namespace {

bool isNegative(const Rational& value) { return value.sign() < 0; }
bool isNegative(double value) { return value < -1e-15; }

// Steps are reported of exact runs only.
template <typename Number, typename Report>
void tell(TransportObserver* observer, const TransportSimplex<Number>& simplex, Report report) {
  if constexpr (std::is_same_v<Number, Rational>) {
    if (observer != nullptr) report(*observer, simplex);
  }
}

}  // namespace

template <typename Number>
void TransportSimplex<Number>::startAtCorner() {
  basis_.clear();
  const Index columns = countOf(problem_.demand);
  Index row = 0;
  Index column = 0;
  Number supply = problem_.supply[0];
  Number demand = problem_.demand[0];
  while (true) {
    const Number amount = std::min(supply, demand);
    basis_.push_back({row * columns + column, amount});
    tell(observer_, *this, [&](auto& observer, auto& self) { observer.onCorner(self, supply, demand); });
    if (basis_.size() + 1 == nodes()) return;
    if (column + 1 == columns || (row + 1 < rows() && supply <= demand)) {
      demand -= amount;
      supply = problem_.supply[++row];
    } else {
      supply -= amount;
      demand = problem_.demand[++column];
    }
  }
}

template <typename Number>
void TransportSimplex<Number>::startFrom(std::span<const Index> cells) {
  basis_.clear();
  for (const Index cell : cells) basis_.push_back({cell, 0});
  rootTree();
  setAmounts();
}

// Roots the tree at the first row. Basic cell b is link 2b of its row and link 2b + 1 of its column.
template <typename Number>
void TransportSimplex<Number>::rootTree() {
  const auto endOf = [&](Index link) {
    const Index cell = basis_[link / 2].cell;
    return link % 2 == 0 ? problem_.rowOf(cell) : rows() + problem_.columnOf(cell);
  };
  tree_.assign(nodes(), {kNone, kNone, 0, kNone});
  nextLink_.resize(basis_.size() * 2);
  for (Index link = 0; link < nextLink_.size(); ++link)
    nextLink_[link] = std::exchange(tree_[endOf(link)].firstLink, link);
  topDown_.assign(1, 0);
  for (std::size_t next = 0; next < topDown_.size();) {
    const Index node = topDown_[next++];
    for (Index link = tree_[node].firstLink; link != kNone; link = nextLink_[link]) {
      if (link / 2 == tree_[node].up) continue;
      const Index child = endOf(link ^ 1U);
      tree_[child] = {node, link / 2, tree_[node].depth + 1, tree_[child].firstLink};
      topDown_.push_back(child);
    }
  }
}

// From the leaves up, each node passes to its parent what its children did not take.
template <typename Number>
void TransportSimplex<Number>::setAmounts() {
  for (Index node = 1; node < nodes(); ++node) {
    basis_[tree_[node].up].amount = node < rows() ? problem_.supply[node] : problem_.demand[node - rows()];
  }
  for (std::size_t at = topDown_.size(); at-- > 1;) {
    const Node& node = tree_[topDown_[at]];
    if (node.parent != 0) basis_[tree_[node.parent].up].amount -= basis_[node.up].amount;
  }
}

template <typename Number>
void TransportSimplex<Number>::setPotentials(const std::vector<Number>& costs) {
  potentials_.assign(nodes(), 0);
  for (std::size_t at = 1; at < topDown_.size(); ++at) {
    const Node& node = tree_[topDown_[at]];
    potentials_[topDown_[at]] = costs[basis_[node.up].cell] - potentials_[node.parent];
  }
}

template <typename Number>
Index TransportSimplex<Number>::chooseEntering(bool byBland) const {
  Index best = kNone;
  Number least = 0;
  Index cell = 0;
  for (Index row = 0; row < rows(); ++row) {
    for (Index column = rows(); column < nodes(); ++column, ++cell) {
      const Number reduced = problem_.costs[cell] - potentials_[row] - potentials_[column];
      if (!isNegative(reduced) || reduced >= least) continue;
      if (byBland) return cell;
      best = cell;
      least = reduced;
    }
  }
  return best;
}

// The path in the tree from the entering cell's row to its column.
template <typename Number>
void TransportSimplex<Number>::findCycle(Index entering) {
  cycle_.clear();
  farSide_.clear();
  Index near = problem_.rowOf(entering);
  Index far = rows() + problem_.columnOf(entering);
  while (near != far) {
    const bool nearIsDeeper = tree_[near].depth >= tree_[far].depth;
    Index& node = nearIsDeeper ? near : far;
    (nearIsDeeper ? cycle_ : farSide_).push_back(tree_[node].up);
    node = tree_[node].parent;
  }
  cycle_.insert(cycle_.end(), farSide_.rbegin(), farSide_.rend());
}

template <typename Number>
bool TransportSimplex<Number>::invariantsHold() const {
  if (basis_.size() + 1 != nodes() || topDown_.size() != nodes()) return false;
  if constexpr (std::is_same_v<Number, Rational>) {
    std::vector<Rational> supply(problem_.supply.size());
    std::vector<Rational> demand(problem_.demand.size());
    for (const auto& [cell, amount] : basis_) {
      if (isNegative(amount) || !reducedCost(cell).isZero()) return false;
      supply[problem_.rowOf(cell)] += amount;
      demand[problem_.columnOf(cell)] += amount;
    }
    return supply == problem_.supply && demand == problem_.demand;
  }
  return true;
}

template <typename Number>
Index TransportSimplex<Number>::optimise(Index limit) {
  bool stalled = false;
  for (Index pivots = 0;; ++pivots) {
    rootTree();
    setPotentials(problem_.costs);
    assert(invariantsHold());
    tell(observer_, *this, [](auto& observer, auto& self) { observer.onPotentials(self); });
    const Index entering = chooseEntering(stalled);
    if (entering == kNone || pivots == limit) return pivots;

    findCycle(entering);
    Index leaving = cycle_[0];
    for (std::size_t at = 2; at < cycle_.size(); at += 2) {
      const auto& [cell, amount] = basis_[cycle_[at]];
      if (amount < basis_[leaving].amount ||
          (amount == basis_[leaving].amount && cell < basis_[leaving].cell))
        leaving = cycle_[at];
    }
    tell(observer_, *this,
         [&](auto& observer, auto& self) { observer.onCycle(self, entering, cycle_, leaving); });

    const Number moved = basis_[leaving].amount;
    for (std::size_t at = 0; at < cycle_.size(); ++at)
      basis_[cycle_[at]].amount += at % 2 == 0 ? -moved : moved;
    basis_[leaving] = {entering, moved};
    stalled = !isNegative(-moved);
    tell(observer_, *this, [](auto& observer, auto& self) { observer.onPivot(self); });
  }
}

// The dual simplex under Bland's rule. It needs potentials that no cell undercuts, so it works on costs that
// are raised just enough; `optimise` then returns to the true ones.
template <typename Number>
Index TransportSimplex<Number>::makeFeasible() {
  std::vector<Number> raised;
  std::vector<bool> isBelow;
  for (Index pivots = 0;; ++pivots) {
    Index child = kNone;
    for (Index node = 1; node < nodes(); ++node) {
      const auto& [cell, amount] = basis_[tree_[node].up];
      if (isNegative(amount) && (child == kNone || cell < basis_[tree_[child].up].cell)) child = node;
    }
    if (child == kNone) return pivots;
    if (raised.empty()) {
      setPotentials(problem_.costs);
      for (Index cell = 0; cell < problem_.costs.size(); ++cell) {
        raised.push_back(problem_.costs[cell] - std::min<Number>(0, reducedCost(cell)));
      }
    }
    setPotentials(raised);

    // Without the negative cell the tree falls in two. Mass must cross between them the other way.
    isBelow.assign(nodes(), false);
    for (const Index node : topDown_)
      isBelow[node] = node == child || (node != 0 && isBelow[tree_[node].parent]);
    const bool rowWasBelow = child < rows();
    Index entering = kNone;
    Number least = 0;
    for (Index cell = 0; cell < raised.size(); ++cell) {
      const Index row = problem_.rowOf(cell);
      const Index column = rows() + problem_.columnOf(cell);
      if (isBelow[row] == rowWasBelow || isBelow[column] != rowWasBelow) continue;
      const Number reduced = raised[cell] - potentials_[row] - potentials_[column];
      if (entering != kNone && reduced >= least) continue;
      entering = cell;
      least = reduced;
    }
    basis_[tree_[child].up].cell = entering;
    rootTree();
    setAmounts();
  }
}

template <typename Number>
Number TransportSimplex<Number>::cost() const {
  Number total = 0;
  for (const auto& [cell, amount] : basis_) total += amount * problem_.costs[cell];
  return total;
}

template class TransportSimplex<Rational>;
template class TransportSimplex<double>;

}  // namespace pbisim::transport
