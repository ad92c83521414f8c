#include "core/logic/story.hpp"

#include <map>

#include "core/lifting/by_classes.hpp"
#include "core/lifting/check.hpp"
#include "core/model/limits.hpp"
#include "core/model/require.hpp"

namespace pbisim::logic {

namespace {

class StoryTeller {
 public:
  StoryTeller(const Plts& model, const bisimulation::Levels& levels, const Formulas& formulas,
              const std::function<bool(FormulaId, StateId)>& satisfies)
      : model_(model), levels_(levels), formulas_(formulas), satisfies_(satisfies) {}

  Story run(FormulaId formula, const StateOrDistribution& left, const StateOrDistribution& right) {
    Story story;
    if (left.isState && right.isState) {
      story.push_back(stepAbout(Side::Left, {left.state(), right.state()}, formula));
    } else {
      story.push_back({Side::Left, kNone, kNone, formula});
      story[0].replies.push_back(shortfall(left.distribution, right.distribution, formula, kNone));
    }
    while (!story.back().replies.empty()) {
      const StoryStep& step = story.back();
      const Shortfall& followed = step.replies[0];
      const Pair pair = step.move == kNone ? separatedPair(left.distribution, right.distribution, followed)
                                           : separatedPair(model_.target(step.move),
                                                           model_.target(followed.reply), followed);
      const FormulaId target =
          first(followed.targets, [&](FormulaId each) { return satisfies_(each, pair.first); });
      story.push_back(stepAbout(step.side, pair, target));
    }
    return story;
  }

 private:
  template <typename Items, typename Wanted>
  static Index first(const Items& items, Wanted wanted) {
    const auto found = std::find_if(items.begin(), items.end(), wanted);
    require(found != items.end(), "a story does not follow its formula");
    return *found;
  }

  // The first state of the pair is on `side` and satisfies the formula, and the second does not.
  StoryStep stepAbout(Side side, Pair pair, FormulaId formula) {
    StoryStep step{side, pair.first, pair.second, formula};
    while (true) {
      const Formula& whole = formulas_[step.formula];
      if (whole.op == Op::Not) {
        step = {opposite(step.side), step.other, step.own, whole.parts[0]};
      } else if (whole.op == Op::And) {
        step.formula = first(whole.parts, [&](FormulaId part) { return !satisfies_(part, step.other); });
      } else {
        if (whole.op == Op::Diamond) addMoves(step);
        return step;
      }
    }
  }

  void addMoves(StoryStep& step) {
    const ActionId action = model_.actionNames().find(formulas_.nameOf(step.formula));
    const FormulaId id = formulas_[step.formula].parts[0];
    const Formula& sum = formulas_[id];
    step.move = first(model_.moves(step.own, action), [&](MoveId move) {
      return check_(model_.target(move), sum.weights,
                    [&](StateId state, Index branch) { return satisfies_(sum.parts[branch], state); });
    });
    const DistributionView own = model_.target(step.move);

    const std::span<const MoveId> replies = model_.moves(step.other, action);
    std::vector<MoveId> listed;
    std::vector<MoveId> weaker;
    for (const MoveId reply : replies) {
      if (listed.size() == kMaxRepliesListed) break;
      const bool lasts = sum.depth == 0 || replies.size() == 1 ||
                         holds(levels_.lift(own, model_.target(reply), sum.depth - 1));
      (lasts ? listed : weaker).push_back(reply);
    }
    const auto lasting = static_cast<std::ptrdiff_t>(listed.size());
    listed.insert(listed.end(), weaker.begin(), weaker.end());
    listed.resize(std::min(listed.size(), kMaxRepliesListed));
    step.more = replies.size() - listed.size();

    for (const MoveId reply : listed) {
      const FormulaId usual = step.replies.empty() ? kNone : step.replies[0].targets[0];
      step.replies.push_back(shortfall(own, model_.target(reply), id, usual));
      step.replies.back().reply = reply;
    }
    if (lasting < 2) return;
    const auto isCloser = [](const Shortfall& a, const Shortfall& b) {
      return a.own.mass - a.other.mass < b.own.mass - b.other.mass;
    };
    const auto closest = std::min_element(step.replies.begin(), step.replies.begin() + lasting, isCloser);
    std::rotate(step.replies.begin(), closest, closest + 1);
  }

