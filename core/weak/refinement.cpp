#include "core/weak/refinement.hpp"

#include <map>
#include <queue>
#include <set>

#include "core/linear/system.hpp"

namespace pbisim::weak {

namespace {

struct OverBudget {};

class Refiner {
 public:
  Refiner(Solver& solver, Order order, RefinementObserver& observer, std::uint64_t budget)
      : budget_{budget},
        solver_(solver),
        rules_(solver.rules()),
        order_(order),
        observer_(observer),
        tree_(rules_.model()) {}

  SplitTree run() && {
    for (std::size_t before = 0; before != tree_.blocks().size();) {
      useSplitters();
      before = tree_.blocks().size();
      for (Index block = 0; block < tree_.blocks().size(); ++block) {
        if (!isSplit(block) && tree_.blocks()[block].size() > 1 && !answersItsMoves(block)) useSplitters();
      }
    }
    return std::move(tree_);
  }

 private:
  using Probabilities = std::vector<std::optional<Rational>>;

  bool isSplit(Index block) const { return tree_.blocks()[block].isSplit; }

  void useSplitters() {
    while (true) {
      for (; queued_ < tree_.blocks().size(); ++queued_)
        splitters_.emplace(order_ == Order::Quick ? tree_.blocks()[queued_].size() : 0, queued_);
      if (splitters_.empty()) return;
      const Index block = splitters_.top().second;
      splitters_.pop();
      if (!isSplit(block)) useSplitter(block);
    }
  }

  // If the block splits itself, its parts take over.
  void useSplitter(Index block) {
    const std::vector<StateId> members = tree_.sortedMembers(block);
    const std::vector<StateId> before =
        takesSilentSteps(rules_.variant()) ? splitByPaths(kSilent, block, members) : members;
    std::vector<ActionId> actions;
    for (const StateId state : before) {
      for (const Rules::Incoming& step : rules_.into(state)) {
        if (step.demand != kSilent && (actions.empty() || actions.back() != step.demand))
          actions.push_back(step.demand);
      }
    }
    sortUnique(actions);
    for (const ActionId action : actions) {
      if (!isSplit(block)) splitByPaths(action, block, members);
    }
  }

  // Returns the states that have a path into the block.
  std::vector<StateId> splitByPaths(ActionId demand, Index block, const std::vector<StateId>& members) {
    const Valuation paths =
        solver_.pathsInto(demand, members, [&](StateId state) { return tree_.contains(block, state); });
    if (!budget_.spend(paths.size())) throw OverBudget{};
    std::vector<StateId> states;
    std::vector<StateId> unsure;
    for (const NodeValue& entry : paths) {
      const StateId state = entry.node.state;
      if (entry.node != Rules::start(state, demand)) continue;
      states.push_back(state);
      if (entry.lostIn != kNone) {
        unsure.push_back(state);
      } else if (tree_.blocks()[tree_.blockOf(state)].size() > 1) {
        tree_.mark(state, 1);
      }
    }
    const std::size_t before = tree_.splits().size();
    tree_.splitMarked({Split::Test::Answer, {demand, pointAt(block)}}, 0);
    if (tree_.splits().size() > before) observer_.onSure(demand, members[0], paths);
    if (order_ == Order::Quick && !isSplit(block)) splitByChance(demand, block, std::move(unsure), paths);
    return states;
  }

  // Where some states of a block can get to the target by chance and the others not at all, only the first
  // are visited. A sweep would find the same split, but a long chain would then take quadratic time.
  void splitByChance(ActionId demand, Index target, std::vector<StateId> states, const Valuation& paths) {
    std::map<Index, Index> counts;
    for (const StateId state : states) ++counts[tree_.blockOf(state)];
    std::erase_if(states, [&](StateId state) {
      return counts[tree_.blockOf(state)] == tree_.blocks()[tree_.blockOf(state)].size();
    });
    if (states.empty()) return;
    const Arena arena = solver_.arenaFrom(demand, states);
    const Score inBlock = [&](StateId state) { return Rational(tree_.contains(target, state) ? 1 : 0); };
    const BestScores best = bestScores(arena, inBlock, solver_.reporter());
    Probabilities probabilities;
    for (Index at = 0; at < states.size(); ++at) probabilities.emplace_back(best.at(at).value_or(0));
    observer_.onBest(demand, tree_.members(target)[0], states, valuationOf(arena, best), &paths);
    markInOrder(states, probabilities, false);
    tree_.splitMarked({Split::Test::Best, {demand, pointAt(target)}}, 0);
  }

