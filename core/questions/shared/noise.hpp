// Whether a difference between states may be noise in the last digits of rounded probabilities. Nothing here
// changes an answer. It only decides whether the answer gets a caveat, so it may work in doubles.
#pragma once

#include "core/questions/shared/formula_tree.hpp"
#include "core/questions/shared/mismatch.hpp"
#include "core/questions/shared/reply.hpp"
#include "core/questions/shared/workspace.hpp"

namespace pbisim::questions {

enum class Noise {
  // The difference is real.
  None,
  // It goes away if probabilities within 1e-12 of each other count as equal.
  Likely,
  // The model is too large to find that out.
  Possible,
};

// False if the model was not rounded, or if its probabilities are so simple that no two sums of them are
// within 1e-12 of each other. The functions below need not be called then.
bool canHaveNoise(const language::ModelWithDefinitions& defined);

// In what tells two distributions apart, which are not bisimilar.
Noise noiseBetween(Bisimilarity& bisimilarity, DistributionView left, DistributionView right);
// In what tells any two states of a quotient apart.
Noise noiseInClasses(const Plts& quotient);
// In what keeps a distribution from satisfying a formula.
Noise noiseInFailure(const Plts& model, const FormulaTree& formula, DistributionView distribution);
// In a lifting that fails, and in the failed liftings of a mismatch.
Noise noiseIn(const CheckedLifting& lifting);
Noise noiseIn(const Mismatch& mismatch);
// In what keeps a state from a combined or weak answer, and in the probabilities by which blocks were split.
Noise noiseIn(const Reply& reply);
Noise noiseInSplits(const weak::SplitTree& tree);

// Nothing for `None`.
std::optional<std::string> caveatAbout(Noise noise);

}  // namespace pbisim::questions