  Share shareOf(DistributionView distribution, const std::vector<FormulaId>& targets) const {
    Share share;
    for (const Mass& mass : distribution) {
      const auto isMet = [&](FormulaId target) { return satisfies_(target, mass.state); };
      if (std::none_of(targets.begin(), targets.end(), isMet)) continue;
      share.states.push_back(mass.state);
      share.mass += mass.probability;
    }
    return share;
  }

  // One branch is easier to tell than several, and `usual`, which another reply lacks too, is the easiest.
  std::vector<FormulaId> shortBranches(DistributionView other, FormulaId formula, FormulaId usual) const {
    const Formula& sum = formulas_[formula];
    if (sum.op != Op::Sum) return {formula};
    FormulaId alone = kNone;
    for (const auto& [branch, weight] : sum.weights) {
      const FormulaId part = sum.parts[branch];
      if ((alone == kNone || part == usual) && shareOf(other, {part}).mass < weight) alone = part;
    }
    if (alone != kNone) return {alone};
    const Lifting lifting = lifting::check(sum.weights, other, [&](Index branch, StateId state) {
      return satisfies_(sum.parts[branch], state);
    });
    require(!holds(lifting), "a story does not follow its formula");
    std::vector<FormulaId> targets;
    for (const Index branch : std::get<Cut>(lifting).states) targets.push_back(sum.parts[branch]);
    return targets;
  }

  Shortfall shortfall(DistributionView own, DistributionView other, FormulaId formula,
                      FormulaId usual) const {
    const std::vector<FormulaId> targets = shortBranches(other, formula, usual);
    return {kNone, targets, shareOf(own, targets), shareOf(other, targets)};
  }

  // What is left of `ours` when the mass that `theirs` has on the same keys is taken away, scaled to 1.
  Distribution surplus(DistributionView ours, DistributionView theirs, Index level) const {
    std::map<Index, Mass> byKey;
    for (const Mass& mass : ours) {
      byKey.try_emplace(levels_.keyOf(mass.state, level), Mass{mass.state, 0}).first->second.probability +=
          mass.probability;
    }
    for (const Mass& mass : theirs) {
      if (const auto found = byKey.find(levels_.keyOf(mass.state, level)); found != byKey.end())
        found->second.probability -= mass.probability;
    }
    Distribution rest;
    for (const auto& [key, mass] : byKey) {
      if (mass.probability > 0) rest.push_back(mass);
    }
    normalise(rest);
    const Rational total = totalOf(rest);
    for (Mass& mass : rest) mass.probability = mass.probability / total;
    return rest;
  }

  // Where the missing mass has gone. What both sides have in common cancels, and a weight function of the
  // level before, under which they still match, must take some of the rest out of the event.
  Pair separatedPair(DistributionView own, DistributionView other, const Shortfall& event) const {
    if (own.size() == 1 && other.size() == 1) return {own[0].state, other[0].state};
    Index depth = 0;
    for (const FormulaId target : event.targets) depth = std::max(depth, formulas_[target].depth);
    const Distribution from = surplus(own, other, depth);
    const Distribution to = surplus(other, own, depth);
    const Lifting lifting = depth > 0 ? levels_.lift(from, to, depth - 1)
                                      : lifting::checkByClasses(from, to, [](StateId) { return Index{0}; });
    require(holds(lifting), "a story follows a reply that fails early");
    const auto isIn = [](const Share& share, StateId state) {
      return std::binary_search(share.states.begin(), share.states.end(), state);
    };
    const Weight* heaviest = nullptr;
    for (const Weight& weight : std::get<Coupling>(lifting)) {
      if (!isIn(event.own, weight.from) || isIn(event.other, weight.to)) continue;
      if (heaviest == nullptr || weight.mass > heaviest->mass) heaviest = &weight;
    }
    require(heaviest != nullptr, "a story's event separates no successors");
    return {heaviest->from, heaviest->to};
  }

  const Plts& model_;
  const bisimulation::Levels& levels_;
  const Formulas& formulas_;
  const std::function<bool(FormulaId, StateId)>& satisfies_;
  lifting::QuickCheck check_;
};

}  // namespace

Story tellStory(const Plts& model, const bisimulation::Levels& levels, const Formulas& formulas,
                FormulaId formula, const std::function<bool(FormulaId, StateId)>& satisfies,
                const StateOrDistribution& left, const StateOrDistribution& right) {
  return StoryTeller(model, levels, formulas, satisfies).run(formula, left, right);
}

}  // namespace pbisim::logic
