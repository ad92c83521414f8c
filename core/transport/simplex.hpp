// The transport simplex: minimises Σ y(i, j)·cost(i, j) over the couplings y of `supply` and `demand`, which
// is the second linear program of §3.1.
//
// A basis is a set of cells that forms a spanning tree on the rows and columns. It determines a coupling, and
// a potential (a dual variable, or price) for each row and column. In a pivot, a cell that costs less than
// its two potentials enters, mass moves round the cycle that it closes, and a cell that is emptied leaves.
// The cell with the most negative reduced cost enters. After a pivot that moved nothing, Bland's rule chooses
// instead until one does, so no basis comes round again.
//
// These invariants hold before each pivot of `optimise`, and the sanitizer build asserts them:
// - The basic cells form a spanning tree.
// - Primal feasibility: no amount is negative, and the amounts add up to the supplies and the demands.
// - Complementary slackness: on each basic cell, the two potentials add up to the cost.
// So the coupling is optimal as soon as no reduced cost is negative.
//
// `Number` is Rational for answers. Doubles serve only to guess a basis, and keep only the first invariant
// exactly.
#pragma once

#include <span>
#include <vector>

#include "core/model/ids.hpp"
#include "core/number/rational.hpp"

namespace pbisim::transport {

template <typename Number>
struct TransportProblem {
  std::vector<Number> supply;
  std::vector<Number> demand;
  // Row by row. A cell is known by its place here.
  std::vector<Number> costs;

  Index rowOf(Index cell) const { return cell / countOf(demand); }
  Index columnOf(Index cell) const { return cell % countOf(demand); }
};

template <typename Number>
struct BasicCell {
  Index cell;
  Number amount;
};

template <typename Number>
class TransportSimplex;

class TransportObserver {
 public:
  using Simplex = TransportSimplex<Rational>;
  virtual ~TransportObserver() = default;
  // `supply` and `demand` are what the cell's row and column had left.
  virtual void onCorner(const Simplex& simplex, const Rational& supply, const Rational& demand) = 0;
  virtual void onPotentials(const Simplex& simplex) = 0;
  // Before the pivot. `cycle` holds the basic cells, by place in the basis, that lose and gain in turn.
  virtual void onCycle(const Simplex& simplex, Index entering, const std::vector<Index>& cycle,
                       Index leaving) = 0;
  virtual void onPivot(const Simplex& simplex) = 0;
};

template <typename Number>
class TransportSimplex {
 public:
  // The problem may be rewritten between one start and the next.
  explicit TransportSimplex(const TransportProblem<Number>& problem, TransportObserver* observer = nullptr)
      : problem_(problem), observer_(observer) {}

  void startAtCorner();
  // Starts from a spanning tree. Its coupling may be negative in places: then call `makeFeasible` first.
  void startFrom(std::span<const Index> cells);
  // Dual pivots until no amount is negative. Returns how many it took.
  Index makeFeasible();
  // Pivots until the coupling is optimal, or `limit` times. Returns how many it took.
  Index optimise(Index limit = kNone);

  const TransportProblem<Number>& problem() const { return problem_; }
  const std::vector<BasicCell<Number>>& basis() const { return basis_; }
  const Number& rowPotential(Index row) const { return potentials_[row]; }
  const Number& columnPotential(Index column) const { return potentials_[rows() + column]; }
  Number reducedCost(Index cell) const {
    return problem_.costs[cell] - rowPotential(problem_.rowOf(cell)) -
           columnPotential(problem_.columnOf(cell));
  }
  Number cost() const;
  // After `optimise`: calls `visit(node, parent, cell)` for each basic cell, from the first row down the
  // tree.
  template <typename Visit>
  void forTree(Visit visit) const {
    for (std::size_t at = 1; at < topDown_.size(); ++at) {
      const Node& node = tree_[topDown_[at]];
      visit(topDown_[at], node.parent, basis_[node.up]);
    }
  }

 private:
  // The tree's nodes are the rows, then the columns.
  Index rows() const { return countOf(problem_.supply); }
  Index nodes() const { return rows() + countOf(problem_.demand); }
  void rootTree();
  void setAmounts();
  void setPotentials(const std::vector<Number>& costs);
  Index chooseEntering(bool byBland) const;
  void findCycle(Index entering);
  bool invariantsHold() const;

  const TransportProblem<Number>& problem_;
  TransportObserver* observer_;
  std::vector<BasicCell<Number>> basis_;
  std::vector<Number> potentials_;
  struct Node {
    Index parent;
    // The place in the basis of the cell that joins it to its parent.
    Index up;
    Index depth;
    Index firstLink;
  };
  std::vector<Node> tree_;
  std::vector<Index> nextLink_, topDown_, cycle_, farSide_;
};

}  // namespace pbisim::transport
