// Bisimilarity by partition refinement, in O(m log n) exact operations for a model of size m.
//
// As in Groote, Rivera Verduzco and de Vink (2018), two partitions refine each other. Moves are split by the
// mass that they send into a block of states; states are split by whether they have a move in a block of
// moves. Only the smaller parts of a split are used to split again. Here the work is also done in rounds, so
// that the states' partition after round n is exactly the approximant ∼ₙ.
//
// Three invariants hold after round n, and the sanitizer build asserts them:
// 1. Two moves in one block have the same action, and send the same mass into each class of ∼ₙ₋₁.
// 2. Two states in one block have the same labels, and have moves in the same blocks of moves.
// 3. Each transition points to a counter, which holds how many moves of its state lie in its move's block.
//    When a part splits off a block of moves, the counters tell which states still have a move in the rest,
//    so the rest is never visited (Paige and Tarjan, 1987). A state that is alone in its block cannot be
//    split again, and its counters are not kept up.
// When a round splits no block of states, 1 and 2 together say that the blocks are a bisimulation.
#pragma once

#include "core/bisimulation/approximants.hpp"
#include "core/bisimulation/refinable_partition.hpp"
#include "core/model/plts.hpp"
#include "core/model/progress.hpp"

namespace pbisim::bisimulation {

// Why no two classes can be merged: the splitters that had an effect, as intervals of the final orders.
struct RefinementLog {
  struct Splitter {
    // States that split moves by mass, or moves that split states.
    bool isStates;
    Interval part;
    // With moves: the states that have a move in `part` are split by whether they also have one here.
    Interval rest;
  };
  std::vector<StateId> stateOrder;
  std::vector<MoveId> moveOrder;
  std::vector<Splitter> splitters;
};

struct Refinement {
  Approximants approximants;
  Partition classes;
  RefinementLog log;
};

Refinement refine(const Plts& model, const Progress& progress = nullptr);

}  // namespace pbisim::bisimulation
