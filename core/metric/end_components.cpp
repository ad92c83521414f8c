#include "core/metric/end_components.hpp"

namespace pbisim::metric {

EndComponents endComponentsOf(const Strategies& strategies, std::span<const Position> open,
                              ProgressReporter& reporter) {
  const DistanceGame& game = strategies.game;
  EndComponents result{std::vector<Position>(game.size()), std::vector<bool>(game.attacks().size())};
  for (const Position position : open) {
    for (Index attack = game.firstAttack(position); attack < game.firstAttack(position + 1); ++attack)
      result.isInside[attack] = game.discount() == 1;
  }
  const auto forSteps = [&](Position position, auto visit) {
    for (Index attack = game.firstAttack(position); attack < game.firstAttack(position + 1); ++attack) {
      if (!result.isInside[attack]) continue;
      for (const Link& link : strategies.couplings.links(strategies.replyTo[attack])) {
        if (link.mass > 0) visit(attack, link.to);
      }
    }
  };
  for (bool hasDropped = true; hasDropped;) {
    linear::Digraph graph;
    for (Position position = 0; position < game.size(); ++position) {
      forSteps(position, [&](Index, Position next) { graph.addEdge(next); });
      graph.endNode();
    }
    const linear::Components components = linear::componentsOf(graph);
    hasDropped = false;
    // Ends first, so that one pass drops every attack that leads to a position which has none left.
    std::vector<bool> canStay(game.size(), true);
    for (Index id = 0; id < components.members.size(); ++id) {
      for (const Position position : components.members[id]) {
        result.leader[position] = components.members[id][0];
        forSteps(position, [&](Index attack, Position next) {
          if (components.of[next] == id && canStay[next]) return;
          result.isInside[attack] = false;
          hasDropped = true;
        });
        canStay[position] = false;
        forSteps(position, [&](Index, Position) { canStay[position] = true; });
      }
    }
    reporter.tick(game.size());
  }
  return result;
}

}  // namespace pbisim::metric
