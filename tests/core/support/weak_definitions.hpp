// Combined and weak transitions as their definition has them: one plain linear program for each question,
// over all states, solved by a dense simplex. It shares nothing with core/weak. For tiny inputs only.
#pragma once

#include "core/logic/formula.hpp"
#include "core/model/relation_kind.hpp"
#include "tests/core/support/random_models.hpp"

namespace pbisim {

using Matrix = std::vector<std::vector<Rational>>;

// Whether some x ≥ 0 solves the rows, each of which ends in its constant.
bool isFeasible(Matrix rows);

// Whether the state has a transition with this action to some Θ with Θ fits† weights.
bool meetsByDefinition(const Plts& model, Variant variant, StateId state, const std::string& action,
                       DistributionView weights, const Relation& fits);

bool answersByDefinition(const Plts& model, RelationKind kind, Variant variant, const Relation& related,
                         Pair pair);
// Bisimilarity or similarity.
PairSet greatestByDefinition(const Plts& model, RelationKind kind, Variant variant);

// For a formula about states with modalities of any variant, as bits. Fixed points are iterated.
unsigned weakStatesByDefinition(const Plts& model, const logic::Formulas& formulas, logic::FormulaId formula,
                                std::vector<unsigned> variables = {});

// States 0 to `states` − 1, with the actions a, b, tau and the unnamed one, and perhaps the label p. Most
// states imitate an earlier one, by a silent detour, a mixture or a step that skips a silent one, and a few
// slip.
std::string randomWeakDocument(Random& random, Index states, Index support = 3);

}  // namespace pbisim
