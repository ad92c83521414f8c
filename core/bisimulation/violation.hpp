// Why a pair breaks the definition of a bisimulation or simulation (§4), under a given relation.
#pragma once

#include "core/bisimulation/levels.hpp"

namespace pbisim::bisimulation {

struct Violation {
  Pair pair;
  // A move that has no reply. Without one, the labels differ.
  std::optional<SidedMove> move;
  // One for each move of the other state with that action, in the model's order.
  std::vector<Cut> cuts;
};

// Nothing if the labels are equal and every move has a reply within `related`. Of several moves that have
// none, it takes one with the fewest candidates.
std::optional<Violation> findViolation(const Plts& model, RelationKind kind, const Relation& related,
                                       Pair pair);

// A proof that no bisimulation or simulation holds any of these pairs, which `levels` must know and not
// relate: violations for them and for the pairs that they rest on. Each is a violation under the relation of
// all pairs but those before it.
std::vector<Violation> refute(const Plts& model, const Levels& levels, const std::vector<Pair>& pairs,
                              const Progress& progress = nullptr);

}  // namespace pbisim::bisimulation
