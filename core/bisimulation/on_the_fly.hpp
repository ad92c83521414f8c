// Bisim (Algorithm 2): decides whether two states are bisimilar, or similar, by a search from that pair.
//
// A pair that comes round again is assumed to be related. If such a pair then fails, the search starts over
// and keeps NotBisim. That takes O(n⁷ / log n) time at worst (§7), so this algorithm is for small
// models and for teaching; refinement.hpp is for the rest.
#pragma once

#include "core/bisimulation/bisim_steps.hpp"
#include "core/model/plts.hpp"

namespace pbisim::bisimulation {

struct OnTheFlyResult {
  bool holds = false;
  // Visited − NotBisim. It need not be symmetric or transitive.
  std::vector<Pair> relation;
  // How often Bis ran.
  Index runs = 0;
};

// The actions that Match tries on a pair, in order.
std::vector<ActionId> actionsToMatch(const Plts& model, Pair pair, RelationKind kind);

// Nothing if it would take more than `maxSteps` steps, not counting those inside Check.
std::optional<OnTheFlyResult> searchOnTheFly(const Plts& model, RelationKind kind,
                                             const StateOrDistribution& left,
                                             const StateOrDistribution& right, std::uint64_t maxSteps,
                                             BisimObserver* observer = nullptr);

}  // namespace pbisim::bisimulation
