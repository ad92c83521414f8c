#pragma once

#include "core/model/relation_kind.hpp"
#include "core/weak/solver.hpp"

namespace pbisim::weak {

// The part of a bisimulation or simulation that some of its pairs can lead to: a successor of one state's
// move, with each related state in which an answer of the other can end. That part is one too.
PairSet closureWithin(Solver& solver, RelationKind kind, const Relation& related,
                      const std::vector<Pair>& seeds);

}  // namespace pbisim::weak
