// A bisimulation or simulation together with the weight functions that show it to be one.
#pragma once

#include "core/model/coupling.hpp"
#include "core/model/partition.hpp"
#include "core/model/plts.hpp"
#include "core/model/relation.hpp"
#include "core/model/relation_kind.hpp"

namespace pbisim::bisimulation {

struct RelationProof {
  PairSet pairs;
  // Pairs of a left and a right move that match, and the weight function for each.
  PairSet matches;
  std::vector<Coupling> weights;
};

using Lift = std::function<Lifting(DistributionView, DistributionView)>;

// Starts from `seeds` and answers every move with the first reply for which `lift` finds a weight function,
// adding the pairs that it uses. A move that has no reply is left for the checker to find.
// Among many replies, one that equals the move up to `classes` is tried first.
RelationProof proveRelation(const Plts& model, RelationKind kind, const std::vector<Pair>& seeds,
                            const Lift& lift, const Partition* classes = nullptr);

}  // namespace pbisim::bisimulation
