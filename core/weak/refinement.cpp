#include "core/weak/refinement.hpp"

#include <map>
#include <queue>
#include <set>

namespace pbisim::weak {

namespace {

class Refiner {
 public:
  Refiner(Solver& solver, Order order, RefinementObserver& observer)
      : solver_(solver), rules_(solver.rules()), order_(order), observer_(observer), tree_(rules_.model()) {}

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
      for (const Transition& transition : rules_.into(state)) {
        const ActionId action = rules_.model().action(transition.move);
        if (!rules_.isSilent(action) && (actions.empty() || actions.back() != action))
          actions.push_back(action);
      }
    }
    sortUnique(actions);
    for (const ActionId action : actions) {
      if (!isSplit(block)) splitByPaths(action, block, members);
    }
  }

  // Returns the states that have a path into the block.
  std::vector<StateId> splitByPaths(ActionId demand, Index block, const std::vector<StateId>& members) {
    const Arena arena = solver_.arenaInto(demand, members);
    const Score inBlock = [&](StateId state) {
      return tree_.contains(block, state) ? std::optional<Rational>(1) : std::nullopt;
    };
    const BestScores sure = bestScores(arena, inBlock, solver_.reporter());
    std::vector<StateId> states;
    std::vector<StateId> unsure;
    for (Index node = 0; node < arena.size(); ++node) {
      const StateId state = arena.node(node).state;
      if (arena.node(node) != Rules::start(state, demand)) continue;
      states.push_back(state);
      if (sure.policy.isLost(node)) {
        unsure.push_back(state);
      } else if (tree_.blocks()[tree_.blockOf(state)].size() > 1) {
        tree_.mark(state, 1);
      }
    }
    const std::size_t before = tree_.splits().size();
    tree_.splitMarked({Split::Test::Answer, {demand, pointAt(block)}}, 0);
    if (tree_.splits().size() > before) observer_.onSure(demand, members[0], valuationOf(arena, sure));
    if (order_ == Order::Quick && !isSplit(block))
      splitByChance(demand, block, std::move(unsure), arena, sure);
    return states;
  }

  // Where some states of a block can get to the target by chance and the others not at all, only the first
  // are visited. A sweep would find the same split, but a long chain would then take quadratic time.
  void splitByChance(ActionId demand, Index target, std::vector<StateId> states, const Arena& paths,
                     const BestScores& sure) {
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
    const Valuation reach = valuationOf(paths, sure);
    observer_.onBest(demand, tree_.members(target)[0], states, valuationOf(arena, best), &reach);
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
    const auto upToBlocks = [&](MoveId move) {
      return BlockMove{rules_.demandOf(model.action(move)),
                       lump(model.target(move), [&](StateId state) { return tree_.blockOf(state); })};
    };
    std::map<BlockMove, MoveId> moves;
    for (const StateId state : members) {
      for (const MoveId move : model.moves(state)) moves.try_emplace(upToBlocks(move).leaving(block), move);
    }
    solver_.reporter().tick(members.size());
    std::set<BlockMove>& answered = answered_[block];
    for (const auto& [leaving, move] : moves) {
      if (leaving.blocks.empty() || answered.contains(leaving)) continue;
      if (allAnswer(members, leaving)) {
        answered.insert(leaving);
        continue;
      }
      // If every state could answer the move itself, then by repeating it each could answer what leaves the
      // block. So some state cannot, while the move's own state can.
      if (!isSplit(block)) allAnswer(members, upToBlocks(move));
      if (!isSplit(block)) throw std::logic_error("a block neither answers its move nor splits");
      answered_.erase(block);
      return false;
    }
    return true;
  }

  // Splits the block if its states differ in that.
  bool allAnswer(const std::vector<StateId>& members, const BlockMove& move) {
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
    observer_.onVerdicts(goal, members, verdicts);
    if (verdicts.all()) return true;
    for (Index at = 0; at < members.size(); ++at) {
      if (verdicts.meets[at]) tree_.mark(members[at], 1);
    }
    tree_.splitMarked({Split::Test::Answer, move}, 0);
    return false;
  }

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

SplitTree refine(Solver& solver, Order order, RefinementObserver& observer) {
  return Refiner(solver, order, observer).run();
}

}  // namespace pbisim::weak
