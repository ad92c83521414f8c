// Checkers for classes and approximants. Each throws BadEvidence.
#pragma once

#include "core/bisimulation/refinement.hpp"

namespace pbisim::evidence {

// The partition is a bisimulation: the states of a class have equal labels, and equal moves up to classes.
void verifyStable(const Plts& model, const Partition& classes);

// No bisimulation relates two of the classes. The log is replayed: a border in the order of states or moves
// counts as proven when a splitter, which itself lies between proven borders, tells everything in the block
// on one side of it from everything on the other. In the end, there must be a border between any two classes.
void verifyCoarsest(const Plts& model, const Partition& classes, const bisimulation::RefinementLog& log);

// The first level is equality of labels, each next one follows by the definition, and the last is stable.
void verifyApproximants(const Plts& model, const std::vector<Partition>& levels);

}  // namespace pbisim::evidence
