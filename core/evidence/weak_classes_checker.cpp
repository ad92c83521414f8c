#include "core/evidence/weak_classes_checker.hpp"

#include "core/model/require.hpp"

namespace pbisim::evidence {

WeakClassesChecker::WeakClassesChecker(const weak::Rules& rules) : goals_(rules) {
  for (StateId state = 0; state < rules.model().stateCount(); ++state) {
    blockOf_.push_back(rules.model().labelSet(state));
    while (blocks_.size() <= blockOf_.back()) blocks_.push_back({0, versions_++});
    ++blocks_[blockOf_.back()].size;
  }
}

void WeakClassesChecker::separate(const std::vector<StateId>& states) {
  std::vector<Index> touched;
  for (const StateId state : states) {
    if (blocks_[blockOf_[state]].leaving++ == 0) touched.push_back(blockOf_[state]);
  }
  for (const Index id : touched) {
    const Index leaving = std::exchange(blocks_[id].leaving, 0);
    blocks_[id].successor = leaving == blocks_[id].size ? id : countOf(blocks_);
    if (blocks_[id].successor == id) continue;
    blocks_[id].size -= leaving;
    answered_.erase(std::exchange(blocks_[id].version, versions_++));
    blocks_.push_back({leaving, versions_++});
  }
  for (const StateId state : states) blockOf_[state] = blocks_[blockOf_[state]].successor;
}

bool WeakClassesChecker::areWholeBlocks(std::vector<StateId> states) const {
  const std::size_t count = states.size();
  sortUnique(states);
  if (states.size() != count) return false;
  for (StateId& state : states) state = blockOf_[state];
  sortUnique(states);
  std::size_t total = 0;
  for (const Index id : states) total += blocks_[id].size;
  return total == count;
}

std::function<bool(StateId)> WeakClassesChecker::isWith(StateId target) const {
  return [this, target](StateId state) { return blockOf_[state] == blockOf_[target]; };
}

void WeakClassesChecker::onSure(ActionId demand, StateId target, const weak::Valuation& paths) {
  goals_.verifyPaths(demand, isWith(target), blocks_[blockOf_[target]].size, paths);
  std::vector<StateId> sure;
  for (const weak::NodeValue& entry : paths) {
    if (entry.lostIn == kNone && entry.node == weak::Rules::start(entry.node.state, demand))
      sure.push_back(entry.node.state);
  }
  separate(sure);
}

void WeakClassesChecker::onBest(ActionId demand, StateId target, const std::vector<StateId>& states,
                                const weak::Valuation& valuation, const weak::Valuation* paths) {
  if (paths == nullptr) {
    require(areWholeBlocks(states), "a split leaves out some states of its block");
  } else {
    goals_.verifyPaths(demand, isWith(target), blocks_[blockOf_[target]].size, *paths);
    const std::set<StateId> valued(states.begin(), states.end());
    std::set<Index> split;
    for (const StateId state : states) split.insert(blockOf_[state]);
    require(valued.size() == states.size(), "a split lists a state twice");
    for (const weak::NodeValue& entry : *paths) {
      const StateId state = entry.node.state;
      const bool matters = entry.node == weak::Rules::start(state, demand) && split.contains(blockOf_[state]);
      require(!matters || valued.contains(state), "a split leaves out a state that can reach its target");
    }
  }
  const weak::Score score = [isIn = isWith(target)](StateId state) { return Rational(isIn(state) ? 1 : 0); };
  const auto scores = goals_.verifiedScores(demand, score, valuation, states);
  std::map<std::optional<Rational>, std::vector<StateId>> groups;
  for (Index at = 0; at < states.size(); ++at) {
    if (paths == nullptr || scores[at] > Rational()) groups[scores[at]].push_back(states[at]);
  }
  for (const auto& group : groups) separate(group.second);
}

void WeakClassesChecker::onVerdicts(const weak::Goal& goal, const std::vector<StateId>& states,
                                    const weak::Verdicts& verdicts) {
  require(areWholeBlocks(states) && blocks_[blockOf_[states.at(0)]].size == states.size(),
          "the states that answer a move are not one block");
  goals_.verifyVerdicts(
      {goal.demand, goal.weights, [&](StateId s, StateId t) { return blockOf_[s] == blockOf_[t]; }}, states,
      verdicts);
  if (verdicts.all()) {
    answered_[versionOf(states[0])].insert(
        {goal.demand, lump(goal.weights, [&](StateId state) { return versionOf(state); })});
    return;
  }
  std::vector<StateId> able;
  for (Index at = 0; at < states.size(); ++at) {
    if (verdicts.meets[at]) able.push_back(states[at]);
  }
  separate(able);
}

void WeakClassesChecker::verify(const Partition& classes) const {
  const weak::Rules& rules = goals_.rules();
  const Plts& model = rules.model();
  require(classes ==
              Partition(model.stateCount(), countOf(blocks_), [&](StateId state) { return blockOf_[state]; }),
          "the classes are not those that the splits give");
  weak::BlockMove leaving;
  for (StateId state = 0; state < model.stateCount(); ++state) {
    if (blocks_[blockOf_[state]].size == 1) continue;
    const auto answered = answered_.find(versionOf(state));
    for (const MoveId move : model.moves(state)) {
      leaving.assign(rules, move, [&](StateId to) { return versionOf(to); }).leave(versionOf(state));
      require(leaving.blocks.empty() || (answered != answered_.end() && answered->second.contains(leaving)),
              "a class has a move that its states were not shown to answer");
    }
  }
}

}  // namespace pbisim::evidence
