// The one question behind every combined or weak relation and modality, and the evidence that settles it.
#pragma once

#include <map>

#include "core/model/relation.hpp"
#include "core/model/relation_kind.hpp"
#include "core/weak/rules.hpp"

namespace pbisim::weak {

// A state meets a goal if it has a transition with this demand to some Θ with Θ fits† weights.
struct Goal {
  ActionId demand;
  // A distribution over targets, under any numbers.
  Distribution weights;
  // Whether a state counts for the target of this number.
  Relation fits;
};

// To answer a move of one side up to a relation, which holds from the left side to the right.
Goal goalOf(const Rules& rules, SidedMove move, Relation related);

// Each state on one side of these pairs, with the states that must answer it.
std::map<StateId, std::vector<StateId>> partnersOn(Side side, const std::vector<Pair>& pairs);

// A scheduler, as a solution of the flow problem of Hermanns and Turrini (2012). One unit enters at the
// start.
struct Flow {
  struct Use {
    Node node;
    MoveId move;
    // How often the step is taken, on average.
    Rational amount;
  };
  struct Stop {
    Node node;
    // The place in the goal's weights of the target that gets this mass. kNone without a goal.
    Index place;
    Rational amount;
  };

  StateId start;
  std::vector<Use> uses;
  std::vector<Stop> stops;

  Distribution result() const {
    Distribution masses;
    for (const Stop& stop : stops) masses.push_back({stop.node.state, stop.amount});
    normalise(masses);
    return masses;
  }
};

// What stopping in a state earns, from 0 to 1. Nothing if a scheduler must not stop there.
using Score = std::function<std::optional<Rational>(StateId)>;

// It must stop in states that pass the test.
inline Score oneWhere(std::function<bool(StateId)> test) {
  return [test = std::move(test)](StateId state) {
    return test(state) ? std::optional<Rational>(1) : std::nullopt;
  };
}

// The highest average score that a scheduler can get from each of some nodes.
//
// A node is lost if no scheduler stops with probability 1. Lost nodes are numbered in rounds: each step from
// one either risks an earlier round or cannot get past its own. Nodes that are not listed are lost in round
// 0.
struct NodeValue {
  Node node;
  // kNone if it is not lost.
  Index lostIn = kNone;
  // The step that gets the value, which can lead to a node listed earlier. kNone to stop.
  MoveId move = kNone;
  Rational value;
};
using Valuation = std::vector<NodeValue>;

// The dual of the flow problem. Whatever meets the goal scores at least `needed`.
struct Prices {
  // For each of the goal's weights, from 0 to 1.
  std::vector<Rational> ofTarget;
  // Whether a scheduler must stop only in states that fit some target. Otherwise the others score 0.
  bool isConfined = false;

  Rational needed(const Goal& goal) const;
  // The highest price among the targets that a state fits. It refers to the prices and the goal.
  Score score(const Goal& goal) const;
};

// The price 1 for the target at this place, and 0 for the others.
Prices priceOfOne(const Goal& goal, Index place);
// The price 1 for all.
Prices priceOfAll(const Goal& goal, bool isConfined);

// It refutes each state whose value is less than needed. If one target has the price 1, and the others have
// the price 0 and take any state, it also proves that every other state meets the goal.
struct Bound {
  Prices prices;
  Valuation valuation;
};

// A state meets the goal with no flow of its own, in one of these ways:
// - There is no move, the demand is silent, and the state fits every target.
// - The move has the demanded action, and meets the goal as it is.
// - The move is silent, and keeps to states with the same labels that meet the goal. One of them was proven
// before.
// - The move and the demand are silent, and the part of the move that leaves such states meets the goal.
struct Shortcut {
  StateId state;
  MoveId move;
};

// Which of some states meet a goal. Bounds and flows count as proven before the shortcuts.
struct Verdicts {
  // For each state that was asked about.
  std::vector<bool> meets;
  std::vector<Bound> bounds;
  std::vector<Flow> flows;
  std::vector<Shortcut> shortcuts;
  // The least amount by which a state fell short of the score that was needed. It is no part of the proof.
  Rational margin = 1;

  bool all() const { return std::find(meets.begin(), meets.end(), false) == meets.end(); }
};

// No state may stand twice.
using Decide = std::function<Verdicts(const Goal&, const std::vector<StateId>&)>;

// A move up to blocks of states: its demand, and its distribution over the blocks.
struct BlockMove {
  ActionId demand;
  Distribution blocks;

  // Becomes this move up to blocks. Its memory is used again, since sweeps do this for every transition.
  template <typename BlockOf>
  BlockMove& assign(const Rules& rules, MoveId move, BlockOf blockOf) {
    demand = rules.demandOf(rules.model().action(move));
    blocks.resize(lumpInto(blocks, rules.model().target(move), blockOf).size());
    return *this;
  }
  // Keeps of a silent move where it goes once it has left this block. To answer that is enough, since a
  // scheduler may stay where it is. It has no blocks then if it never leaves.
  BlockMove& leave(Index block);
  friend bool operator<(const BlockMove& a, const BlockMove& b);
};

// The distribution under the condition that `keep` holds. Empty if it never does.
template <typename Keep>
Distribution conditioned(DistributionView distribution, Keep keep) {
  Distribution kept;
  for (const Mass& mass : distribution) {
    if (keep(mass.state)) kept.push_back(mass);
  }
  if (kept.size() == distribution.size()) return kept;
  const Rational total = totalOf(kept);
  for (Mass& mass : kept) mass.probability = mass.probability / total;
  return kept;
}

}  // namespace pbisim::weak
