#include "core/evidence/goal_checker.hpp"

#include "core/evidence/lifting_checker.hpp"
#include "core/lifting/check.hpp"

namespace pbisim::evidence {

namespace {

bool isWithin(const weak::Goal& goal, DistributionView distribution) {
  if (goal.weights.size() == 1) {
    return std::all_of(distribution.begin(), distribution.end(),
                       [&](const Mass& mass) { return goal.fits(mass.state, goal.weights[0].state); });
  }
  const Lifting lifting = lifting::check(distribution, goal.weights, goal.fits);
  verifyLifting(distribution, goal.weights, goal.fits, lifting);
  return holds(lifting);
}

bool hasMove(const Plts& model, StateId state, MoveId move) {
  const std::span<const MoveId> moves = model.moves(state);
  return std::find(moves.begin(), moves.end(), move) != moves.end();
}

}  // namespace

GoalChecker::GoalChecker(const weak::Rules& rules)
    : rules_(rules), model_(rules.model()), listed_(model_.stateCount()) {}

// Summed over all nodes, the balance says that the whole unit stops. Flow that only circulates does no harm.
void GoalChecker::verifyScheduler(ActionId demand, const weak::Flow& flow) {
  listed_.clear();
  std::vector<Rational> balance;
  const auto add = [&](weak::Node node, const Rational& amount) {
    const Index place = listed_.intern(node);
    balance.resize(listed_.nodes().size());
    balance[place] += amount;
  };
  add(weak::Rules::start(flow.start, demand), 1);
  for (const auto& [node, move, amount] : flow.uses) {
    require(amount > 0 && hasMove(model_, node.state, move) && rules_.allows(node.phase, move, demand),
            "a scheduler takes a step that it may not");
    add(node, -amount);
    for (const Mass& mass : model_.target(move))
      add(rules_.next(node, move, mass.state), amount * mass.probability);
  }
  for (const weak::Flow::Stop& stop : flow.stops) {
    require(stop.amount > 0 && stop.node.mayStop(), "a scheduler stops where it may not");
    add(stop.node, -stop.amount);
  }
  for (const Rational& rest : balance) require(rest.isZero(), "a scheduler's flow is not kept at some state");
}

void GoalChecker::verifyFlow(const weak::Goal& goal, const weak::Flow& flow) {
  verifyScheduler(goal.demand, flow);
  Distribution received;
  for (const auto& [node, place, amount] : flow.stops) {
    require(place < goal.weights.size() && goal.fits(node.state, goal.weights[place].state),
            "a scheduler stops outside its target");
    received.push_back({goal.weights[place].state, amount});
  }
  normalise(received);
  require(received == goal.weights, "a scheduler does not give each target its weight");
}

void GoalChecker::verifyValues(ActionId demand, const weak::Score& score, const weak::Valuation& valuation,
                               bool isClosed) {
  listed_.clear();
  for (const weak::NodeValue& entry : valuation) listed_.intern(entry.node);
  require(listed_.nodes().size() == valuation.size(), "a state has two values");
  for (Index place = 0; place < valuation.size(); ++place)
    verifyNode(demand, score, valuation, place, isClosed);
}

// No step gets more than the value, so no scheduler does. The chosen steps get it, and come to a stop.
void GoalChecker::verifyNode(ActionId demand, const weak::Score& score, const weak::Valuation& valuation,
                             Index place, bool isClosed) const {
  const weak::NodeValue& entry = valuation[place];
  const bool isLost = entry.lostIn != kNone;
  const std::optional<Rational> own = entry.node.mayStop() ? score(entry.node.state) : std::nullopt;
  require(!own || (!isLost && *own <= entry.value), "stopping scores more than a state's value");
  bool isAttained = isLost || (entry.move == kNone && own == entry.value);
  rules_.forSteps(entry.node, demand, [&](MoveId move) {
    Index earliestRound = kNone;
    Index latestRound = 0;
    Index earliestPlace = kNone;
    Rational sum;
    const DistributionView target = model_.target(move);
    for (const Mass& mass : target) {
      const Index next = listed_.find(rules_.next(entry.node, move, mass.state));
      require(next != kNone || !isClosed, "a step leads to a state without a value");
      const Index round = next == kNone ? 0 : valuation[next].lostIn;
      earliestRound = std::min(earliestRound, round);
      latestRound = std::max(latestRound, round);
      earliestPlace = std::min(earliestPlace, next);
      if (earliestRound != kNone || isLost) continue;
      sum += target.size() == 1 ? valuation[next].value : mass.probability * valuation[next].value;
    }
    if (isLost) {
      require(earliestRound < entry.lostIn || latestRound <= entry.lostIn, "a lost state has a safe way on");
    } else if (earliestRound == kNone) {
      require(sum <= entry.value, "a step scores more than its state's value");
      isAttained = isAttained || (move == entry.move && earliestPlace < place && sum == entry.value);
    }
  });
  require(isAttained, "no scheduler gets a state's value");
}

std::vector<std::optional<Rational>> GoalChecker::verifiedScores(ActionId demand, const weak::Score& score,
                                                                 const weak::Valuation& valuation,
                                                                 const std::vector<StateId>& states) {
  verifyValues(demand, score, valuation, true);
  std::vector<std::optional<Rational>> scores;
  for (const StateId state : states) {
    const Index place = listed_.find(weak::Rules::start(state, demand));
    require(place != kNone, "a state has no value");
    scores.push_back(valuation[place].lostIn == kNone ? std::optional(valuation[place].value) : std::nullopt);
  }
  return scores;
}

void GoalChecker::verifyPaths(ActionId demand, const std::function<bool(StateId)>& isInSet, Index size,
                              const weak::Valuation& paths) {
  verifyValues(demand, weak::oneWhere(isInSet), paths, false);
  for (const weak::Phase phase : rules_.stoppingPhases()) {
    const auto isEnd = [&](weak::Node node) { return node.phase == phase && isInSet(node.state); };
    require(static_cast<Index>(std::count_if(listed_.nodes().begin(), listed_.nodes().end(), isEnd)) == size,
            "a search leaves out a state of its target");
  }
  for (const weak::Node node : listed_.nodes()) {
    rules_.forStepsInto(node, demand, [&](weak::Node from, MoveId) {
      require(listed_.find(from) != kNone, "a search leaves out a path");
    });
  }
}

bool GoalChecker::isThreshold(const weak::Goal& goal, const weak::Bound& bound) const {
  const std::vector<Rational>& prices = bound.prices.ofTarget;
  if (std::count(prices.begin(), prices.end(), 1) != 1) return false;
  for (Index place = 0; place < prices.size(); ++place) {
    const auto fits = [&](const weak::NodeValue& entry) {
      return !entry.node.mayStop() || goal.fits(entry.node.state, goal.weights[place].state);
    };
    if (prices[place] == 1) continue;
    if (!prices[place].isZero() || !std::all_of(bound.valuation.begin(), bound.valuation.end(), fits))
      return false;
  }
  return true;
}

void GoalChecker::verifyVerdicts(const weak::Goal& goal, const std::vector<StateId>& states,
                                 const weak::Verdicts& verdicts) {
  require(verdicts.meets.size() == states.size(), "a state has no verdict");
  std::vector<bool> isRefuted(states.size());
  std::vector<StateId> proven;
  for (const weak::Bound& bound : verdicts.bounds) {
    require(bound.prices.ofTarget.size() == goal.weights.size(), "a target has no price");
    const auto scores = verifiedScores(goal.demand, bound.prices.score(goal), bound.valuation, states);
    const Rational needed = bound.prices.needed(goal);
    const bool proves = isThreshold(goal, bound);
    for (Index at = 0; at < states.size(); ++at) {
      if (scores[at] < needed) {
        isRefuted[at] = true;
      } else if (proves) {
        proven.push_back(states[at]);
      }
    }
  }
  for (const weak::Flow& flow : verdicts.flows) {
    verifyFlow(goal, flow);
    proven.push_back(flow.start);
  }
  verifyShortcuts(goal, proven, verdicts.shortcuts);
  for (Index at = 0; at < states.size(); ++at) {
    require(verdicts.meets[at] ? listed_.find({states[at], weak::Phase::Before}) != kNone : isRefuted[at],
            "a verdict has no proof");
  }
}

// It leaves all the proven states listed.
void GoalChecker::verifyShortcuts(const weak::Goal& goal, const std::vector<StateId>& proven,
                                  const std::vector<weak::Shortcut>& shortcuts) {
  listed_.clear();
  for (const StateId state : proven) listed_.intern({state, weak::Phase::Before});
  for (const weak::Shortcut& shortcut : shortcuts) listed_.intern({shortcut.state, weak::Phase::Before});
  const bool isSilent = goal.demand == weak::kSilent;
  for (const weak::Shortcut& shortcut : shortcuts) {
    const StateId state = shortcut.state;
    if (shortcut.move == kNone) {
      require(isSilent && isWithin(goal, pointAt(state)), "staying in a state does not answer a move");
      continue;
    }
    require(hasMove(model_, state, shortcut.move), "a state does not have the move that answers for it");
    const ActionId demand = rules_.demandOf(model_.action(shortcut.move));
    const DistributionView target = model_.target(shortcut.move);
    if (demand == goal.demand && isWithin(goal, target)) continue;
    require(demand == weak::kSilent, "a move does not answer another");
    const auto placeOf = [&](StateId to) {
      return model_.labelSet(to) == model_.labelSet(state) ? listed_.find({to, weak::Phase::Before}) : kNone;
    };
    const Distribution leaving = weak::conditioned(target, [&](StateId to) { return placeOf(to) == kNone; });
    const auto isEarlier = [&](const Mass& mass) { return placeOf(mass.state) < placeOf(state); };
    require(leaving.empty() ? std::any_of(target.begin(), target.end(), isEarlier)
                            : isSilent && isWithin(goal, leaving),
            "a silent step does not lead to an answer");
  }
}

std::vector<StateId> GoalChecker::endsOf(ActionId demand, const std::vector<StateId>& states) {
  listed_.clear();
  for (const StateId state : states) listed_.intern(weak::Rules::start(state, demand));
  std::vector<StateId> ends;
  for (Index place = 0; place < listed_.nodes().size(); ++place) {
    const weak::Node node = listed_.nodes()[place];
    if (node.mayStop()) ends.push_back(node.state);
    rules_.forSteps(node, demand, [&](MoveId move) {
      for (const Mass& mass : model_.target(move)) listed_.intern(rules_.next(node, move, mass.state));
    });
  }
  sortUnique(ends);
  return ends;
}

std::vector<bool> GoalChecker::canEndIn(ActionId demand, const std::vector<bool>& isAble,
                                        const std::function<bool(StateId)>& test) {
  listed_.clear();
  for (StateId state = 0; state < model_.stateCount(); ++state) {
    for (const weak::Phase phase : rules_.stoppingPhases()) {
      if (test(state)) listed_.intern({state, phase});
    }
  }
  for (Index place = 0; place < listed_.nodes().size(); ++place) {
    rules_.forStepsInto(listed_.nodes()[place], demand, [&](weak::Node from, MoveId move) {
      const auto canFinish = [&](const Mass& mass) {
        const weak::Node next = rules_.next(from, move, mass.state);
        return next.mayStop() || (next.phase == weak::Phase::Before && isAble[next.state]);
      };
      const DistributionView target = model_.target(move);
      if (std::all_of(target.begin(), target.end(), canFinish)) listed_.intern(from);
    });
  }
  std::vector<bool> can;
  can.reserve(model_.stateCount());
  for (StateId state = 0; state < model_.stateCount(); ++state)
    can.push_back(listed_.find(weak::Rules::start(state, demand)) != kNone);
  return can;
}

}  // namespace pbisim::evidence
