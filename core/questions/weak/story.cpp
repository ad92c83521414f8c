#include "core/questions/weak/story.hpp"

#include "core/lifting/check.hpp"
#include "core/model/limits.hpp"
#include "core/model/require.hpp"

namespace pbisim::questions {

namespace {

// The formula holds in `own` and fails in `other`.
struct Difference {
  logic::FormulaId formula;
  StateId own;
  StateId other;
  Side side;
};

class WeakStoryTeller {
 public:
  WeakStoryTeller(WeakSearch& search, const logic::Formulas& formulas, const logic::Truth& truth)
      : search_(search), formulas_(formulas), truth_(truth) {}

  WeakStory tell(logic::FormulaId root, const StateOrDistribution& left,
                 const StateOrDistribution& right) && {
    std::optional<Difference> next = left.isState && right.isState
                                         ? Difference{root, left.state(), right.state(), Side::Left}
                                         : fromDistributions(root, left.distribution, right.distribution);
    while (next && story_.steps.size() < kMaxWeakStorySteps) next = after(*next);
    return std::move(story_);
  }

 private:
  // The right states that overfill the branches which they fit leave the other branches short.
  Difference fromDistributions(logic::FormulaId root, DistributionView left, DistributionView right) {
    const logic::Formula& whole = formulas_[root];
    const std::vector<logic::FormulaId> parts = whole.op == logic::Op::Sum ? whole.parts : std::vector{root};
    const Cut cut = std::get<Cut>(
        lifting::check(right, whole.op == logic::Op::Sum ? whole.weights : pointAt(0),
                       [&](StateId state, Index branch) { return truth_(parts[branch], state); }));
    WeakExcess& excess = story_.excess.emplace();
    for (const logic::FormulaId part : parts) {
      if (std::none_of(cut.states.begin(), cut.states.end(),
                       [&](StateId state) { return truth_(part, state); }))
        excess.branches.push_back(part);
    }
    const auto branchOf = [&](StateId state) {
      return std::find_if(excess.branches.begin(), excess.branches.end(),
                          [&](logic::FormulaId part) { return truth_(part, state); });
    };
    const auto isOutside = [&](const Mass& mass) { return branchOf(mass.state) == excess.branches.end(); };
    excess.parts = {Distribution(left.begin(), left.end()), Distribution(right.begin(), right.end())};
    for (Distribution& part : excess.parts) std::erase_if(part, isOutside);
    require(totalOf(excess.parts[0]) > totalOf(excess.parts[1]), "the left side has no excess");
    const StateId own = excess.parts[0][0].state;
    return {*branchOf(own), own, cut.states[0], Side::Left};
  }

  std::optional<Difference> after(const Difference& at) {
    require(truth_(at.formula, at.own) && !truth_(at.formula, at.other),
            "a step of a story tells nothing apart");
    const logic::Formula& formula = formulas_[at.formula];
    if (formula.op == logic::Op::Not)
      return Difference{formula.parts[0], at.other, at.own, opposite(at.side)};
    if (formula.op == logic::Op::And) {
      const auto fails = [&](logic::FormulaId part) { return !truth_(part, at.other); };
      return Difference{*std::find_if(formula.parts.begin(), formula.parts.end(), fails), at.own, at.other,
                        at.side};
    }
    WeakStoryStep step{pairFrom(at.side, at.own, at.other), at.side, at.formula};
    if (!formula.isModality()) {
      story_.steps.push_back(std::move(step));
      return std::nullopt;
    }
    const weak::Goal goal = logic::goalOf(search_.rules(), formulas_, at.formula, formula.parts[0], truth_);
    for (const StateId state : {at.own, at.other}) {
      std::optional<Reply> reply =
          replyTo(search_, goal, Targets::Branches, state, formulas_.nameOf(at.formula));
      if (!reply) return std::nullopt;
      require(reply->holds() == (state == at.own), "a reply disagrees with its formula");
      step.replies.push_back(std::move(*reply));
    }
    story_.steps.push_back(std::move(step));
    return below(story_.steps.back());
  }

  // The closest answer scores less than the highest price, so it ends somewhere outside that branch.
  std::optional<Difference> below(const WeakStoryStep& step) const {
    const auto* outscored = std::get_if<Reply::Outscored>(&step.replies[1].proof);
    if (outscored == nullptr) return std::nullopt;
    const std::vector<Rational>& prices = outscored->prices;
    const std::vector<logic::FormulaId>& branches = formulas_[formulas_[step.formula].parts[0]].parts;
    const Rational highest = *std::max_element(prices.begin(), prices.end());
    for (const weak::Flow::Stop& own : step.replies[0].flow()->stops) {
      for (const weak::Flow::Stop& other : outscored->closest.stops) {
        if (prices[own.place] == highest && !truth_(branches[own.place], other.node.state))
          return Difference{branches[own.place], own.node.state, other.node.state, step.side};
      }
    }
    throw BadEvidence("the closest answer misses no branch");
  }

  WeakSearch& search_;
  const logic::Formulas& formulas_;
  const logic::Truth& truth_;
  WeakStory story_;
};

}  // namespace

WeakStory tellWeakStory(WeakSearch& search, const logic::Formulas& formulas, logic::FormulaId root,
                        const logic::Truth& truth, const StateOrDistribution& left,
                        const StateOrDistribution& right) {
  return WeakStoryTeller(search, formulas, truth).tell(root, left, right);
}

}  // namespace pbisim::questions
