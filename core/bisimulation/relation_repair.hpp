// Makes a bisimulation or simulation of any relation, with few changes.
//
// The pairs that no such relation holds must go, and all others stay. Then each move without a reply takes
// the reply that needs the fewest new pairs, and the new pairs are treated in the same way. The result is
// small, but need not be the smallest.
#pragma once

#include "core/bisimulation/attacks.hpp"
#include "core/bisimulation/levels.hpp"

namespace pbisim::bisimulation {

struct RelationRepair {
  std::vector<Pair> removed;
  std::vector<Pair> added;
  PairSet repaired;
};

// `levels` must know the pairs.
RelationRepair repairRelation(const Plts& model, const Levels& levels, const std::vector<Pair>& pairs,
                              const Progress& progress = nullptr);

struct MissingPairs {
  MoveId reply;
  // Pairs that `levels` relates, with which the reply matches. Of a few, none can be left out.
  std::vector<Pair> pairs;
};

// What `related` lacks to answer the attack. Nothing if no bisimulation or simulation answers it.
std::optional<MissingPairs> missingPairsFor(const Plts& model, const Levels& levels, const Relation& related,
                                            const Attack& attack);

}  // namespace pbisim::bisimulation