  void markInOrder(const std::vector<StateId>& states, const Probabilities& values, bool marksZero) {
    std::map<std::optional<Rational>, std::vector<StateId>, std::greater<>> groups;
    for (Index at = 0; at < states.size(); ++at) {
      if (marksZero || values[at] > Rational()) groups[values[at]].push_back(states[at]);
    }
    for (const auto& [value, group] : groups) {
      for (const StateId state : group) tree_.mark(state, value);
    }
  }

  // Otherwise it has been split.
  bool answersItsMoves(Index block) {
    const Plts& model = rules_.model();
    const std::vector<StateId> members = tree_.sortedMembers(block);
    const auto blockOf = [&](StateId state) { return tree_.blockOf(state); };
    BlockMove room;
    std::map<BlockMove, MoveId> moves;
    for (const StateId state : members) {
      for (const MoveId move : model.moves(state)) {
        if (!room.assign(rules_, move, blockOf).leave(block).blocks.empty()) moves.try_emplace(room, move);
      }
    }
    solver_.reporter().tick(members.size());
    // A split by one probability is easier to follow than one by a whole move, so a small model looks for
    // that first.
    for (const bool splitsByMove : {order_ == Order::Quick, true}) {
      for (const auto& [leaving, move] : moves) {
        if (answered_[block].contains(leaving)) continue;
        if (allAnswer(members, leaving, splitsByMove)) {
          answered_[block].insert(leaving);
          continue;
        }
        // If every state could answer the move itself, then by repeating it each could answer what leaves the
        // block. So some state cannot, while the move's own state can.
        if (!isSplit(block)) allAnswer(members, room.assign(rules_, move, blockOf), splitsByMove);
        if (isSplit(block)) {
          answered_.erase(block);
          return false;
        }
      }
    }
    return true;
  }

  // Splits the block if its states differ in a probability of the move, or with `splitsByMove` in answering
  // it.
  bool allAnswer(const std::vector<StateId>& members, const BlockMove& move, bool splitsByMove) {
    const Goal goal{
        move.demand, lump(move.blocks, [&](Index block) { return tree_.members(block)[0]; }),
        [&](StateId state, StateId target) { return tree_.blockOf(state) == tree_.blockOf(target); }};
    const auto outcome = solver_.decideOrFallShort(goal, members);
    if (const auto* shortfall = std::get_if<Solver::Shortfall>(&outcome)) {
      const StateId target = goal.weights[shortfall->place].state;
      observer_.onBest(move.demand, target, members, shortfall->valuation, nullptr);
      markInOrder(members, shortfall->probabilities, true);
      tree_.splitMarked({Split::Test::Best, {move.demand, pointAt(tree_.blockOf(target))}}, std::nullopt);
      return false;
    }
    const auto& verdicts = std::get<Verdicts>(outcome);
    if (!verdicts.all() && !splitsByMove) return false;
    observer_.onVerdicts(goal, members, verdicts);
    if (verdicts.all()) return true;
    for (Index at = 0; at < members.size(); ++at) {
      if (verdicts.meets[at]) tree_.mark(members[at], 1);
    }
    tree_.splitMarked({Split::Test::Answer, move, verdicts.margin}, 0);
    return false;
  }

  linear::Budget budget_;
  Solver& solver_;
  const Rules& rules_;
  Order order_;
  RefinementObserver& observer_;
  SplitTree tree_;
  // The blocks before this one have been queued.
  Index queued_ = 0;
  // Each block after its priority.
  std::priority_queue<Pair, std::vector<Pair>, std::greater<>> splitters_;
  std::map<Index, std::set<BlockMove>> answered_;
};

}  // namespace

std::optional<SplitTree> refine(Solver& solver, Order order, RefinementObserver& observer,
                                std::uint64_t budget) try {
  return Refiner(solver, order, observer, budget).run();
} catch (const OverBudget&) {
  return std::nullopt;
}

}  // namespace pbisim::weak
