// What combined and weak transitions are made of (Segala and Lynch, 1995). docs/weak.md has the definitions.
//
// An answer is a scheduler on copies of the states, one for each phase. It starts in the answering state,
// takes the steps that these rules allow, and must stop with probability 1. Solvers and checkers share this
// file.
#pragma once

#include "core/model/plts.hpp"
#include "core/model/variant.hpp"

namespace pbisim::weak {

// The one action that `tau` and the unnamed action are to a weak transition.
constexpr ActionId kSilent = kNone - 1;

inline bool isSilentName(std::string_view action) { return action.empty() || action == "tau"; }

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

  bool isSilent(ActionId action) const { return action == tau_ || action == unnamed_; }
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
    const bool goesOn = isWeak_ && model_.labelSet(from.state) == model_.labelSet(to);
    if (from.phase == Phase::Before && isSilent(model_.action(move)))
      return {to, goesOn ? Phase::Before : Phase::Stuck};
    return {to, goesOn ? Phase::After : Phase::Ended};
  }

  // Calls `visit(move)` for each allowed move.
  template <typename Visit>
  void forSteps(Node node, ActionId demand, Visit visit) const {
    for (const MoveId move : model_.moves(node.state)) {
      if (allows(node.phase, move, demand)) visit(move);
    }
  }

  // The transitions that can lead to a state.
  std::span<const Transition> into(StateId state) const;

  // Calls `visit(from, move)` for each allowed step that can lead to the node.
  template <typename Visit>
  void forStepsInto(Node node, ActionId demand, Visit visit) const {
    for (const auto [source, move] : into(node.state)) {
      const bool isQuiet = isSilent(model_.action(move));
      if (!isQuiet && model_.action(move) != demand) continue;
      const Node from{source, isQuiet && node.mayStop() ? Phase::After : Phase::Before};
      if (next(from, move, node.state) == node) visit(from, move);
    }
  }

 private:
  const Plts& model_;
  Variant variant_;
  bool isWeak_;
  // kSilent where the model or the variant has no such silent action.
  ActionId tau_ = kSilent, unnamed_ = kSilent;
  mutable std::optional<Buckets<Transition>> into_;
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
