#include "core/weak/end_components.hpp"

#include "core/linear/components.hpp"

namespace pbisim::weak {

Partition silentEndComponents(const Rules& rules) {
  constexpr int kMostRounds = 20;
  const Plts& model = rules.model();
  // At first the states of equal labels count as one component.
  std::vector<Index> componentOf;
  componentOf.reserve(model.stateCount());
  for (StateId state = 0; state < model.stateCount(); ++state) componentOf.push_back(model.labelSet(state));
  for (int round = 0; round < kMostRounds; ++round) {
    linear::Digraph graph;
    std::vector<Transition> byChance;
    const auto staysInside = [&](Transition step) {
      const DistributionView target = model.target(step.move);
      return std::all_of(target.begin(), target.end(), [&](const Mass& mass) {
        return componentOf[mass.state] == componentOf[step.source];
      });
    };
    for (StateId state = 0; state < model.stateCount(); ++state) {
      for (const MoveId move : model.moves(state)) {
        if (!rules.isSilent(model.action(move)) || !staysInside({state, move})) continue;
        for (const Mass& mass : model.target(move)) graph.addEdge(mass.state);
        if (model.target(move).size() > 1) byChance.push_back({state, move});
      }
      graph.endNode();
    }
    componentOf = linear::componentsOf(graph).of;
    // Dropping a step matters only if it has helped to hold its component together.
    const auto isSpare = [&](Transition step) {
      const DistributionView target = model.target(step.move);
      const auto leadsOn = [&](const Mass& mass) {
        return mass.state != step.source && componentOf[mass.state] == componentOf[step.source];
      };
      return staysInside(step) || std::none_of(target.begin(), target.end(), leadsOn);
    };
    if (std::all_of(byChance.begin(), byChance.end(), isSpare))
      return {model.stateCount(), model.stateCount(), [&](StateId state) { return componentOf[state]; }};
  }
  return {model.stateCount(), model.stateCount(), [](StateId state) { return state; }};
}

}  // namespace pbisim::weak
