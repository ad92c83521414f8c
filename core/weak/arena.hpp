// The nodes that one question is about, with their steps, as a Markov decision process in flat arrays.
#pragma once

#include "core/linear/components.hpp"
#include "core/weak/rules.hpp"

namespace pbisim::weak {

class Arena {
 public:
  // All that schedulers can reach from these states. Node i is the start of state i, so none may stand twice.
  static Arena from(const Rules& rules, ActionId demand, std::span<const StateId> states, NodeNumbers& room);
  // Just these nodes. Steps that can lead elsewhere are left out.
  static Arena among(const Rules& rules, ActionId demand, NodeNumbers& nodes);

  Index size() const { return countOf(nodes_); }
  Node node(Index node) const { return nodes_[node]; }
  // The states of the nodes that may stop, sorted.
  std::vector<StateId> ends() const;

  // The steps of a node are numbered from here to the next node's first. A step that only loops is left out.
  Index firstStep(Index node) const { return firstStep_[node]; }
  Index stepCount() const { return countOf(moves_); }
  Index source(Index step) const { return sources_[step]; }
  MoveId move(Index step) const { return moves_[step]; }
  std::span<const Index> successors(Index step) const { return successors_[step]; }
  std::span<const Index> stepsInto(Index node) const { return into_[node]; }
  // Calls `visit(successor, probability)`.
  template <typename Visit>
  void forSuccessors(Index step, Visit visit) const {
    const Index* next = successors_[step].data();
    for (const Mass& mass : model_->target(moves_[step])) visit(*next++, mass.probability);
  }
  // A measure of the work that a pass over it takes.
  std::size_t extent() const { return size() + successors_.edgeCount(); }

 private:
  Arena(const Rules& rules, ActionId demand, NodeNumbers& room, bool grows);

  const Plts* model_;
  std::vector<Node> nodes_;
  std::vector<Index> firstStep_{0};
  std::vector<Index> sources_;
  std::vector<MoveId> moves_;
  linear::Digraph successors_;
  Buckets<Index> into_;
};

}  // namespace pbisim::weak
