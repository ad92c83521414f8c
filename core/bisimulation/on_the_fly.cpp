#include "core/bisimulation/on_the_fly.hpp"

#include <algorithm>

#include "core/bisimulation/call_stack.hpp"
#include "core/model/relation.hpp"

namespace pbisim::bisimulation {

namespace {

struct WrongAssumption {};
struct OutOfSteps {};

// The public procedures follow Algorithm 2 line for line, under its names. There are three additions:
// `report` tells the observer of a step, Match compares the states' labels, and Bis also takes distributions.
class AlgorithmTwo {
 public:
  AlgorithmTwo(const Plts& model, RelationKind kind, std::uint64_t maxSteps, BisimObserver* observer)
      : model_(model), kind_(kind), maxSteps_(maxSteps), observer_(observer) {}

  bool bisim(const StateOrDistribution& s, const StateOrDistribution& t) {
    notBisim_ = {};
    while (true) {
      try {
        return bis(s, t);
      } catch (const WrongAssumption&) {
        // NotBisim has grown, so this happens at most once for each pair.
      }
    }
  }

  bool bis(const StateOrDistribution& s, const StateOrDistribution& t) {
    visited_ = {};
    assumed_ = {};
    reportBis();
    if (s.isState && t.isState) return calls_.run(match({s.state(), t.state()}));
    return calls_.run(matchDistribution(s.distribution, t.distribution, std::nullopt));
  }

  Call<bool> match(Pair pair) {
    visited_.insert(pair);
    report(step::Match{pair});
    bool b = matchLabels(pair);
    for (const ActionId a : actionsToMatch(model_, pair, kind_)) b = b && co_await matchAction(pair, a);
    reportResult(pair, b);
    if (!b) {
      notBisim_.insert(pair);
      if (assumed_.contains(pair)) {
        report(step::WrongAssumption{pair});
        throw WrongAssumption{};
      }
    }
    co_return b;
  }

  Call<bool> matchAction(Pair pair, ActionId a) {
    const step::MatchAction here{pair, a};
    report(here);
    const std::span<const MoveId> deltas = model_.moves(pair.first, a);
    const std::span<const MoveId> thetas = model_.moves(pair.second, a);
    std::vector<std::vector<bool>> b(deltas.size());
    for (Index i = 0; i < deltas.size(); ++i) {
      for (Index j = 0; j < thetas.size(); ++j) {
        b[i].push_back(co_await matchDistribution(model_.target(deltas[i]), model_.target(thetas[j]),
                                                  step::Entry{here, i, j}));
      }
    }
    const std::optional<SidedMove> unmatched = firstUnmatched(b, deltas, thetas);
    report(step::ActionResult{pair, a, unmatched});
    co_return !unmatched;
  }

  Call<bool> matchDistribution(DistributionView delta, DistributionView theta,
                               std::optional<step::Entry> entry) {
    report(step::MatchDistribution{delta, theta, entry});
    std::vector<lifting::Edge> r;
    for (Index i = 0; i < delta.size(); ++i) {
      for (Index j = 0; j < theta.size(); ++j) {
        if (co_await close({delta[i].state, theta[j].state})) r.push_back({i, j});
      }
    }
    co_return check(delta, theta, r);
  }

  Call<bool> close(Pair pair) {
    if (notBisim_.contains(pair)) {
      report(step::Close{pair, step::Close::Outcome::Refuted, false});
      co_return false;
    }
    if (visited_.contains(pair)) {
      assumed_.insert(pair);
      report(step::Close{pair, step::Close::Outcome::Assumed, !returned_.contains(pair)});
      co_return true;
    }
    report(step::Close{pair, step::Close::Outcome::New, false});
    co_return co_await match(pair);
  }

  // Visited − NotBisim.
  std::vector<Pair> relation() const {
    std::vector<Pair> pairs = visited_.pairs();
    std::erase_if(pairs, [&](Pair pair) { return notBisim_.contains(pair); });
    return pairs;
  }

  Index runs() const { return runs_; }

 private:
  bool matchLabels(Pair pair) {
    const bool areEqual = model_.labelSet(pair.first) == model_.labelSet(pair.second);
    if (!areEqual) report(step::LabelsDiffer{pair});
    return areEqual;
  }

  // The first move that makes (⋀_i ⋁_j b_ij) ∧ (⋀_j ⋁_i b_ij) false, if there is one.
  std::optional<SidedMove> firstUnmatched(const std::vector<std::vector<bool>>& b,
                                          std::span<const MoveId> deltas,
                                          std::span<const MoveId> thetas) const {
    for (Index i = 0; i < deltas.size(); ++i) {
      if (std::find(b[i].begin(), b[i].end(), true) == b[i].end()) return SidedMove{Side::Left, deltas[i]};
    }
    switch (kind_) {
      case RelationKind::Bisimilarity:
        break;
      case RelationKind::Similarity:
        // The paper underlines the second half, which similarity leaves out.
        return std::nullopt;
    }
    for (Index j = 0; j < thetas.size(); ++j) {
      if (std::none_of(b.begin(), b.end(), [&](const std::vector<bool>& row) { return row[j]; }))
        return SidedMove{Side::Right, thetas[j]};
    }
    return std::nullopt;
  }

  // Algorithm 1.
  bool check(DistributionView delta, DistributionView theta, const std::vector<lifting::Edge>& r) {
    return flow_.solve({delta, theta, r}, observer_ == nullptr ? nullptr : &observer_->onCheck(depth() + 1));
  }

  void reportBis() {
    calls_ = {};
    returned_ = {};
    report(step::Bis{++runs_, notBisim_.size()});
  }

  void reportResult(Pair pair, bool b) {
    returned_.insert(pair);
    report(step::MatchResult{pair, b});
  }

  void report(const BisimStep& step) {
    if (steps_++ > maxSteps_) throw OutOfSteps{};
    if (observer_ != nullptr) observer_->onStep(depth(), step);
  }

  // Bis is an ordinary call, at depth 1.
  Index depth() const { return static_cast<Index>(calls_.depth()) + 1; }

  const Plts& model_;
  RelationKind kind_;
  PairSet notBisim_, visited_, assumed_;
  CallStack<bool> calls_;
  lifting::MaxFlow flow_;

  std::uint64_t maxSteps_;
  BisimObserver* observer_;
  // The visited pairs whose Match has returned. Only the observer is interested in them.
  PairSet returned_;
  Index runs_ = 0;
  std::uint64_t steps_ = 0;
};

}  // namespace

std::vector<ActionId> actionsToMatch(const Plts& model, Pair pair, RelationKind kind) {
  std::vector<ActionId> actions;
  for (const Side side : attackingSides(kind)) {
    for (const MoveId move : model.moves(stateOn(side, pair))) actions.push_back(model.action(move));
  }
  sortUnique(actions);
  return actions;
}

std::optional<OnTheFlyResult> searchOnTheFly(const Plts& model, RelationKind kind,
                                             const StateOrDistribution& left,
                                             const StateOrDistribution& right, std::uint64_t maxSteps,
                                             BisimObserver* observer) {
  AlgorithmTwo algorithm(model, kind, maxSteps, observer);
  try {
    const bool isRelated = algorithm.bisim(left, right);
    return OnTheFlyResult{isRelated, algorithm.relation(), algorithm.runs()};
  } catch (const OutOfSteps&) {
    return std::nullopt;
  }
}

}  // namespace pbisim::bisimulation
