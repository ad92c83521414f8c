// The maximal silent end components: sets of states with equal labels in which silent steps can stay for
// ever, and get from each state to each with probability 1. The states of one are weakly bisimilar.
//
// Steps that can leave their strongly connected component are dropped until none can, in one linear pass a
// round.
#pragma once

#include "core/model/partition.hpp"
#include "core/weak/rules.hpp"

namespace pbisim::weak {

// A state that lies in none is a class of its own. So is every state if the rounds would take too long.
Partition silentEndComponents(const Rules& rules);

}  // namespace pbisim::weak
