// Proves that states meet a goal with no linear program, by the Shortcuts of goal.hpp.
//
// It supposes that all the candidates meet the goal, and searches backwards from those that need no other.
// The proof stands once it has reached them all. In a Markov chain, that is so for each class of the final
// partition.
#pragma once

#include "core/lifting/check.hpp"
#include "core/weak/goal.hpp"

namespace pbisim::weak {

class ShortcutSearch {
 public:
  // `proven` are candidates with a proof of their own. It refers to the rules and the goal, and is done with
  // `room` when it has been constructed.
  ShortcutSearch(const Rules& rules, const Goal& goal, std::vector<StateId> candidates,
                 const std::vector<StateId>& proven, NodeNumbers& room);

  bool isComplete() const { return reachedCount_ == candidates_.size(); }
  // The place of a candidate that it has not reached, and that others lead to if there is one.
  Index stuck();
  void prove(Index place);
  std::vector<Shortcut> shortcuts() && { return std::move(shortcuts_); }

 private:
  struct InnerStep {
    Index source;
    MoveId move;
  };

  bool meets(DistributionView distribution);
  // The move with which the state needs no other candidate: kNone to stay, or nothing.
  std::optional<MoveId> ownWay(StateId state, const NodeNumbers& room);
  Index placeOf(StateId from, StateId to, const NodeNumbers& room) const;

  const Rules& rules_;
  const Goal& goal_;
  std::vector<StateId> candidates_;
  // For each candidate, the silent steps among candidates that can lead to it, and a candidate that it leads
  // to.
  Buckets<InnerStep> into_;
  std::vector<Index> onward_;
  std::vector<char> isReached_;
  Index reachedCount_ = 0;
  Index firstUnreached_ = 0;
  std::vector<Shortcut> shortcuts_;
  lifting::QuickCheck check_;
};

}  // namespace pbisim::weak
