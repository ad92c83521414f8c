// One coupling for each transition pair of a game, kept as a basis of the transport simplex.
//
// Distances change little from round to round, so most bases stay optimal. Testing that takes one subtraction
// a cell, and only a basis that fails goes to the simplex, which starts from it. Whatever type the costs
// have, the masses are worked out exactly: every basis is a true coupling, and its support is known.
#pragma once

#include "core/metric/distance_game.hpp"
#include "core/model/coupling.hpp"
#include "core/transport/simplex.hpp"

namespace pbisim::metric {

// A basic cell. It joins `node` to `parent` in the tree, whose nodes are the rows and then the columns.
struct Link {
  // Rounded, but 0 only if the cell is empty.
  double mass;
  Position to = kNone;
  Index node;
  Index parent;
};

class Couplings {
 public:
  explicit Couplings(const DistanceGame& game);
  Couplings(const Couplings&) = delete;
  Couplings& operator=(const Couplings&) = delete;

  // Whether the transition pair has been given a coupling yet.
  bool has(Index transitionPair) const { return links_[first_[transitionPair]].to != kNone; }
  // Parents come before their children. The root is the first row.
  std::span<const Link> links(Index transitionPair) const {
    return {&links_[first_[transitionPair]], first_[transitionPair + 1] - first_[transitionPair]};
  }
  // The exact mass of each link, until the next call.
  const std::vector<Rational>& masses(Index transitionPair);
  Coupling weights(Index transitionPair);

  // A potential for each node, such that the two ends of a link add up to its cost. `values` is by position.
  template <typename Value>
  void setPotentials(Index transitionPair, const std::vector<Value>& values,
                     std::vector<Value>& potentials) const {
    if (potentials.size() <= links(transitionPair).size())
      potentials.resize(links(transitionPair).size() + 1);
    potentials[0] = 0;
    for (const Link& link : links(transitionPair)) {
      potentials[link.node] = values[link.to];
      potentials[link.node] -= potentials[link.parent];
    }
  }

  // Makes the coupling the cheapest, up to rounding.
  void optimise(Index transitionPair, const std::vector<double>& values);
  // Makes it the cheapest for these costs, which are by cell.
  void optimiseExactly(Index transitionPair, std::vector<Rational> costs);

 private:
  template <typename Number, typename ToMass>
  void pivot(Index transitionPair, transport::TransportSimplex<Number>& simplex, Index limit, ToMass toMass);
  bool isNearlyCheapest(Index transitionPair, const std::vector<double>& values, double unit);
  Index cellOf(Index transitionPair, const Link& link) const;

  const DistanceGame& game_;
  std::vector<Index> first_;
  std::vector<Link> links_;
  // The common denominator of each move's probabilities, or 0 if a double cannot hold it.
  std::vector<std::int64_t> denominators_;
  transport::TransportProblem<double> rounded_;
  transport::TransportSimplex<double> roundedSimplex_{rounded_};
  std::vector<double> potentials_;
  std::vector<Index> basis_;
  std::vector<Rational> masses_, unplaced_;
};

}  // namespace pbisim::metric
