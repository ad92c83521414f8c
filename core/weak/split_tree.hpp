// A partition with its history: every block that it has had, and the test by which each was split.
//
// A block is an interval of one order of the states. Its parts only permute that interval, so a block keeps
// its meaning after it has been split, and a split costs as much as the states that were marked for it.
#pragma once

#include "core/model/partition.hpp"
#include "core/weak/goal.hpp"

namespace pbisim::weak {

struct Block {
  Index begin, end;
  // The split that made it. kNone for the first blocks, which go by labels.
  Index madeBy = kNone;
  // What the test gives its states. Nothing if they cannot do the action surely.
  std::optional<Rational> value;
  bool isSplit = false;

  Index size() const { return end - begin; }
};

struct Split {
  enum class Test {
    // Whether a state can answer the move: 1 or 0.
    Answer,
    // The greatest probability of ending in the move's one block.
    Best,
  };

  Test test;
  BlockMove move;
  // For `Answer`: that of the verdicts.
  Rational margin = 1;
  Index block = kNone;
  // Its parts are the blocks from the first to just before the end, with the highest value first.
  Index firstPart = kNone, endOfParts = kNone;
};

class SplitTree {
 public:
  explicit SplitTree(const Plts& model);

  // Parts come after the blocks that were there before them.
  const std::vector<Block>& blocks() const { return blocks_; }
  const std::vector<Split>& splits() const { return splits_; }
  // The block that has not been split yet.
  Index blockOf(StateId state) const { return slots_[slotOf_[state]].block; }
  bool contains(Index block, StateId state) const {
    return blocks_[block].begin <= placeOf_[state] && placeOf_[state] < blocks_[block].end;
  }
  // Whether the state lies past the block, as those of a later part of the same split do.
  bool comesAfter(Index block, StateId state) const { return placeOf_[state] >= blocks_[block].end; }
  // Marking and splitting change their order.
  std::span<const StateId> members(Index block) const {
    return {order_.data() + blocks_[block].begin, blocks_[block].size()};
  }
  std::vector<StateId> sortedMembers(Index block) const;
  Partition partition() const;

  // States must be marked in falling order of their values, and each at most once.
  void mark(StateId state, const std::optional<Rational>& value);
  // Splits every block with marked states by their values. Its other states get the value `rest`.
  void splitMarked(const Split& split, const std::optional<Rational>& rest);

 private:
  // A place for a block that has not been split. Its last part takes it over, so those states are not
  // visited.
  struct Slot {
    Index block;
    // The runs of marked states, as blocks to be.
    std::vector<Block> marked;
  };

  std::vector<StateId> order_;
  std::vector<Index> placeOf_, slotOf_;
  std::vector<Slot> slots_;
  std::vector<Index> touched_;
  std::vector<Block> blocks_;
  std::vector<Split> splits_;
};

}  // namespace pbisim::weak
