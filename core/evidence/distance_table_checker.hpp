// Checkers for one application of F (§6). Each throws BadEvidence.
#pragma once

#include "core/metric/hausdorff.hpp"
#include "core/model/require.hpp"

namespace pbisim::evidence {

// The coupling and the potentials are feasible and both reach the cost, so by weak duality both are optimal.
void verifyTransport(DistributionView left, DistributionView right, const Metric& metric,
                     const metric::Transport& transport);

// There is a line for each transition of either state, with its cheapest reply, and the value is the dearest.
void verifyUnfolding(const Plts& model, Pair pair, const Metric& metric, const Rational& discount,
                     const metric::Unfolding& unfolding);

}  // namespace pbisim::evidence
