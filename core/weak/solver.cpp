#include "core/weak/solver.hpp"

#include "core/model/limits.hpp"
#include "core/weak/flow_program.hpp"
#include "core/weak/shortcuts.hpp"

namespace pbisim::weak {

namespace {

// Each state has two nodes in an arena, a valuation and the checker, and perhaps two blocks in a tree of
// splits.
std::uint64_t bytesFor(const Plts& model) {
  constexpr std::uint64_t kPerState = 400;
  constexpr std::uint64_t kPerArrow = 64;
  std::uint64_t bytes = kPerState * model.stateCount();
  for (StateId state = 0; state < model.stateCount(); ++state) {
    for (const MoveId move : model.moves(state)) bytes += kPerArrow * model.target(move).size();
  }
  return bytes;
}

}  // namespace

// The stages of solver.hpp, once shortcuts alone have not done it. Node i of the arena is state i.
class Solver::Decision {
 public:
  Decision(Solver& solver, const Goal& goal, const std::vector<StateId>& states)
      : solver_(solver),
        goal_(goal),
        states_(states),
        arena_(solver.arenaFrom(goal.demand, states)),
        verdicts_{std::vector<bool>(states.size(), true)} {}

  std::variant<Verdicts, Shortfall> run(bool stopsAtShortfall) && {
    if (goal_.weights.size() == 1) {
      refuteBy(priceOfAll(goal_, true), true);
      return std::move(verdicts_);
    }
    // Each costs about as much as a linear program, so only a few are tried.
    constexpr std::size_t kTargetsTried = 4;
    std::vector<Index> places = demandingPlaces();
    const bool isThreshold = places.size() == 1;
    places.resize(std::min(places.size(), kTargetsTried));
    for (const Index place : places) {
      const BestScores best = refuteBy(priceOfOne(goal_, place), isThreshold);
      if (!stopsAtShortfall || verdicts_.all()) continue;
      Shortfall shortfall{place, {}, std::move(verdicts_.bounds.back().valuation)};
      for (Index at = 0; at < states_.size(); ++at) shortfall.probabilities.push_back(best.at(at));
      return shortfall;
    }
    if (!isThreshold) solvePrograms(refuteBy(priceOfAll(goal_, true), false).policy);
    return std::move(verdicts_);
  }

 private:
  // The targets that some end does not fit, or else the first.
  std::vector<Index> demandingPlaces() const {
    const std::vector<StateId> ends = arena_.ends();
    std::vector<Index> places;
    for (Index place = 0; place < goal_.weights.size(); ++place) {
      const auto fits = [&](StateId state) { return goal_.fits(state, goal_.weights[place].state); };
      if (!std::all_of(ends.begin(), ends.end(), fits)) places.push_back(place);
    }
    return places.empty() ? std::vector<Index>{0} : places;
  }

  // The bound is kept if it refutes a state, or if it is to prove the others.
  BestScores refuteBy(Prices prices, bool proves) {
    BestScores best = bestScores(arena_, prices.score(goal_), solver_.reporter_);
    const Rational needed = prices.needed(goal_);
    bool isKept = proves;
    for (Index at = 0; at < states_.size(); ++at) {
      if (!verdicts_.meets[at] || best.reaches(at, needed)) continue;
      verdicts_.meets[at] = false;
      if (!best.policy.isLost(at)) verdicts_.margin = std::min(verdicts_.margin, needed - best.values[at]);
      isKept = true;
    }
    if (isKept) verdicts_.bounds.push_back({std::move(prices), valuationOf(arena_, best)});
    return best;
  }

  void solvePrograms(const Policy& confined) {
    for (bool isDone = false; !isDone;) {
      std::vector<Index> nodes;
      std::vector<StateId> candidates;
      std::vector<StateId> proven;
      for (Index at = 0; at < states_.size(); ++at) {
        if (!verdicts_.meets[at]) continue;
        nodes.push_back(at);
        candidates.push_back(states_[at]);
      }
      proven.reserve(verdicts_.flows.size());
      for (const Flow& flow : verdicts_.flows) proven.push_back(flow.start);
      ShortcutSearch search(solver_.rules_, goal_, std::move(candidates), proven, solver_.room_);
      isDone = complete(search, nodes, confined);
      if (isDone) verdicts_.shortcuts = std::move(search).shortcuts();
    }
  }

