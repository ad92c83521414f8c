// Combined or weak similarity, between what some left states reach and what some right states reach.
//
// Each left state starts with the right states of equal labels as its candidates. For one of its moves at a
// time, the candidates that cannot answer it are dropped, and the states that lead to it are looked at again.
#pragma once

#include "core/weak/goal.hpp"

namespace pbisim::weak {

class Similarity {
 public:
  // It ends early, with a relation that is too large, once the pair `until` is dropped. Throws a Refusal past
  // the limit on pairs.
  Similarity(const Rules& rules, const Decide& decide, const std::vector<StateId>& left,
             const std::vector<StateId>& right, std::optional<Pair> until = std::nullopt);

  // Both are sorted.
  const std::vector<StateId>& left() const { return left_; }
  const std::vector<StateId>& right() const { return right_; }
  // The transitions that dropped candidates, in order.
  const std::vector<Transition>& drops() const { return drops_; }

  static constexpr Index kByLabels = kNone - 1;
  // For a left and a right state: a place in `drops`, kByLabels, or kNone if they are related.
  Index droppedBy(StateId s, StateId t) const { return droppedBy_[cellOf(s, t)]; }
  // Whether they were related after so many drops.
  bool related(StateId s, StateId t, Index drops = kNone) const {
    const Index drop = droppedBy(s, t);
    return drop != kByLabels && drop >= drops;
  }
  std::vector<StateId> candidates(StateId s, Index drops = kNone) const;

 private:
  std::size_t cellOf(StateId s, StateId t) const {
    return std::size_t{rowOf_[s]} * right_.size() + columnOf_[t];
  }
  bool dropCandidates(const Rules& rules, const Decide& decide, StateId s);

  std::vector<StateId> left_, right_;
  std::vector<Index> rowOf_, columnOf_;
  std::vector<Index> droppedBy_;
  std::vector<Transition> drops_;
};

}  // namespace pbisim::weak
