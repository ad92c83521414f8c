// Decides which of some states meet a goal, and gives the evidence. Most questions never reach the linear
// program:
//
// 1. Shortcuts may prove them all.
// 2. With one target, graph search decides.
// 3. The greatest probability of ending in a single target refutes many states at once. For a threshold,
// which is one
//    target beside `true`, it decides.
// 4. The rest get a linear program, one at a time. A flow also proves the states that lead silently to its
// own, and
//    a dual refutes every state that scores too little under its prices.
#pragma once

#include <memory>
#include <variant>

#include "core/weak/best_scores.hpp"

namespace pbisim::weak {

class Solver {
 public:
  // The model must outlive this.
  Solver(const Plts& model, Variant variant, const Progress& progress = nullptr);

  const Rules& rules() const { return rules_; }
  ProgressReporter& reporter() { return reporter_; }
  Arena arenaFrom(ActionId demand, std::span<const StateId> states);
  // Each node that has a path into these states, which pass the test. Those that can surely end there get the
  // value 1, and the others are lost.
  Valuation pathsInto(ActionId demand, std::span<const StateId> states,
                      const std::function<bool(StateId)>& test);

  // No state may stand twice.
  Verdicts decide(const Goal& goal, const std::vector<StateId>& states);

  // The greatest probabilities of ending in one target, by which some state fails the goal.
  struct Shortfall {
    Index place;
    // For each state. Nothing if it cannot do the action surely.
    std::vector<std::optional<Rational>> probabilities;
    Valuation valuation;
  };
  // The same, but it stops at the first shortfall.
  std::variant<Verdicts, Shortfall> decideOrFallShort(const Goal& goal, const std::vector<StateId>& states);

  // For each state: whether some transition with this demand can end in a state that passes the test.
  std::vector<bool> canEndIn(ActionId demand, const std::vector<StateId>& states,
                             const std::function<bool(StateId)>& test);

 private:
  class Decision;

  std::optional<Verdicts> byShortcuts(const Goal& goal, const std::vector<StateId>& states);

  Rules rules_;
  NodeNumbers room_;
  ProgressReporter reporter_;
};

// Whether solving and checking questions about all the model's states at once stays within the limit.
bool fitsInMemory(const Plts& model);
// Throws a Refusal if not.
void requireMemoryFor(const Plts& model);

// A solver for each variant, made when it is first needed.
class Solvers {
 public:
  Solvers(const Plts& model, Progress progress) : model_(model), progress_(std::move(progress)) {}

  Solver& operator[](Variant variant) {
    std::unique_ptr<Solver>& solver = solvers_.at(numberOf(variant));
    if (solver) return *solver;
    requireMemoryFor(model_);
    solver = std::make_unique<Solver>(model_, variant, progress_);
    return *solver;
  }

 private:
  const Plts& model_;
  Progress progress_;
  std::array<std::unique_ptr<Solver>, kVariants.size()> solvers_;
};

}  // namespace pbisim::weak
