#include "core/evidence/end_component_checker.hpp"

#include "core/model/require.hpp"

namespace pbisim::evidence {

namespace {

void requireAllReached(const Partition& classes, const Buckets<StateId>& next) {
  std::vector<bool> isReached(next.size());
  std::vector<StateId> reached;
  const auto reach = [&](StateId state) {
    if (!isReached[state]) reached.push_back(state);
    isReached[state] = true;
  };
  for (Index id = 0; id < classes.classCount(); ++id) reach(classes.firstOf(id));
  for (std::size_t at = 0; at < reached.size(); ++at) {
    for (const StateId state : next[reached[at]]) reach(state);
  }
  require(reached.size() == next.size(), "an end component is not strongly connected");
}

}  // namespace

void verifyEndComponents(const weak::Rules& rules, const Partition& classes) {
  const Plts& model = rules.model();
  std::vector<Pair> arrows;
  for (StateId state = 0; state < model.stateCount(); ++state) {
    require(model.labelSet(state) == model.labelSet(classes.representative(state)),
            "an end component has different labels");
    for (const MoveId move : model.moves(state)) {
      const DistributionView target = model.target(move);
      const auto isInside = [&](const Mass& mass) {
        return classes.classOf(mass.state) == classes.classOf(state);
      };
      if (!rules.isSilent(model.action(move)) || !std::all_of(target.begin(), target.end(), isInside))
        continue;
      for (const Mass& mass : target) arrows.emplace_back(state, mass.state);
    }
  }
  for (const Side from : {Side::Left, Side::Right}) {
    requireAllReached(classes, {model.stateCount(), [&](auto put) {
                                  for (const Pair& arrow : arrows)
                                    put(stateOn(from, arrow), stateOn(opposite(from), arrow));
                                }});
  }
}

}  // namespace pbisim::evidence
