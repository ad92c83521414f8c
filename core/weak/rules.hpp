// What combined and weak transitions are made of (Segala and Lynch, 1995). docs/weak.md has the definitions.
//
// An answer is a scheduler on copies of the states, one for each phase. It starts in the answering state,
// takes the steps that these rules allow, and must stop with probability 1. Solvers and checkers share this
// file.
#pragma once

#include "core/model/plts.hpp"
#include "core/model/variant.hpp"

namespace pbisim::weak {

// The one action that `tau`, `τ` and the unnamed action are to a weak transition.
constexpr ActionId kSilent = kNone - 1;

inline constexpr std::array<std::string_view, 3> kSilentNames{"tau", "τ", ""};

inline bool isSilentName(std::string_view action) {
  return std::find(kSilentNames.begin(), kSilentNames.end(), action) != kSilentNames.end();
}

enum class Phase : std::uint8_t {
  // The action is still to be done.
  Before,
  // It has been done, or is silent. The scheduler may stop or go on.
  After,
  // It must stop: the labels have changed, or the transition is a combined one.
  Ended,
  // The labels have changed before the action, so this path is no answer.
  Stuck,
};

struct Node {
  StateId state;
  Phase phase;

  bool mayStop() const { return phase == Phase::After || phase == Phase::Ended; }
  friend bool operator==(Node, Node) = default;
};

class Rules {
 public:
  // The variant is not the strong one. The model must outlive this.
  Rules(const Plts& model, Variant variant);

  const Plts& model() const { return model_; }
  Variant variant() const { return variant_; }

  bool isSilent(ActionId action) const { return isSilent_[action] != 0; }
  // What an answer to this action must do.
  ActionId demandOf(ActionId action) const { return isSilent(action) ? kSilent : action; }
  // The same by name. kNone, which nothing can do, if the model lacks a visible action.
  ActionId demandOf(std::string_view name) const;
  // The name under which a formula makes this demand.
  std::string nameOf(ActionId demand) const;

  static Node start(StateId state, ActionId demand) {
    return {state, demand == kSilent ? Phase::After : Phase::Before};
  }
  // Those in which a scheduler can come to stop in this model.
  std::span<const Phase> stoppingPhases() const;

  bool allows(Phase phase, MoveId move, ActionId demand) const {
    const ActionId action = model_.action(move);
    if (phase == Phase::Before) return action == demand || isSilent(action);
    return phase == Phase::After && isSilent(action);
  }

  // Where an allowed move leads, if it reaches the state `to`.
  Node next(Node from, MoveId move, StateId to) const {
    return after(from, isSilent(model_.action(move)), to);
  }

  // Calls `visit(move)` for each allowed move.
  template <typename Visit>
  void forSteps(Node node, ActionId demand, Visit visit) const {
    for (const MoveId move : model_.moves(node.state)) {
      if (allows(node.phase, move, demand)) visit(move);
    }
  }

  struct Incoming {
    StateId source;
    MoveId move;
    // That of the move, which a backward search would otherwise have to fetch from far away in memory.
    ActionId demand;
  };
  // The transitions that can lead to a state.
  std::span<const Incoming> into(StateId state) const;

  // Calls `visit(from, move)` for each allowed step that can lead to the node.
  template <typename Visit>
  void forStepsInto(Node node, ActionId demand, Visit visit) const {
    for (const Incoming& step : into(node.state)) {
      const bool isQuiet = step.demand == kSilent;
      if (!isQuiet && step.demand != demand) continue;
      const Node from{step.source, isQuiet && node.mayStop() ? Phase::After : Phase::Before};
      if (after(from, isQuiet, node.state) == node) visit(from, step.move);
    }
  }

 private:
  Node after(Node from, bool isQuiet, StateId to) const {
    const bool goesOn = isWeak_ && model_.labelSet(from.state) == model_.labelSet(to);
    if (from.phase == Phase::Before && isQuiet) return {to, goesOn ? Phase::Before : Phase::Stuck};
    return {to, goesOn ? Phase::After : Phase::Ended};
  }

  const Plts& model_;
  Variant variant_;
  bool isWeak_;
  // For each action.
  std::vector<char> isSilent_;
  mutable std::optional<Buckets<Incoming>> into_;
};

// Numbers some nodes in the order in which they come. Clearing it costs only as much as it holds.
class NodeNumbers {
 public:
  explicit NodeNumbers(Index states) : states_(states), numberOf_(std::size_t{states} * 4, kNone) {}

  Index find(Node node) const { return numberOf_[keyOf(node)]; }
  Index intern(Node node) {
    Index& number = numberOf_[keyOf(node)];
    if (number == kNone) {
      number = countOf(nodes_);
      nodes_.push_back(node);
    }
    return number;
  }
  const std::vector<Node>& nodes() const { return nodes_; }
  void clear() {
    for (const Node node : nodes_) numberOf_[keyOf(node)] = kNone;
    nodes_.clear();
  }

 private:
  std::size_t keyOf(Node node) const { return static_cast<std::size_t>(node.phase) * states_ + node.state; }

  Index states_;
  std::vector<Index> numberOf_;
  std::vector<Node> nodes_;
};

}  // namespace pbisim::weak
