#include "core/logic/distinguishing.hpp"

#include <map>
#include <set>

#include "core/logic/shortening.hpp"
#include "core/model/limits.hpp"

namespace pbisim::logic {

namespace {

// A sum that is being built: true of one distribution, and to be false of several others.
struct Draft {
  // The states of one key, with the conjuncts that their branch has so far.
  struct Group {
    StateId state;
    Rational probability;
    std::vector<FormulaId> conjuncts;
  };
  // A group's branch must be false of this state.
  struct Need {
    Index level;
    Index group;
    StateId state;
  };

  std::vector<Group> groups;
  std::vector<DistributionView> rivals;
  // The deepest is last and is met first: it is needed in any case, and often meets the others too.
  std::vector<Need> needs;
  // The pair that the sum is for, with its move. For the subjects' own sum there is no move.
  Pair pair;
  SidedMove move{Side::Left, kNone};
};

class Distinguisher {
 public:
  Distinguisher(const Plts& model, const bisimulation::Levels& levels, Formulas& formulas,
                const Progress& progress)
      : model_(model),
        levels_(levels),
        formulas_(formulas),
        reporter_(progress, "Looking for a formula"),
        evaluator_(model, formulas, levels) {}

  FormulaId run(const StateOrDistribution& left, const StateOrDistribution& right) {
    const Pair states{left.state(), right.state()};
    FormulaId formula = kNone;
    if (left.isState && right.isState) {
      formula = request(states);
    } else {
      drafts_.push_back(draft(left.distribution, {right.distribution},
                              levels_.partingLevel(left.distribution, right.distribution)));
    }
    while (!drafts_.empty()) {
      reporter_.tick();
      if (formulas_.size() > kMaxDistinguishingSubformulas) throw LocalEvaluator::Exhausted{};
      if (drafts_.back().needs.empty()) {
        formula = finish(drafts_.back());
        drafts_.pop_back();
      } else {
        meetNeed(drafts_.back());
      }
    }
    return shorten(formulas_, evaluator_, formula, left.distribution, right.distribution);
  }

 private:
  Pair keysOf(Pair pair) const {
    const Index level = levels_.partingLevel(pair.first, pair.second);
    return {levels_.keyOf(pair.first, level), levels_.keyOf(pair.second, level)};
  }

  // The pair's formula if it is known. Otherwise kNone, and its draft is on the stack.
  FormulaId request(Pair pair) {
    const Index level = levels_.partingLevel(pair.first, pair.second);
    if (level == 0) return byLabels(pair);
    if (const Index id = done_.find(keysOf(pair)); id != kNone) return results_[id];
    const SidedMove move = bisimulation::partingMove(model_, levels_, pair);
    std::vector<DistributionView> replies;
    for (const MoveId reply :
         model_.moves(move.side == Side::Left ? pair.second : pair.first, model_.action(move.move)))
      replies.push_back(model_.target(reply));
    drafts_.push_back(draft(model_.target(move.move), std::move(replies), level - 1));
    drafts_.back().pair = pair;
    drafts_.back().move = move;
    return kNone;
  }

  FormulaId byLabels(Pair pair) {
    for (const LabelId label : model_.labels(pair.first)) {
      if (!model_.hasLabel(pair.second, label)) return formulas_.label(model_.labelNames()[label]);
    }
    return formulas_.negation(byLabels({pair.second, pair.first}));
  }

  // One state for each key, with the mass of all.
  Distribution lumped(DistributionView distribution, Index level) const {
    std::map<Index, StateId> firstOf;
    return lump(distribution, [&](StateId state) {
      return firstOf.try_emplace(levels_.keyOf(state, level), state).first->second;
    });
  }

  // No rival matches `own` at this level.
  Draft draft(DistributionView own, std::vector<DistributionView> rivals, Index level) const {
    const Distribution groups = lumped(own, level);
    Draft made{{}, std::move(rivals)};
    for (const Mass& mass : groups) made.groups.push_back({mass.state, mass.probability});
    const Relation related = levels_.relation(level);
    std::set<StateId> inUse;
    for (const DistributionView rival : made.rivals) {
      const Distribution others = lumped(rival, level);
      const std::vector<StateId> cut = cutBetween(groups, others, level, inUse);
      inUse.insert(cut.begin(), cut.end());
      for (const Mass& other : others) {
        if (std::any_of(cut.begin(), cut.end(), [&](StateId state) { return related(state, other.state); }))
          continue;
        for (const StateId state : cut)
          made.needs.push_back(
              {levels_.partingLevel(state, other.state), placeOf(groups, state), other.state});
      }
    }
    std::stable_sort(made.needs.begin(), made.needs.end(),
                     [](const auto& a, const auto& b) { return a.level < b.level; });
    return made;
  }

