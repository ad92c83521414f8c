// Checkers for what formulas are said to mean (§5). They apply the definition of each operator to one state
// at a time, and take Check's word on a sum only with a verified weight function or cut. A combined or weak
// modality needs a prover, whose evidence they verify too. Each throws BadEvidence.
#pragma once

#include "core/evidence/checked_solver.hpp"
#include "core/model/plts.hpp"
#include "core/model/relation_kind.hpp"

namespace pbisim::evidence {

// Whether a subformula about states is said to hold in a state.
using Claims = logic::Truth;

// Whether a distribution satisfies a formula of either kind, given the claims about its parts.
bool satisfiesByDefinition(const logic::Formulas& formulas, const Claims& claims,
                           DistributionView distribution, logic::FormulaId formula);

// The formula has no fixed points, is true of `left` and false of `right`, and has this modal depth. For
// similarity, it negates labels only. Its modalities are all of this variant. Returns the values that it
// worked out: those of each subformula in the states to which the modalities above it can lead.
Claims verifyDistinguishes(const Plts& model, const logic::Formulas& formulas, logic::FormulaId formula,
                           RelationKind kind, DistributionView left, DistributionView right, Index depth,
                           Variant variant = Variant::Strong, const Prover& prover = nullptr);

enum class FixedPointCheck { Complete, CutShort };

// Every claim about the formula's subformulas follows from the claims about their parts, and each variable is
// a fixed point. That it is the least or greatest one is confirmed by plain iteration, which is cut short at
// the limits in limits.hpp. The caller must then tell the user.
[[nodiscard]] FixedPointCheck verifyMeaning(const Plts& model, const logic::Formulas& formulas,
                                            const logic::EquationSystem& system, logic::FormulaId formula,
                                            const Claims& claims, const Prover& prover = nullptr);

}  // namespace pbisim::evidence
