// The approximants of bisimilarity or of similarity (§4) behind one interface, and the move that parts a
// pair. Level kNone is the relation itself.
#pragma once

#include "core/bisimulation/approximants.hpp"
#include "core/bisimulation/similarity.hpp"
#include "core/model/relation_kind.hpp"

namespace pbisim::bisimulation {

// It refers to what it is made from.
class Levels {
 public:
  explicit Levels(const Approximants& approximants)
      : kind_(RelationKind::Bisimilarity), approximants_(&approximants) {}
  // `similarity` is on the quotient by `classes`.
  Levels(const Similarity& similarity, const Partition& classes)
      : kind_(RelationKind::Similarity), similarity_(&similarity), classes_(&classes) {}

  RelationKind kind() const { return kind_; }
  // The first level at which the pair is not related, or kNone.
  Index partingLevel(StateId s, StateId t) const;
  Relation relation(Index level = kNone) const;
  // States with the same key can stand in for each other at this level.
  Index keyOf(StateId state, Index level) const;
  // Check under one level's relation, in near-linear time for bisimilarity.
  Lifting lift(DistributionView left, DistributionView right, Index level = kNone) const;
  // The first level under which Check fails, for distributions whose Check under the relation itself fails.
  Index partingLevel(DistributionView left, DistributionView right) const;

 private:
  RelationKind kind_;
  // For bisimilarity.
  const Approximants* approximants_ = nullptr;
  // For similarity.
  const Similarity* similarity_ = nullptr;
  const Partition* classes_ = nullptr;
};

// For a pair that parts at a level n > 0: a move that has no reply under level n − 1. Of several, it is one
// with the fewest replies, and then one of the left state.
SidedMove partingMove(const Plts& model, const Levels& levels, Pair pair);

}  // namespace pbisim::bisimulation
