// The distance of two subjects, and whether they are bisimilar, as one probability of the model varies.
#pragma once

#include "core/questions/distance/answer.hpp"

namespace pbisim::questions {

struct VariableTransitions {
  // Nearest to the subjects first.
  std::vector<Transition> transitions;
  Index more = 0;
};

// The transitions within reach that have a probability below 1.
VariableTransitions variableTransitions(const Plts& model, const Subjects& subjects);

struct SweepPoint {
  Rational probability;
  // The transition's distribution, with the rest rescaled.
  Distribution distribution;
  Bounds bounds;
  bool areBisimilar;
};

struct Sweep {
  // In order: a grid, the value in the model, and each value at which the subjects become bisimilar.
  std::vector<SweepPoint> points;
  // They are bisimilar at every value between 0 and 1.
  bool isAlways;
  // False if there were too many candidates to be sure of finding every such value.
  bool isComplete;
};

// Varies the probability with which `varied` leads to `target`. Throws std::invalid_argument if that is 0
// or 1.
Sweep sweep(const Workspace& workspace, const Subjects& subjects, const Rational& discount, Transition varied,
            StateId target);

}  // namespace pbisim::questions
