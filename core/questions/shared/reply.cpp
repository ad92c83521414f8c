#include "core/questions/shared/reply.hpp"

#include "core/model/limits.hpp"
#include "core/model/require.hpp"
#include "core/weak/flow_program.hpp"

namespace pbisim::questions {

namespace {

bool isAmong(const std::vector<StateId>& sorted, StateId state) {
  return std::binary_search(sorted.begin(), sorted.end(), state);
}

class ReplyFinder {
 public:
  ReplyFinder(WeakSearch& search, const weak::Arena& arena, ActionId demand, Reply& reply)
      : search_(search), arena_(arena), reply_(reply) {
    goal_ = {demand, {}, [&](StateId state, Index target) {
               return isAmong(reply_.targets[target].states, state);
             }};
    const weak::Policy able =
        weak::almostSurely(arena, weak::stopsWhere(arena, [](StateId) { return true; }));
    if (able.isLost(0)) return;
    for (const Index node : weak::safelyReachable(arena, able, 0)) {
      if (arena.node(node).mayStop()) reply_.ends.push_back(arena.node(node).state);
    }
    sortUnique(reply_.ends);
  }

  void find(const weak::Goal& goal, Targets kind) {
    for (const Mass& weight : goal.weights) addTarget(goal, weight, kind);
    for (Index place = 0; place < reply_.targets.size(); ++place)
      goal_.weights.push_back({place, reply_.targets[place].weight});
    if (reply_.ends.empty()) {
      require(!best([](StateId) { return Rational(); }),
              "a state that cannot do an action has a score for it");
      reply_.proof = Reply::Unable{!arena_.ends().empty()};
      return;
    }
    auto outcome = weak::flowOrPrices(arena_, goal_, search_.solver.reporter());
    if (auto* flow = std::get_if<weak::Flow>(&outcome)) {
      search_.checked.checker().verifyFlow(goal_, *flow);
      reply_.proof = std::move(*flow);
    } else {
      reply_.proof = plainestRefutation(std::get<weak::Prices>(outcome));
    }
    reply_.hull = hull();
  }

 private:
  void addTarget(const weak::Goal& goal, const Mass& weight, Targets kind) {
    std::vector<StateId> states = reply_.ends;
    std::erase_if(states, [&](StateId state) { return !goal.fits(state, weight.state); });
    auto same = std::find_if(reply_.targets.begin(), reply_.targets.end(), [&](const Reply::Target& known) {
      return kind == Targets::Successors && known.states == states;
    });
    if (same == reply_.targets.end()) same = reply_.targets.insert(same, {0, std::move(states)});
    same->weight += weight.probability;
    same->of.push_back(weight);
  }

  // The highest score, and a scheduler that gets it.
  std::optional<std::pair<Rational, weak::Flow>> best(const weak::Score& score) {
    evidence::GoalChecker& checker = search_.checked.checker();
    const weak::BestScores scores = weak::bestScores(arena_, score, search_.solver.reporter());
    const std::optional<Rational> value =
        checker.verifiedScores(goal_.demand, score, weak::valuationOf(arena_, scores), {reply_.state})[0];
    if (!value) return std::nullopt;
    weak::Flow flow = weak::flowOf(arena_, scores.policy, 0);
    checker.verifyScheduler(goal_.demand, flow);
    Rational earned;
    for (const Mass& mass : flow.result()) earned += mass.probability * score(mass.state).value_or(0);
    require(earned == *value, "a scheduler does not get the best score");
    return std::pair(*value, std::move(flow));
  }

  // A single probability is easier to follow than the dual's prices.
  Reply::Outscored plainestRefutation(const weak::Prices& dual) {
    constexpr Index kTargetsTried = 8;
    std::vector<weak::Prices> candidates;
    for (Index place = 0; place < std::min(countOf(goal_.weights), kTargetsTried); ++place)
      candidates.push_back(weak::priceOfOne(goal_, place));
    candidates.push_back(weak::priceOfAll(goal_, false));
    candidates.push_back({dual.ofTarget, false});
    candidates.push_back(dual);
    for (const weak::Prices& prices : candidates) {
      const weak::Score score = prices.score(goal_);
      auto found = best(score);
      if (!found || found->first >= prices.needed(goal_)) continue;
      Reply::Outscored refutation{
          prices.ofTarget, {}, prices.needed(goal_), found->first, std::move(found->second)};
      for (const StateId state : reply_.ends) refutation.scores.emplace_back(state, score(state));
      return refutation;
    }
    throw BadEvidence("a state has neither a scheduler nor a refutation");
  }

