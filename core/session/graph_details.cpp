#include "core/session/graph_details.hpp"

#include <algorithm>

#include "core/questions/json/model_json.hpp"

namespace pbisim::session {

namespace {

template <typename Item>
std::span<const Item> atMost(std::span<const Item> items, Index limit) {
  return items.first(std::min(items.size(), std::size_t{limit}));
}

std::vector<StateId> predecessorsOfOne(const Plts& model, StateId state) {
  std::vector<char> leadsThere(model.moveCount());
  for (MoveId move = 0; move < model.moveCount(); ++move) {
    for (const Mass& mass : model.target(move)) {
      if (mass.state == state) leadsThere[move] = 1;
    }
  }
  std::vector<StateId> sources;
  for (StateId source = 0; source < model.stateCount(); ++source) {
    const std::span<const MoveId> moves = model.moves(source);
    if (std::any_of(moves.begin(), moves.end(), [&](MoveId move) { return leadsThere[move] != 0; }))
      sources.push_back(source);
  }
  return sources;
}

}  // namespace

questions::Json describeDetails(const Plts& model, const Partition& classes, StateId state, Index limit) {
  const questions::ModelJson json(model);
  const auto sample = [&](std::span<const StateId> states) -> questions::Json {
    return {{"count", states.size()}, {"first", json.states(atMost(states, limit))}};
  };
  const auto transition = [&](MoveId move) -> questions::Json {
    return {{"id", model.transitionId(state, move)},
            {"from", json.state(state)},
            {"action", json.action(model.action(move))},
            {"to", json.distribution(atMost(model.target(move), limit))},
            {"targets", model.target(move).size()}};
  };
  const Buckets<StateId> members = classes.members();
  const questions::Json transitions{
      {"count", model.moves(state).size()},
      {"first", questions::listOf(atMost(model.moves(state), limit), transition)}};
  return {{"transitions", transitions},
          {"predecessors", sample(predecessorsOfOne(model, state))},
          {"members", sample(members[classes.classOf(state)])}};
}

}  // namespace pbisim::session
