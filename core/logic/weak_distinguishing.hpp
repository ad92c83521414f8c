// A formula with `<mix a>` or `<<a>>` that is true of one subject and false of another.
//
// Each split of a block, and each drop of candidates, was made by a test ⟨⟨a⟩⟩⊕ p·(in a set), whose sets came
// from earlier tests. So a set can be written as a conjunction of those. Going from the last test to the
// first, each learns in which states it must hold or fail, and names only the tests that matter where those
// states can end. Every test becomes one formula, so the size is polynomial when shared parts are counted
// once.
#pragma once

#include "core/logic/formula.hpp"
#include "core/weak/similarity.hpp"
#include "core/weak/solver.hpp"
#include "core/weak/split_tree.hpp"

namespace pbisim::logic {

// The two must not be related. Unless the left one is a single state, the result is a sum. Nothing if the
// formula would be too large to work out.
std::optional<FormulaId> distinguish(weak::Solver& solver, const weak::SplitTree& tree, DistributionView left,
                                     DistributionView right, Formulas& formulas);
// Only labels are negated.
std::optional<FormulaId> distinguish(weak::Solver& solver, const weak::Similarity& similarity,
                                     DistributionView left, DistributionView right, Formulas& formulas);

}  // namespace pbisim::logic
