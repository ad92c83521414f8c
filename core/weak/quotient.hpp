#pragma once

#include "core/model/partition.hpp"
#include "core/weak/rules.hpp"

namespace pbisim::weak {

// The model with one state for each class of a combined or weak bisimulation. State i is class i.
//
// A class has the moves of all its states, since one of them may answer another's only after silent steps. Of
// a silent move it keeps what leaves the class, so the quotient of a Markov chain is one too. For the same
// reason, a class that is left with no move keeps a loop of the unnamed action if it had one.
Plts quotientOf(const Rules& rules, const Partition& classes, StateNames names);

}  // namespace pbisim::weak
