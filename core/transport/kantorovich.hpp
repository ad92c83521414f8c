// The Kantorovich distance m̂(Δ, Θ) of §3.1, exactly, with an optimal solution of each of its two programs.
#pragma once

#include "core/model/coupling.hpp"
#include "core/model/relation.hpp"
#include "core/transport/simplex.hpp"

namespace pbisim::transport {

struct Potential {
  StateId state;
  Rational x;
};

struct Kantorovich {
  Rational value;
  // The paper's y, which shows that the distance is at most `value`.
  Coupling coupling;
  // The paper's x on both supports, by state, which shows that it is at least `value`.
  std::vector<Potential> potentials;
  // Whether GLPK gave the basis, and the exact pivots that were needed after it.
  bool fromGlpk = false;
  Index repairs = 0;
};

// Throws a Refusal if the table would be too large.
TransportProblem<Rational> transportProblem(DistributionView left, DistributionView right,
                                            const Metric& metric);

// The positive cells of the simplex's present basis, row by row.
Coupling couplingOf(const TransportSimplex<Rational>& simplex, DistributionView left, DistributionView right);

Kantorovich kantorovich(DistributionView left, DistributionView right, const Metric& metric);

}  // namespace pbisim::transport
