// Why a formula with combined or weak modalities tells two subjects apart, along one path through it.
#pragma once

#include "core/questions/shared/reply.hpp"

namespace pbisim::questions {

// The first step about two distributions: the left one has more mass than the right in some of the sum's
// branches.
struct WeakExcess {
  std::vector<logic::FormulaId> branches;
  // The left and the right states that satisfy one of them.
  std::array<Distribution, 2> parts;
};

struct WeakStoryStep {
  Pair pair;
  // The state on this side satisfies the formula, which is a label or a modality, and the other does not.
  Side side;
  logic::FormulaId formula;
  // For a modality: the reply of that side, and that of the other.
  std::vector<Reply> replies;
};

struct WeakStory {
  std::optional<WeakExcess> excess;
  std::vector<WeakStoryStep> steps;
};

// `truth` must have been checked. The story ends early where a reply is too large to show.
WeakStory tellWeakStory(WeakSearch& search, const logic::Formulas& formulas, logic::FormulaId root,
                        const logic::Truth& truth, const StateOrDistribution& left,
                        const StateOrDistribution& right);

}  // namespace pbisim::questions
