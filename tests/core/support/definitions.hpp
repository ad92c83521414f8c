// The paper's definitions by brute force, as a second route to each answer. For tiny inputs only.
#pragma once

#include "core/model/plts.hpp"
#include "core/model/relation.hpp"
#include "core/model/relation_kind.hpp"

namespace pbisim {

// No set A of left states has Δ(A) > Θ(R(A)).
bool liftsByDefinition(DistributionView left, DistributionView right, const Relation& related);

// For each pair, the first approximant that leaves it out, or kNone.
std::vector<std::vector<Index>> partingLevelsByDefinition(const Plts& model, RelationKind kind);

}  // namespace pbisim
