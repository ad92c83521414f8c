#pragma once

#include "core/bisimulation/relation_proof.hpp"

namespace pbisim::evidence {

// The pairs form a bisimulation or simulation (§4): related states have equal labels, every move has a listed
// match, and each match's weight function stays within the pairs. Throws BadEvidence.
void verifyRelation(const Plts& model, RelationKind kind, const bisimulation::RelationProof& proof);

}  // namespace pbisim::evidence
