#pragma once

#include "core/model/partition.hpp"
#include "core/weak/rules.hpp"

namespace pbisim::evidence {

// The states of each class have equal labels, and silent steps that keep to the class lead from its first
// state to every other, and back. So each can surely get to each. Throws BadEvidence.
void verifyEndComponents(const weak::Rules& rules, const Partition& classes);

}  // namespace pbisim::evidence
