// Checkers for the claim that a pair breaks the definition of §4. Each throws BadEvidence.
#pragma once

#include "core/bisimulation/violation.hpp"

namespace pbisim::evidence {

// The labels differ, or the move is one that must be answered and every candidate reply has a cut under
// `related`.
void verifyViolation(const Plts& model, RelationKind kind, const Relation& related,
                     const bisimulation::Violation& violation);

// No bisimulation or simulation holds any of `pairs`: each has a violation, under the relation of all pairs
// but those whose violations came before.
void verifyRefutation(const Plts& model, RelationKind kind, const std::vector<Pair>& pairs,
                      const std::vector<bisimulation::Violation>& violations);

}  // namespace pbisim::evidence
