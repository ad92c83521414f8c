// `bisimulation R` and `simulation R`: is the user's own relation one, and if not, what would make it one?
// (§4)
#pragma once

#include "core/bisimulation/relation_repair.hpp"
#include "core/bisimulation/violation.hpp"
#include "core/questions/shared/arguments.hpp"
#include "core/questions/shared/mismatch.hpp"

namespace pbisim::questions {

struct OwnRelationQuestion {
  RelationKind kind;
  NamedRelation relation;
};

// Throws a Refusal for a built-in relation on a large model.
PairSet listedPairsOf(const NamedRelation& named, const Plts& model);

// Why one pair breaks the definition.
struct ExplainedViolation {
  // With these pairs added, `reply` would answer the move.
  struct Fix {
    Transition reply;
    std::vector<Pair> add;
  };

  Pair pair;
  // Its liftings are of the user's relation.
  Mismatch mismatch;
  // Nothing if no bisimulation or simulation can hold the pair.
  std::optional<Fix> fix;
};

// The user's relation, pair by pair. Every result is checked. It refers to the workspace.
class OwnRelation {
 public:
  OwnRelation(Workspace& workspace, const OwnRelationQuestion& question);

  const PairSet& pairs() const { return pairs_; }
  std::vector<Pair> failingPairs() const;
  // Nothing if the pair meets the definition.
  std::optional<ExplainedViolation> explain(Pair pair);
  bisimulation::RelationRepair repair();

 private:
  std::optional<bisimulation::Violation> violationAt(Pair pair) const;
  ExplainedViolation::Fix fixFor(Pair pair, SidedMove move, const bisimulation::Levels& known) const;
  bisimulation::Levels levels();

  Workspace& workspace_;
  const Plts& model_;
  RelationKind kind_;
  PairSet pairs_;
  std::optional<bisimulation::LevelsOnDemand> levels_;
};

struct OwnRelationAnswer {
  struct Failure {
    std::vector<Pair> failing;
    ExplainedViolation first;
    bisimulation::RelationRepair repair;
  };

  OwnRelationQuestion question;
  OwnRelation relation;
  // Nothing if the relation is one.
  std::optional<Failure> failure;
};

OwnRelationQuestion parseBisimulation(Arguments& arguments);
OwnRelationQuestion parseSimulation(Arguments& arguments);
OwnRelationAnswer answer(Workspace& workspace, const OwnRelationQuestion& question);

}  // namespace pbisim::questions
