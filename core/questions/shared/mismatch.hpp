// Why two states or distributions are not related, one move deep. Each cut is checked.
#pragma once

#include "core/bisimulation/levels.hpp"
#include "core/questions/shared/checked_lifting.hpp"

namespace pbisim::questions {

struct LabelMismatch {
  Pair pair;
};

struct MoveMismatch {
  struct Reply {
    Transition transition;
    // Its left side belongs to the left state, whichever side attacks.
    CheckedLifting lifting;
  };

  Side side;
  Transition attack;
  // The other state's first transitions with the same action. Each fails, and so do `more` others.
  std::vector<Reply> replies;
  std::size_t more = 0;
};

struct DistributionMismatch {
  CheckedLifting lifting;
};

using Mismatch = std::variant<LabelMismatch, MoveMismatch, DistributionMismatch>;

// The liftings are of the relation at `level`, which must be fine enough for all of them to fail.
Mismatch mismatchBetween(const Plts& model, const bisimulation::Levels& levels,
                         const StateOrDistribution& left, const StateOrDistribution& right,
                         Index level = kNone);

// For a move of the caller's choice, or without one for labels that differ. `lift` is given the left and the
// right distribution of each reply.
Mismatch mismatchAt(const Plts& model, Pair pair, std::optional<SidedMove> unanswered,
                    const std::function<CheckedLifting(DistributionView, DistributionView)>& lift);

}  // namespace pbisim::questions