  // The groups, if the targets are disjoint or are a threshold.
  std::optional<Reply::Hull> groups() const {
    const std::vector<Reply::Target>& targets = reply_.targets;
    const auto isSome = [&](const Reply::Target& target) { return !target.states.empty(); };
    Reply::Hull hull;
    Index everything = kNone;
    if (targets.size() == 2 && std::all_of(targets.begin(), targets.end(), isSome))
      everything = targets[1].states == reply_.ends ? 1 : targets[0].states == reply_.ends ? 0 : kNone;
    hull.isAtLeast = everything != kNone;
    std::vector<StateId> others = reply_.ends;
    for (Index place = 0; place < targets.size(); ++place) {
      if (place == everything) continue;
      const std::vector<StateId>& own = targets[place].states;
      if (std::erase_if(others, [&](StateId state) { return isAmong(own, state); }) < own.size())
        return std::nullopt;
      hull.targets.push_back(place);
      hull.groups.push_back(own);
      hull.needed.push_back(targets[place].weight);
    }
    if (!others.empty()) {
      hull.groups.push_back(std::move(others));
      hull.needed.push_back(hull.isAtLeast ? targets[everything].weight : 0);
    }
    return hull.groups.size() == 2 || hull.groups.size() == 3 ? std::optional(std::move(hull)) : std::nullopt;
  }

  std::optional<Reply::Hull> hull() {
    std::optional<Reply::Hull> hull = groups();
    if (!hull) return std::nullopt;
    const auto groupOf = [&](StateId state) {
      Index group = 0;
      while (group + 1 < hull->groups.size() && !isAmong(hull->groups[group], state)) ++group;
      return group;
    };
    const auto pointOf = [&](DistributionView distribution) {
      weak::Point point(hull->groups.size());
      for (const Mass& mass : distribution) point[groupOf(mass.state)] += mass.probability;
      return point;
    };
    std::optional<std::vector<weak::Point>> corners =
        weak::hullOf(hull->groups.size(), [&](const weak::Point& scores) {
          return pointOf(best([&](StateId state) { return scores[groupOf(state)]; }).value().second.result());
        });
    if (!corners) return std::nullopt;
    hull->corners = std::move(*corners);
    const Plts& model = search_.rules().model();
    for (const MoveId move : model.moves(reply_.state)) {
      if (search_.rules().demandOf(model.action(move)) == goal_.demand &&
          hull->moves.size() < kMaxRepliesListed)
        hull->moves.emplace_back(Transition{reply_.state, move}, pointOf(model.target(move)));
    }
    return hull;
  }

  WeakSearch& search_;
  const weak::Arena& arena_;
  Reply& reply_;
  // Over the reply's targets.
  weak::Goal goal_;
};

}  // namespace

std::optional<Reply> replyTo(WeakSearch& search, const weak::Goal& goal, Targets targets, StateId state,
                             std::string action) {
  const weak::Arena arena = search.solver.arenaFrom(goal.demand, {&state, 1});
  if (arena.size() > kMaxStatesInReply || goal.weights.size() > kMaxStatesInReply) return std::nullopt;
  Reply reply{search.rules().variant(), state, std::move(action), goal.demand == weak::kSilent};
  ReplyFinder(search, arena, goal.demand, reply).find(goal, targets);
  return reply;
}

std::optional<Reply> replyTo(WeakSearch& search, Pair pair, SidedMove move, const Relation& related) {
  const Plts& model = search.rules().model();
  return replyTo(search, weak::goalOf(search.rules(), move, related), Targets::Successors,
                 stateOn(opposite(move.side), pair), model.actionNames()[model.action(move.move)]);
}

}  // namespace pbisim::questions
