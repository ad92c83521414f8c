#include "core/weak/arena.hpp"

namespace pbisim::weak {

Arena Arena::from(const Rules& rules, ActionId demand, std::span<const StateId> states, NodeNumbers& room) {
  room.clear();
  for (const StateId state : states) room.intern(Rules::start(state, demand));
  return {rules, demand, room, true};
}

Arena Arena::among(const Rules& rules, ActionId demand, NodeNumbers& nodes) {
  return {rules, demand, nodes, false};
}

Arena::Arena(const Rules& rules, ActionId demand, NodeNumbers& room, bool grows) : model_(&rules.model()) {
  std::vector<Index> targets;
  for (Index node = 0; node < room.nodes().size(); ++node) {
    const Node from = room.nodes()[node];
    rules.forSteps(from, demand, [&](MoveId move) {
      targets.clear();
      for (const Mass& mass : model_->target(move)) {
        const Node to = rules.next(from, move, mass.state);
        targets.push_back(grows ? room.intern(to) : room.find(to));
        if (targets.back() == kNone) return;
      }
      if (targets.size() == 1 && targets[0] == node) return;
      for (const Index target : targets) successors_.addEdge(target);
      successors_.endNode();
      sources_.push_back(node);
      moves_.push_back(move);
    });
    firstStep_.push_back(stepCount());
  }
  nodes_ = room.nodes();
  into_ = {size(), [&](auto put) {
             for (Index step = 0; step < stepCount(); ++step) {
               for (const Index target : successors_[step]) put(target, step);
             }
           }};
}

std::vector<StateId> Arena::ends() const {
  std::vector<StateId> states;
  for (const Node node : nodes_) {
    if (node.mayStop()) states.push_back(node.state);
  }
  sortUnique(states);
  return states;
}

}  // namespace pbisim::weak
