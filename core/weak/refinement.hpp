// Combined or weak bisimilarity by partition refinement.
//
// Two invariants hold throughout:
// 1. Every block is a union of classes. So whether a state can answer a move up to blocks, and with what
// probability
//    it can end in a block, is the same for bisimilar states, and splitting by either keeps the invariant.
// 2. A move is marked as answered for a block only if all its states can answer it. Blocks are never
// renumbered, so
//    the mark stays true.
//
// Each new block is first a splitter: a backward graph search finds the states that can surely end in it, for
// each action. Small blocks go first, so a large one that keeps losing a few states is searched from only
// once. Without probabilities, that alone gives the classes. When no splitter is left, each block is asked to
// answer the moves of its own states, until a whole sweep splits nothing.
#pragma once

#include "core/weak/solver.hpp"
#include "core/weak/split_tree.hpp"

namespace pbisim::weak {

// Gets the evidence as it arises, which together would be far larger than the model. A block is named by any
// of its states, and each call refers to the blocks as they were before it.
class RefinementObserver {
 public:
  virtual ~RefinementObserver() = default;
  // `paths` lists each node that has a path into the target's block. Every block is split into the states
  // that can end there surely, and the others.
  virtual void onSure(ActionId demand, StateId target, const Valuation& paths) = 0;
  // The blocks of these states are split by the greatest probability of ending in the target's block. They
  // are whole blocks, unless `paths` shows that the other states cannot get there. Then those stay with the
  // states that score 0.
  virtual void onBest(ActionId demand, StateId target, const std::vector<StateId>& states,
                      const Valuation& valuation, const Valuation* paths) = 0;
  // The states are one block, which is split unless they all agree. The goal's targets are states.
  virtual void onVerdicts(const Goal& goal, const std::vector<StateId>& states, const Verdicts& verdicts) = 0;
};

// With `Plain`, splitters are taken in the order in which they arise, which keeps formulas shallow, and every
// value in the tree is the true one. With `Quick`, 0 can also stand for a state that cannot do the action.
enum class Order { Plain, Quick };

constexpr std::uint64_t kUnlimited = std::numeric_limits<std::uint64_t>::max();

// Nothing if its backward searches visit more nodes than the budget allows.
std::optional<SplitTree> refine(Solver& solver, Order order, RefinementObserver& observer,
                                std::uint64_t budget = kUnlimited);

}  // namespace pbisim::weak
