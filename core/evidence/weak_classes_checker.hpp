// Checks combined or weak classes while they are being found. Each call throws BadEvidence.
//
// It keeps a partition of its own, and splits that only by verified values, so no class is too small. It
// records which moves a block has been shown to answer, and in the end every move must be among them, so no
// class is too large.
#pragma once

#include <map>
#include <set>

#include "core/evidence/goal_checker.hpp"
#include "core/weak/refinement.hpp"

namespace pbisim::evidence {

class WeakClassesChecker : public weak::RefinementObserver {
 public:
  explicit WeakClassesChecker(const weak::Rules& rules);

  void onSure(ActionId demand, StateId target, const weak::Valuation& paths) override;
  void onBest(ActionId demand, StateId target, const std::vector<StateId>& states,
              const weak::Valuation& valuation, const weak::Valuation* paths) override;
  void onVerdicts(const weak::Goal& goal, const std::vector<StateId>& states,
                  const weak::Verdicts& verdicts) override;

  // After the last call.
  void verify(const Partition& classes) const;

 private:
  // The states move out of their blocks, unless they are all of one.
  void separate(const std::vector<StateId>& states);
  // The states are distinct, and are all the states of their blocks.
  bool areWholeBlocks(std::vector<StateId> states) const;
  std::function<bool(StateId)> isWith(StateId target) const;
  Index versionOf(StateId state) const { return blocks_[blockOf_[state]].version; }

  struct Block {
    Index size = 0;
    // A new number whenever it loses states, so a version is one fixed set.
    Index version = 0;
    // While states are being separated: how many of its own, and the block that they go to.
    Index leaving = 0, successor = kNone;
  };

  GoalChecker goals_;
  std::vector<Index> blockOf_;
  std::vector<Block> blocks_;
  Index versions_ = 0;
  // By version, and about versions.
  std::map<Index, std::set<weak::BlockMove>> answered_;
};

}  // namespace pbisim::evidence
