// Solves a transport problem with GLPK's simplex.
//
// GLPK reads and writes doubles, and even glp_exact rounds its input. So only the basis is kept: a guess at
// the optimal spanning tree, from which the exact simplex goes on.
#pragma once

#include <optional>

#include "core/transport/simplex.hpp"

namespace pbisim::transport {

struct GlpkSolution {
  // A spanning tree of cells.
  std::vector<Index> basis;
  double objective;
};

// Nothing if GLPK fails or finds no optimum.
std::optional<GlpkSolution> solveWithGlpk(const TransportProblem<double>& problem);

}  // namespace pbisim::transport
