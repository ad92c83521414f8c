#pragma once

#include "core/model/partition.hpp"
#include "core/model/plts.hpp"

namespace pbisim::bisimulation {

// The model with one state for each class of a bisimulation. State i is class i, and is named by that number.
Plts quotientOf(const Plts& model, const Partition& classes);

struct Minimised {
  Plts model;
  // For each of its states, the first original state that it stands for.
  std::vector<StateId> original;
};

// The quotient of what the initial distribution can reach, or of everything if there is none. States with
// names keep the first name in each class; numbered states are numbered afresh.
Minimised minimise(const Plts& model, const Partition& classes);

}  // namespace pbisim::bisimulation
