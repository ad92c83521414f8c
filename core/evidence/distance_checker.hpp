// Checkers for bounds on the distance of §6. Each throws BadEvidence, and takes time linear in the transport
// tables that it is shown. Evidence is asked for pair by pair, so it is never all in memory.
#pragma once

#include "core/metric/certificate.hpp"
#include "core/model/require.hpp"

namespace pbisim::evidence {

// F(u) ≤ u, where u is 1 at pairs that are not listed: every move of either state is matched with a coupling
// that costs at most u. The distance is the least such u.
void verifyUpperBounds(const metric::ClaimedDistances& upper,
                       const std::function<std::vector<metric::MatchedMoves>(Index)>& matchesAt,
                       const Progress& progress = nullptr);

// l ≤ F_σ(l) wherever l is positive, and the defender cannot stay among those pairs for ever. At pairs that
// are not listed, l is 1 if the states differ in their labels or actions, and otherwise 0.
void verifyLowerBounds(const metric::ClaimedDistances& lower,
                       const std::function<metric::ProvenAttack(Index)>& attackAt,
                       const std::function<Index(Index)>& rankOf, const Progress& progress = nullptr);

// What `Distances` is given to accept or refuse its guesses.
inline constexpr metric::BoundChecker kBoundChecker{verifyUpperBounds, verifyLowerBounds};

}  // namespace pbisim::evidence
