// Checkers for the evidence of §2 and §3. Each throws BadEvidence.
#pragma once

#include "core/model/require.hpp"
#include "core/transport/kantorovich.hpp"

namespace pbisim::evidence {

// The weights are positive, and add up to `left` by rows and to `right` by columns.
void verifyCoupling(DistributionView left, DistributionView right, const Coupling& weights);

// A coupling within `related`.
void verifyWeights(DistributionView left, DistributionView right, const Relation& related,
                   const Coupling& weights);

// A weight function, or a set A with Δ(A) > Θ(R(A)).
void verifyLifting(DistributionView left, DistributionView right, const Relation& related,
                   const Lifting& lifting);

// The coupling and the potentials are feasible and both reach `value`, so by weak duality both are optimal.
void verifyKantorovich(DistributionView left, DistributionView right, const Metric& metric,
                       const transport::Kantorovich& result);

}  // namespace pbisim::evidence
