// Why a distinguishing formula tells two subjects apart, as a chain of causes with one link for each
// modality.
//
// A negation swaps the sides, and a conjunction leads to a conjunct that the other side fails. Under a
// diamond, each reply of the other side fails the sum, so by Hall's theorem it gives some branches less mass
// than they need. The next step is about two successors, one that satisfies such a branch and one that
// satisfies none.
//
// Of the replies and the successors, the story follows those that stay related longest. So it takes as many
// moves as the formula is deep, and does not end early at a difference that the subjects could have avoided.
#pragma once

#include "core/bisimulation/levels.hpp"
#include "core/logic/formula.hpp"

namespace pbisim::logic {

// The part of a distribution that lies in an event.
struct Share {
  std::vector<StateId> states;
  Rational mass;
};

// The event "satisfies one of `targets`" is less likely on the other side than the sum demands.
struct Shortfall {
  // kNone where the subjects are distributions.
  MoveId reply;
  std::vector<FormulaId> targets;
  Share own;
  Share other;
};

struct StoryStep {
  // The side that satisfies `formula`. The other does not.
  Side side;
  // The state of that side, and that of the other. Both are kNone where the subjects are distributions.
  StateId own;
  StateId other;
  // A label, a diamond, or for distributions the whole formula.
  FormulaId formula;
  // For a diamond: a move of `own` that satisfies its sum.
  MoveId move = kNone;
  // Empty only in the last step. The next step follows the first of them.
  std::vector<Shortfall> replies;
  // The number of replies beyond those listed.
  std::size_t more = 0;
};

using Story = std::vector<StoryStep>;

// `formula` is true of `left` and false of `right`, and as shallow as that can be. `satisfies` must know the
// value of each subformula in the states to which the modalities above it can lead.
Story tellStory(const Plts& model, const bisimulation::Levels& levels, const Formulas& formulas,
                FormulaId formula, const std::function<bool(FormulaId, StateId)>& satisfies,
                const StateOrDistribution& left, const StateOrDistribution& right);

}  // namespace pbisim::logic