  std::vector<StateId> cutBetween(const Distribution& own, const Distribution& other, Index level,
                                  const std::set<StateId>& inUse) const {
    switch (levels_.kind()) {
      case RelationKind::Bisimilarity:
        return cutOfOneClass(own, other, level, inUse);
      case RelationKind::Similarity:
        return std::get<Cut>(levels_.lift(own, other, level)).states;
    }
    unreachable();
  }

  // Under an equivalence, any one class with too much mass is a cut. The best is one that has a branch
  // already, and then one that parts early from the other side's states.
  std::vector<StateId> cutOfOneClass(const Distribution& own, const Distribution& other, Index level,
                                     const std::set<StateId>& inUse) const {
    constexpr Index kMostCandidates = 8;
    const Distribution offered = lump(other, [&](StateId state) { return levels_.keyOf(state, level); });
    std::vector<std::tuple<bool, std::uint64_t, StateId>> candidates;
    for (const Mass& mass : own) {
      if (candidates.size() == kMostCandidates) break;
      if (mass.probability <= probabilityOf(offered, levels_.keyOf(mass.state, level))) continue;
      std::uint64_t cost = 0;
      for (const Mass& rival : other) {
        const Index parting = levels_.partingLevel(mass.state, rival.state);
        if (parting <= level) cost += 2 * (parting + 1);
      }
      // A state that can do nothing is described by negations, which read less well.
      if (model_.moves(mass.state).empty() && model_.labels(mass.state).empty()) ++cost;
      candidates.emplace_back(!inUse.contains(mass.state), cost, mass.state);
    }
    return {std::get<2>(*std::min_element(candidates.begin(), candidates.end()))};
  }

  void meetNeed(Draft& current) {
    const Draft::Need need = current.needs.back();
    Draft::Group& group = current.groups[need.group];
    const auto isTrue = [&](FormulaId conjunct) { return evaluator_.holds(need.state, conjunct); };
    if (std::all_of(group.conjuncts.begin(), group.conjuncts.end(), isTrue)) {
      const FormulaId conjunct = request({group.state, need.state});
      // A new draft has ended the life of `current`.
      if (conjunct == kNone) return;
      group.conjuncts.push_back(conjunct);
    }
    current.needs.pop_back();
  }

  FormulaId sumOf(const Draft& current) {
    std::vector<Branch> branches;
    branches.reserve(current.groups.size());
    for (const Draft::Group& group : current.groups)
      branches.push_back({group.probability, tidyConjunction(formulas_, group.conjuncts)});
    return tidySum(formulas_, branches);
  }

  // Fewer conjuncts only make a sum easier to satisfy, so one pass leaves none that could go.
  void dropConjuncts(Draft& current) {
    constexpr std::size_t kMostTried = 200;
    std::size_t total = 0;
    for (const Draft::Group& group : current.groups) total += group.conjuncts.size();
    if (total < 2 || total > kMostTried) return;
    for (Draft::Group& group : current.groups) {
      for (auto at = static_cast<std::ptrdiff_t>(group.conjuncts.size()); at-- > 0;) {
        const std::vector<FormulaId> before = group.conjuncts;
        group.conjuncts.erase(group.conjuncts.begin() + at);
        const FormulaId sum = sumOf(current);
        const auto passes = [&](DistributionView rival) { return evaluator_.holds(rival, sum); };
        if (std::any_of(current.rivals.begin(), current.rivals.end(), passes)) group.conjuncts = before;
      }
    }
  }

  FormulaId finish(Draft& current) {
    dropConjuncts(current);
    FormulaId formula = sumOf(current);
    if (current.move.move == kNone) return formula;
    formula =
        formulas_.modality(Op::Diamond, model_.actionNames()[model_.action(current.move.move)], formula);
    if (current.move.side == Side::Right) formula = formulas_.negation(formula);
    done_.insert(keysOf(current.pair));
    results_.push_back(formula);
    return formula;
  }

  const Plts& model_;
  const bisimulation::Levels& levels_;
  Formulas& formulas_;
  ProgressReporter reporter_;
  LocalEvaluator evaluator_;
  std::vector<Draft> drafts_;
  // The pairs of keys that have a formula, and those formulas.
  PairSet done_;
  std::vector<FormulaId> results_;
};

}  // namespace

std::optional<FormulaId> distinguish(const Plts& model, const bisimulation::Levels& levels,
                                     const StateOrDistribution& left, const StateOrDistribution& right,
                                     Formulas& formulas, const Progress& progress) {
  try {
    return Distinguisher(model, levels, formulas, progress).run(left, right);
  } catch (const LocalEvaluator::Exhausted&) {
    return std::nullopt;
  }
}

}  // namespace pbisim::logic