  // False if a candidate fails, since the search has then supposed too much.
  bool complete(ShortcutSearch& search, const std::vector<Index>& nodes, const Policy& confined) {
    while (!search.isComplete()) {
      const Index place = search.stuck();
      std::variant<Flow, Prices> outcome =
          solveFlowProgram(arena_, confined, goal_, nodes[place], solver_.reporter_);
      if (Prices* prices = std::get_if<Prices>(&outcome)) {
        refuteBy(std::move(*prices), false);
        if (verdicts_.meets[nodes[place]]) throw std::logic_error("a dual does not refute its own state");
        return false;
      }
      verdicts_.flows.push_back(std::get<Flow>(std::move(outcome)));
      search.prove(place);
    }
    return true;
  }

  Solver& solver_;
  const Goal& goal_;
  const std::vector<StateId>& states_;
  Arena arena_;
  Verdicts verdicts_;
};

bool fitsInMemory(const Plts& model) { return bytesFor(model) <= kMaxWeakBytes; }

void requireMemoryFor(const Plts& model) {
  if (fitsInMemory(model)) return;
  throw Refusal("combined and weak transitions among " + counted(model.stateCount(), "state") + " with " +
                counted(model.transitionCount(), "transition") + " would need about " +
                withCommas(bytesFor(model) >> 20U) + " MB, and the limit is " +
                withCommas(kMaxWeakBytes >> 20U) +
                " MB; `minimise` the model first, with fewer labels if you can, or try a smaller one");
}

Solver::Solver(const Plts& model, Variant variant, const Progress& progress)
    : rules_(model, variant),
      room_(model.stateCount()),
      reporter_(progress, takesSilentSteps(variant) ? "Searching weak transitions" : "Searching mixtures") {}

Arena Solver::arenaFrom(ActionId demand, std::span<const StateId> states) {
  Arena arena = Arena::from(rules_, demand, states, room_);
  reporter_.tick(arena.extent());
  return arena;
}

Valuation Solver::pathsInto(ActionId demand, std::span<const StateId> states,
                            const std::function<bool(StateId)>& test) {
  Valuation paths;
  room_.clear();
  const auto add = [&](Node node, MoveId move) {
    if (room_.intern(node) == paths.size()) paths.push_back({node, kNone, move, 1});
  };
  for (const Phase phase : rules_.stoppingPhases()) {
    for (const StateId state : states) add({state, phase}, kNone);
  }
  for (Index node = 0; node < room_.nodes().size(); ++node)
    rules_.forStepsInto(room_.nodes()[node], demand, add);
  reporter_.tick(paths.size());
  // Where no step on them is left to chance, the paths are a scheduler already.
  const auto isCertain = [&](const NodeValue& entry) {
    return entry.move == kNone || rules_.model().target(entry.move).size() == 1;
  };
  if (std::all_of(paths.begin(), paths.end(), isCertain)) return paths;
  const Arena arena = Arena::among(rules_, demand, room_);
  return valuationOf(arena, bestScores(arena, oneWhere(test), reporter_));
}

std::optional<Verdicts> Solver::byShortcuts(const Goal& goal, const std::vector<StateId>& states) {
  reporter_.tick(states.size());
  ShortcutSearch search(rules_, goal, states, {}, room_);
  if (!search.isComplete()) return std::nullopt;
  return Verdicts{.meets = std::vector<bool>(states.size(), true),
                  .shortcuts = std::move(search).shortcuts()};
}

Verdicts Solver::decide(const Goal& goal, const std::vector<StateId>& states) {
  if (std::optional<Verdicts> verdicts = byShortcuts(goal, states)) return std::move(*verdicts);
  return std::get<Verdicts>(Decision(*this, goal, states).run(false));
}

std::variant<Verdicts, Solver::Shortfall> Solver::decideOrFallShort(const Goal& goal,
                                                                    const std::vector<StateId>& states) {
  if (std::optional<Verdicts> verdicts = byShortcuts(goal, states)) return std::move(*verdicts);
  return Decision(*this, goal, states).run(true);
}

std::vector<bool> Solver::canEndIn(ActionId demand, const std::vector<StateId>& states,
                                   const std::function<bool(StateId)>& test) {
  const Arena arena = arenaFrom(demand, states);
  const Policy able = almostSurely(arena, stopsWhere(arena, [](StateId) { return true; }));
  const std::vector<char> can = canSafelyReach(arena, able, stopsWhere(arena, test));
  std::vector<bool> verdicts(can.data(), can.data() + states.size());
  return verdicts;
}

}  // namespace pbisim::weak
