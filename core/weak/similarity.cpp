#include "core/weak/similarity.hpp"

#include <deque>

#include "core/model/limits.hpp"

namespace pbisim::weak {

Similarity::Similarity(const Rules& rules, const Decide& decide, const std::vector<StateId>& left,
                       const std::vector<StateId>& right, std::optional<Pair> until) {
  const Plts& model = rules.model();
  left_ = reachableFrom(model, left);
  right_ = reachableFrom(model, right);
  // The far states come first, since the near ones depend on them.
  std::deque<StateId> waiting(left_.rbegin(), left_.rend());
  if (std::uint64_t{countOf(left_)} * right_.size() > kMaxSimilarityPairs) {
    throw Refusal("this compares " + counted(left_.size(), "distinct state") + " with " +
                  withCommas(right_.size()) + ", and the limit is " + withCommas(kMaxSimilarityPairs) +
                  " pairs; ask `bisim`, hide more actions, or start from states that reach less");
  }
  const auto number = [&](std::vector<StateId>& states) {
    std::sort(states.begin(), states.end());
    std::vector<Index> placeOf(model.stateCount(), kNone);
    for (Index place = 0; place < states.size(); ++place) placeOf[states[place]] = place;
    return placeOf;
  };
  rowOf_ = number(left_);
  columnOf_ = number(right_);
  droppedBy_.reserve(left_.size() * right_.size());
  for (const StateId s : left_) {
    for (const StateId t : right_)
      droppedBy_.push_back(model.labelSet(s) == model.labelSet(t) ? kNone : kByLabels);
  }

  std::vector<bool> isWaiting(left_.size(), true);
  while (!waiting.empty() && (!until || related(until->first, until->second))) {
    const StateId s = waiting.front();
    waiting.pop_front();
    isWaiting[rowOf_[s]] = false;
    if (!dropCandidates(rules, decide, s)) continue;
    for (const Rules::Incoming& transition : rules.into(s)) {
      const Index row = rowOf_[transition.source];
      if (row == kNone || isWaiting[row]) continue;
      isWaiting[row] = true;
      waiting.push_back(transition.source);
    }
  }
}

std::vector<StateId> Similarity::candidates(StateId s, Index drops) const {
  std::vector<StateId> states;
  for (const StateId t : right_) {
    if (related(s, t, drops)) states.push_back(t);
  }
  return states;
}

bool Similarity::dropCandidates(const Rules& rules, const Decide& decide, StateId s) {
  const std::size_t before = drops_.size();
  for (const MoveId move : rules.model().moves(s)) {
    const std::vector<StateId> states = candidates(s);
    const Verdicts verdicts = decide(
        goalOf(rules, {Side::Left, move}, [&](StateId x, StateId y) { return related(x, y); }), states);
    if (verdicts.all()) continue;
    for (Index at = 0; at < states.size(); ++at) {
      if (!verdicts.meets[at]) droppedBy_[cellOf(s, states[at])] = countOf(drops_);
    }
    drops_.push_back({s, move});
  }
  return drops_.size() > before;
}

}  // namespace pbisim::weak
