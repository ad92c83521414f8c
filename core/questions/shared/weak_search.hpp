// The solver for one model and variant, together with its checker.
#pragma once

#include "core/evidence/checked_solver.hpp"
#include "core/weak/solver.hpp"

namespace pbisim::questions {

// It refers to the model.
evidence::Prover proverOn(const Plts& model, const Progress& progress);

struct WeakSearch {
  // The model must outlive this.
  WeakSearch(const Plts& model, Variant variant, const Progress& progress);

  const weak::Rules& rules() const { return solver.rules(); }
  bool meets(const weak::Goal& goal, StateId state) { return checked.decide(goal, {state}).all(); }
  // A checked flow that meets the goal in few steps. Nothing, unchecked, if there is none.
  std::optional<weak::Flow> flowFor(const weak::Goal& goal, StateId state);

  weak::Solver solver;
  evidence::CheckedSolver checked;
};

}  // namespace pbisim::questions
