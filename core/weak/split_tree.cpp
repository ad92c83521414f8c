#include "core/weak/split_tree.hpp"

namespace pbisim::weak {

SplitTree::SplitTree(const Plts& model) : placeOf_(model.stateCount()), slotOf_(model.stateCount()) {
  Index labelSets = 0;
  for (StateId state = 0; state < model.stateCount(); ++state)
    labelSets = std::max(labelSets, model.labelSet(state) + 1);
  const Buckets<StateId> members = Partition(model.stateCount(), labelSets, [&](StateId state) {
                                     return model.labelSet(state);
                                   }).members();
  for (Index id = 0; id < members.size(); ++id) {
    blocks_.push_back({countOf(order_), countOf(order_) + countOf(members[id])});
    slots_.push_back({id});
    for (const StateId state : members[id]) {
      placeOf_[state] = countOf(order_);
      slotOf_[state] = id;
      order_.push_back(state);
    }
  }
}

std::vector<StateId> SplitTree::sortedMembers(Index block) const {
  std::vector<StateId> states(members(block).begin(), members(block).end());
  std::sort(states.begin(), states.end());
  return states;
}

Partition SplitTree::partition() const {
  return {countOf(order_), countOf(slots_), [&](StateId state) { return slotOf_[state]; }};
}

void SplitTree::mark(StateId state, const std::optional<Rational>& value) {
  Slot& slot = slots_[slotOf_[state]];
  if (slot.marked.empty()) touched_.push_back(slotOf_[state]);
  const Index place = slot.marked.empty() ? blocks_[slot.block].begin : slot.marked.back().end;
  if (slot.marked.empty() || slot.marked.back().value != value)
    slot.marked.push_back({place, place, kNone, value});
  ++slot.marked.back().end;
  const StateId other = std::exchange(order_[place], state);
  order_[placeOf_[state]] = other;
  placeOf_[other] = std::exchange(placeOf_[state], place);
}

void SplitTree::splitMarked(const Split& split, const std::optional<Rational>& rest) {
  for (const Index slot : std::exchange(touched_, {})) {
    std::vector<Block> parts = std::exchange(slots_[slot].marked, {});
    const Index block = slots_[slot].block;
    if (parts.back().end < blocks_[block].end)
      parts.push_back({parts.back().end, blocks_[block].end, kNone, rest});
    if (parts.size() == 1) continue;
    blocks_[block].isSplit = true;
    splits_.push_back(
        {split.test, split.move, split.margin, block, countOf(blocks_), countOf(blocks_) + countOf(parts)});
    for (Block& part : parts) {
      part.madeBy = countOf(splits_) - 1;
      if (&part == &parts.back()) {
        slots_[slot].block = countOf(blocks_);
      } else {
        for (Index place = part.begin; place < part.end; ++place) slotOf_[order_[place]] = countOf(slots_);
        slots_.push_back({countOf(blocks_)});
      }
      blocks_.push_back(std::move(part));
    }
  }
}

}  // namespace pbisim::weak
