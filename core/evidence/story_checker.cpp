#include "core/evidence/story_checker.hpp"

#include "core/model/require.hpp"

namespace pbisim::evidence {

namespace {

class StoryChecker {
 public:
  StoryChecker(const Plts& model, const logic::Formulas& formulas, const Claims& claims)
      : model_(model), formulas_(formulas), claims_(claims) {}

  void run(logic::FormulaId formula, const StateOrDistribution& left, const StateOrDistribution& right,
           const logic::Story& story) const {
    require(!story.empty() && story.back().replies.empty(), "a story has no end");
    Link link{Side::Left, left.distribution, right.distribution, {formula}};
    for (const logic::StoryStep& step : story) {
      if (&step == story.data() && !(left.isState && right.isState)) {
        require(step.side == Side::Left && step.own == kNone && step.other == kNone && step.move == kNone &&
                    step.formula == formula && step.replies.size() == 1 && step.replies[0].reply == kNone &&
                    step.more == 0,
                "a story does not start at its distributions");
        verifyShortfall(link.own, link.other, formula, step.replies[0]);
        link.targets = step.replies[0].targets;
        continue;
      }
      verifyCause(link, step);
      verifyStep(step);
      if (&step == &story.back()) break;
      require(!step.replies.empty(), "a story goes on after its end");
      link = {step.side, model_.target(step.move), model_.target(step.replies[0].reply),
              step.replies[0].targets};
    }
  }

 private:
  // What a step leaves to the next: an event, which is more likely in `own`, the distribution of `side`.
  struct Link {
    Side side;
    DistributionView own;
    DistributionView other;
    std::vector<logic::FormulaId> targets;
  };

  template <typename Items>
  static bool contains(const Items& items, Index item) {
    return std::find(items.begin(), items.end(), item) != items.end();
  }

  bool isInEvent(const std::vector<logic::FormulaId>& targets, StateId state) const {
    return std::any_of(targets.begin(), targets.end(),
                       [&](logic::FormulaId target) { return claims_(target, state); });
  }

  void verifyCause(const Link& link, const logic::StoryStep& step) const {
    const bool isSwapped = step.side != link.side;
    const StateId inside = isSwapped ? step.other : step.own;
    const StateId outside = isSwapped ? step.own : step.other;
    require(placeOf(link.own, inside) != kNone && placeOf(link.other, outside) != kNone,
            "a story's step is not about successors of the step before");
    require(isInEvent(link.targets, inside) && !isInEvent(link.targets, outside),
            "a story's event does not separate the next pair");

    // The step's formula must be reached through subformulas that all tell the two states apart.
    bool isReached = false;
    formulas_.below(link.targets, [&](logic::FormulaId id) {
      if (claims_(id, inside) == claims_(id, outside)) return false;
      isReached = isReached || id == step.formula;
      return formulas_[id].op == logic::Op::Not || formulas_[id].op == logic::Op::And;
    });
    require(isReached, "a story's step is not about a part of the event before it");
    require(claims_(step.formula, step.own), "a story's step has its sides the wrong way round");
  }

  void verifyStep(const logic::StoryStep& step) const {
    const logic::Formula& formula = formulas_[step.formula];
    if (formula.op != logic::Op::Diamond) {
      require(formula.op == logic::Op::Label && step.move == kNone && step.replies.empty() && step.more == 0,
              "a story's step is about neither a label nor a move");
      return;
    }
    const ActionId action = model_.actionNames().find(formulas_.nameOf(step.formula));
    require(contains(model_.moves(step.own, action), step.move) &&
                satisfiesByDefinition(formulas_, claims_, model_.target(step.move), formula.parts[0]),
            "a story's move does not satisfy its formula");
    const std::span<const MoveId> replies = model_.moves(step.other, action);
    std::vector<MoveId> listed;
    for (const logic::Shortfall& shortfall : step.replies) {
      require(contains(replies, shortfall.reply), "a story has a reply that the model lacks");
      verifyShortfall(model_.target(step.move), model_.target(shortfall.reply), formula.parts[0], shortfall);
      listed.push_back(shortfall.reply);
    }
    sortUnique(listed);
    require(listed.size() == step.replies.size() && listed.size() + step.more == replies.size() &&
                listed.empty() == replies.empty(),
            "a story miscounts the replies");
  }

  void verifyShortfall(DistributionView own, DistributionView other, logic::FormulaId formula,
                       const logic::Shortfall& shortfall) const {
    const logic::Formula& sum = formulas_[formula];
    const bool isSum = sum.op == logic::Op::Sum;
    for (const logic::FormulaId target : shortfall.targets)
      require(isSum ? contains(sum.parts, target) : target == formula,
              "a story's event is not in its formula");
    Rational needed = isSum ? 0 : 1;
    for (const auto& [branch, weight] : sum.weights) {
      if (contains(shortfall.targets, sum.parts[branch])) needed += weight;
    }
    verifyShare(own, shortfall.targets, shortfall.own);
    verifyShare(other, shortfall.targets, shortfall.other);
    require(shortfall.other.mass < needed && needed <= shortfall.own.mass, "a story's mass is not short");
  }

  void verifyShare(DistributionView distribution, const std::vector<logic::FormulaId>& targets,
                   const logic::Share& share) const {
    Distribution inside(distribution.begin(), distribution.end());
    std::erase_if(inside, [&](const Mass& mass) { return !isInEvent(targets, mass.state); });
    require(supportOf(inside) == share.states && totalOf(inside) == share.mass,
            "a story gives the wrong states or mass for an event");
  }

  const Plts& model_;
  const logic::Formulas& formulas_;
  const Claims& claims_;
};

}  // namespace

void verifyStory(const Plts& model, const logic::Formulas& formulas, logic::FormulaId formula,
                 const Claims& claims, const StateOrDistribution& left, const StateOrDistribution& right,
                 const logic::Story& story) {
  StoryChecker(model, formulas, claims).run(formula, left, right, story);
}

}  // namespace pbisim::evidence
