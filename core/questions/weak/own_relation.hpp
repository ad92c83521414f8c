// `bisimulation R` and `simulation R` with `combined` or `weak`.
#pragma once

#include "core/questions/own_relation/answer.hpp"
#include "core/questions/weak/answer.hpp"

namespace pbisim::questions {

// The user's relation, pair by pair. Every result is checked. It refers to the workspace.
class OwnWeakRelation {
 public:
  struct Violation {
    Pair pair;
    WeakMismatch mismatch;
    // With these pairs the move would have an answer. Nothing if no such relation can hold the pair.
    std::optional<std::vector<Pair>> missing;
  };

  OwnWeakRelation(Workspace& workspace, const WithVariant<OwnRelationQuestion>& asked);

  const PairSet& pairs() const { return pairs_; }
  WeakSearch& search() const { return search_; }
  std::vector<Pair> failingPairs() const { return search_.checked.failingPairs(kind_, pairs_); }
  // Nothing if the pair meets the definition.
  std::optional<Violation> explain(Pair pair);
  bisimulation::RelationRepair repair();

 private:
  Relation greatest();
  std::optional<SidedMove> unansweredWithin(const PairSet& pairs, Pair pair) const;
  std::vector<Pair> missingFrom(const PairSet& pairs, Pair pair, SidedMove move);

  Workspace& workspace_;
  RelationKind kind_;
  WeakSearch& search_;
  PairSet pairs_;
  std::unique_ptr<GreatestRelation> greatest_;
};

struct OwnWeakRelationAnswer {
  struct Failure {
    std::vector<Pair> failing;
    OwnWeakRelation::Violation first;
    bisimulation::RelationRepair repair;
  };

  OwnRelationQuestion question;
  OwnWeakRelation relation;
  // Nothing if the relation is one.
  std::optional<Failure> failure;
};

OwnWeakRelationAnswer answer(Workspace& workspace, const WithVariant<OwnRelationQuestion>& asked);
// Only the verdict.
bool holdsWith(Workspace& workspace, const WithVariant<OwnRelationQuestion>& asked);

}  // namespace pbisim::questions
