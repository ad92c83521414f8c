// The maximal end components of the attacker's decision process, once the defender's strategy is fixed: the
// sets of open pairs in which he can stay for ever and get from each to each. With a discount there are none.
//
// Attacks that can leave their strongly connected component are dropped until none can, in one linear pass a
// round.
#pragma once

#include "core/metric/policy_iteration.hpp"

namespace pbisim::metric {

struct EndComponents {
  // For each position, the first of its end component, or itself.
  std::vector<Position> leader;
  // For each attack, whether it stays in an end component.
  std::vector<bool> isInside;
};

EndComponents endComponentsOf(const Strategies& strategies, std::span<const Position> open,
                              ProgressReporter& reporter);

}  // namespace pbisim::metric
