// What Algorithm 2 reports as it runs.
#pragma once

#include <optional>
#include <variant>

#include "core/lifting/max_flow.hpp"
#include "core/model/relation_kind.hpp"

namespace pbisim::bisimulation {

namespace step {

struct Bis {
  Index run;
  Index knownFailures;
};
struct Match {
  Pair pair;
};
struct LabelsDiffer {
  Pair pair;
};
struct MatchAction {
  Pair pair;
  ActionId action;
};
// The entry b_ij of a call of MatchAction.
struct Entry {
  MatchAction caller;
  Index i;
  Index j;
};
struct MatchDistribution {
  DistributionView left;
  DistributionView right;
  // Absent when the question is about these two distributions.
  std::optional<Entry> entry;
};
struct Close {
  enum class Outcome { Refuted, Assumed, New };
  Pair pair;
  Outcome outcome;
  // The pair's own Match is still on the stack.
  bool isOpen;
};
struct ActionResult {
  Pair pair;
  ActionId action;
  std::optional<SidedMove> unmatched;
};
struct MatchResult {
  Pair pair;
  bool holds;
};
struct WrongAssumption {
  Pair pair;
};

}  // namespace step

using BisimStep =
    std::variant<step::Bis, step::Match, step::LabelsDiffer, step::MatchAction, step::MatchDistribution,
                 step::Close, step::ActionResult, step::MatchResult, step::WrongAssumption>;

// A depth is the number of calls below: Bis has 1.
class BisimObserver {
 public:
  virtual ~BisimObserver() = default;
  virtual void onStep(Index depth, const BisimStep& step) = 0;
  // Who should hear the Check that is about to run.
  virtual lifting::FlowObserver& onCheck(Index depth) = 0;
};

}  // namespace pbisim::bisimulation
