// `bisim s t` and `sim s t` (§4).
//
// The verdict comes from refinement, or for `sim` from the pairs of classes that the question reaches. On a
// small model, Algorithm 2 must agree with a yes, and its relation is the evidence.
#pragma once

#include "core/questions/shared/arguments.hpp"
#include "core/questions/shared/distinguishing_formula.hpp"
#include "core/questions/shared/matches.hpp"
#include "core/questions/shared/mismatch.hpp"

namespace pbisim::questions {

struct ComparisonQuestion {
  RelationKind kind;
  Subjects subjects;
};

// The evidence for a yes.
struct Related {
  // A bisimulation or simulation that relates the subjects. Nothing if the classes stand in its place.
  std::optional<PairSet> pairs;
  // Whether the pairs are Algorithm 2's Visited − NotBisim.
  bool isOnTheFly = false;
};

// The evidence for a no.
struct Unrelated {
  Mismatch mismatch;
  // Nothing if it is too large to work out.
  std::optional<DistinguishingFormula> formula;
};

struct ComparisonAnswer {
  ComparisonQuestion question;
  std::variant<Related, Unrelated> verdict;
};

ComparisonQuestion parseBisim(Arguments& arguments);
ComparisonQuestion parseSim(Arguments& arguments);
ComparisonAnswer answer(Workspace& workspace, const ComparisonQuestion& question);

// For a yes: how a pair of its relation answers each move. Throws std::invalid_argument for any other pair.
std::vector<Match> matchesWithin(Workspace& workspace, RelationKind kind, const Related& related, Pair pair);

}  // namespace pbisim::questions
