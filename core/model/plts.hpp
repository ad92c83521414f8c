// A finitary probabilistic labelled transition system (§4), whose states may also carry labels.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/model/buckets.hpp"
#include "core/model/distribution.hpp"
#include "core/model/names.hpp"

namespace pbisim {

class Plts {
 public:
  Index stateCount() const { return countOf(firstTransition_) - 1; }
  Index transitionCount() const { return countOf(transitions_); }
  Index moveCount() const { return countOf(actionOf_); }
  // The sizes of all moves' supports, added up.
  Index massCount() const { return countOf(masses_); }

  // The transitions of a state, sorted by action and then by move. None stands twice.
  std::span<const MoveId> moves(StateId state) const {
    return {transitions_.data() + firstTransition_[state],
            firstTransition_[state + 1] - firstTransition_[state]};
  }
  // The paper's der(s, a).
  std::span<const MoveId> moves(StateId state, ActionId wanted) const;
  // The number of the state's transition with this move, among all transitions.
  Index transitionId(StateId state, MoveId move) const;

  ActionId action(MoveId move) const { return actionOf_[move]; }
  DistributionView target(MoveId move) const {
    return {masses_.data() + firstMass_[move], firstMass_[move + 1] - firstMass_[move]};
  }

  // Two states have the same labels exactly when this number is the same.
  Index labelSet(StateId state) const { return labelSetOf_.empty() ? 0 : labelSetOf_[state]; }
  // Sorted.
  const std::vector<LabelId>& labels(StateId state) const { return labelSets_[labelSet(state)]; }
  bool hasLabel(StateId state, LabelId label) const;

  const StateNames& stateNames() const { return stateNames_; }
  // The unnamed action's name is empty.
  const Names& actionNames() const { return actionNames_; }
  const Names& labelNames() const { return labelNames_; }
  // Empty if the model names no initial state.
  const Distribution& initial() const { return initial_; }

 private:
  friend class PltsBuilder;

  std::vector<Index> firstTransition_{0};
  std::vector<MoveId> transitions_;
  std::vector<ActionId> actionOf_;
  std::vector<Index> firstMass_{0};
  std::vector<Mass> masses_;
  std::vector<Index> labelSetOf_;
  std::vector<std::vector<LabelId>> labelSets_{1};
  StateNames stateNames_;
  Names actionNames_;
  Names labelNames_;
  Distribution initial_;
};

struct Transition {
  StateId source;
  MoveId move;
};

// The transition of the state that has this number. Nothing if the number belongs to another state.
std::optional<Transition> transitionOf(const Plts& model, StateId state, Index id);

std::vector<StateId> allStatesOf(const Plts& model);

// For each state, the states that have a transition which can lead to it.
Buckets<StateId> predecessorsIn(const Plts& model);

// The states that can be reached from `roots`, these first, breadth first. It stops at `limit` states.
std::vector<StateId> reachableFrom(const Plts& model, const std::vector<StateId>& roots, Index limit = kNone);

}  // namespace pbisim
