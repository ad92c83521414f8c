// Solves a chain's equations in doubles, component by component. The result is only ever a guess.
//
// A well-connected component fills in under elimination, but mixes fast: there BiCGSTAB, with a Gauss–Seidel
// sweep as its operator, takes a few dozen sweeps. A long, thin one mixes slowly, but eliminates cheaply. So
// the first is tried briefly, then the second, then the first at length.
#pragma once

#include "core/linear/system.hpp"
#include "core/model/progress.hpp"

namespace pbisim::linear {

// `x` holds a starting point. A component that nothing flows into gets 0, which is the least solution also
// where the chain is not absorbed.
void solveRounded(const LinearSystem<double>& system, std::vector<double>& x, ProgressReporter& reporter);

}  // namespace pbisim::linear
