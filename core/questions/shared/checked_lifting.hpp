// The result of Check with all that is shown of it, after the checker has accepted it.
#pragma once

#include "core/model/coupling.hpp"
#include "core/model/relation.hpp"

namespace pbisim::questions {

// A set A of left states with Δ(A) > Θ(R(A)), and the two sides of that inequality.
struct WeighedCut {
  std::vector<StateId> states;
  // R(A), within the support of Θ.
  std::vector<StateId> image;
  Rational mass;
  Rational imageMass;
};

WeighedCut weigh(const Cut& cut, DistributionView left, DistributionView right, const Relation& related);

struct CheckedLifting {
  Distribution left;
  Distribution right;
  // The related pairs between the supports. In a network too large to draw, only those that have weight.
  std::vector<Pair> edges;
  std::variant<Coupling, WeighedCut> proof;

  bool holds() const { return std::holds_alternative<Coupling>(proof); }
};

// Runs Check.
CheckedLifting checkedLifting(DistributionView left, DistributionView right, const Relation& related);
// For a result that was found in another way.
CheckedLifting checkedLifting(DistributionView left, DistributionView right, const Relation& related,
                              Lifting found);

}  // namespace pbisim::questions
