// How the two states of a related pair answer each other's moves.
#pragma once

#include "core/bisimulation/relation_proof.hpp"
#include "core/questions/shared/checked_lifting.hpp"

namespace pbisim::questions {

struct Match {
  // The side whose transition is answered. Nothing if each answers the other.
  std::optional<Side> side;
  Transition left;
  Transition right;
  CheckedLifting lifting;
};

// Check under this relation.
bisimulation::Lift liftOf(Relation related);

// `lift` must lift `within`. Throws std::invalid_argument if a move has no reply.
std::vector<Match> matchesAt(const Plts& model, RelationKind kind, Pair pair, const Relation& within,
                             const bisimulation::Lift& lift);

}  // namespace pbisim::questions
