// All the approximants ∼₀, ∼₁, … of §4 at once, in space linear in the model.
//
// When a block splits, its largest part keeps its number and each other part becomes a child. So the tree of
// blocks is at most log n deep, which is what a look-up costs.
#pragma once

#include <vector>

#include "core/model/partition.hpp"

namespace pbisim::bisimulation {

class Approximants {
 public:
  struct Block {
    Index parent;
    // The first approximant in which it is apart from its parent.
    Index level;
  };

  Approximants(std::vector<Index> finalBlockOf, std::vector<Block> blocks)
      : finalBlockOf_(std::move(finalBlockOf)), blocks_(std::move(blocks)) {}

  // The least n with ∼ₙ = ∼ₙ₊₁, which is bisimilarity.
  Index stableLevel() const { return blocks_.back().level; }

  // Equal for two states exactly when s ∼_level t.
  Index blockAt(StateId state, Index level) const {
    Index block = finalBlockOf_[state];
    while (blocks_[block].level > level) block = blocks_[block].parent;
    return block;
  }

  // The least n for which s ∼ₙ t fails, or kNone if they are bisimilar.
  Index partingLevel(StateId s, StateId t) const {
    Index level = kNone;
    for (Index a = finalBlockOf_[s], b = finalBlockOf_[t]; a != b;) {
      Index& younger = a > b ? a : b;
      level = blocks_[younger].level;
      younger = blocks_[younger].parent;
    }
    return level;
  }

  // The number of classes of ∼_level.
  Index classCountAt(Index level) const {
    const auto isThere = [&](const Block& block) { return block.level <= level; };
    const auto count = std::partition_point(blocks_.begin(), blocks_.end(), isThere) - blocks_.begin();
    return finalBlockOf_.empty() ? 0 : static_cast<Index>(count);
  }

  Partition at(Index level) const {
    return {countOf(finalBlockOf_), countOf(blocks_), [&](StateId state) { return blockAt(state, level); }};
  }

 private:
  std::vector<Index> finalBlockOf_;
  // In the order in which they arose.
  std::vector<Block> blocks_;
};

}  // namespace pbisim::bisimulation
