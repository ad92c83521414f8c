// Checkers for what is said about combined and weak transitions. They add up and compare along the steps that
// the rules allow, and solve no linear program and no equations. Each throws BadEvidence.
#pragma once

#include "core/weak/goal.hpp"

namespace pbisim::evidence {

class GoalChecker {
 public:
  // The rules must outlive this.
  explicit GoalChecker(const weak::Rules& rules);

  const weak::Rules& rules() const { return rules_; }

  // The flow is a transition of its start with this demand: it is kept at every node, and stops only where it
  // may.
  void verifyScheduler(ActionId demand, const weak::Flow& flow);
  // It also gives each target its weight.
  void verifyFlow(const weak::Goal& goal, const weak::Flow& flow);

  // The listed nodes have no step to any other. Gives each state's highest score, or nothing if it is lost.
  std::vector<std::optional<Rational>> verifiedScores(ActionId demand, const weak::Score& score,
                                                      const weak::Valuation& valuation,
                                                      const std::vector<StateId>& states);
  // The `size` states of a set are listed, and so is every node with a step to a listed one. So no other node
  // can get into the set, and those that are not lost can surely end in it.
  void verifyPaths(ActionId demand, const std::function<bool(StateId)>& isInSet, Index size,
                   const weak::Valuation& paths);

  // Every verdict has its proof.
  void verifyVerdicts(const weak::Goal& goal, const std::vector<StateId>& states,
                      const weak::Verdicts& verdicts);

  // The states in which a transition from one of these might stop, sorted.
  std::vector<StateId> endsOf(ActionId demand, const std::vector<StateId>& states);
  // For every state: whether one of its transitions can end in a state that passes the test. `isAble` must
  // say which states have a transition with this demand at all.
  std::vector<bool> canEndIn(ActionId demand, const std::vector<bool>& isAble,
                             const std::function<bool(StateId)>& test);

 private:
  void verifyValues(ActionId demand, const weak::Score& score, const weak::Valuation& valuation,
                    bool isClosed);
  void verifyNode(ActionId demand, const weak::Score& score, const weak::Valuation& valuation, Index place,
                  bool isClosed) const;
  bool isThreshold(const weak::Goal& goal, const weak::Bound& bound) const;
  void verifyShortcuts(const weak::Goal& goal, const std::vector<StateId>& proven,
                       const std::vector<weak::Shortcut>& shortcuts);

  const weak::Rules& rules_;
  const Plts& model_;
  weak::NodeNumbers listed_;
};

}  // namespace pbisim::evidence
