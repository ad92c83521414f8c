// Distances between a model's own states. They are worked out on its quotient, and checked.
#pragma once

#include "core/metric/distances.hpp"
#include "core/metric/hausdorff.hpp"
#include "core/metric/iterates.hpp"
#include "core/questions/shared/workspace.hpp"

namespace pbisim::questions {

class StateDistances {
 public:
  // `roots` are pairs of classes. The bisimilarity must outlive this.
  StateDistances(Bisimilarity& bisimilarity, const std::vector<Pair>& roots, const Rational& discount,
                 metric::Precision precision, const Progress& progress);

  // Each class of the left support with each of the right.
  static std::vector<Pair> rootsOf(Bisimilarity& bisimilarity, DistributionView left, DistributionView right);
  // Every pair of the classes of these states.
  static std::vector<Pair> rootsAmong(Bisimilarity& bisimilarity, std::vector<StateId> states);

  const metric::Distances& ofClasses() const { return distances_; }
  metric::Position positionOf(StateId s, StateId t) const;
  // The rest is for pairs that have a position.
  const Rational& bound(metric::Bound which, StateId s, StateId t);
  Metric metric(metric::Bound which);
  // That bound on the distance of two distributions.
  Rational lifted(metric::Bound which, DistributionView left, DistributionView right);
  // A transition of s or t that secures the lower bound. Nothing at distance 0, or where they differ at once.
  std::optional<SidedMove> bestAttack(StateId s, StateId t);

  metric::Iterates& iterates();
  // The iterate of F, which remembers the fractions that it has put in lowest terms.
  Metric iterate(Index round);

 private:
  Bisimilarity& bisimilarity_;
  const Partition& classes_;
  Progress progress_;
  metric::Distances distances_;
  // By position, lower and then upper, once they are in lowest terms.
  std::vector<std::optional<Rational>> bounds_;
  std::optional<metric::Iterates> iterates_;
};

// `cheapestTransport`, checked.
metric::Transport checkedTransport(DistributionView left, DistributionView right, const Metric& metric);

// The built-in metric `distance` among these states: exact, and without a discount. Throws a Refusal.
Metric distanceAmong(Workspace& workspace, const std::vector<StateId>& states);

// One application of F at a pair, checked.
metric::Unfolding checkedUnfolding(const Plts& model, Pair pair, const Metric& metric,
                                   const Rational& discount);

// All that there is to show of two states that differ in their labels or actions: the moves of the first
// action that only one of them has. It needs no metric.
metric::Unfolding differenceAt(const Plts& model, Pair pair);

}  // namespace pbisim::questions
