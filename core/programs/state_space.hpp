// The states that a program can reach, found breadth first and numbered in that order.
#pragma once

#include <deque>

#include "core/language/expressions/evaluation.hpp"
#include "core/model/progress.hpp"
#include "core/programs/packing.hpp"
#include "core/programs/probability_table.hpp"
#include "core/programs/program.hpp"

namespace pbisim::programs {

// The lists are deques, because those grow without copying, and copies would set the peak of memory.
struct StateSpace {
  struct Branch {
    StateId target;
    ProbabilityId probability;
  };
  struct Choice {
    Index synchronisation;
    // The next choice's branches begin where this one's end.
    Index firstBranch;
  };

  Index stateCount() const { return countOf(firstChoice) - 1; }
  const Bits* state(StateId id) const { return states.data() + std::size_t{id} * packing.width(); }

  Packing packing;
  std::vector<Bits> states;
  // The first states are the initial ones.
  Index initialCount = 0;
  // These two end with an entry that only marks the end.
  std::vector<Index> firstChoice;
  std::deque<Choice> choices;
  std::deque<Branch> branches;
  ProbabilityTable probabilities;
};

// Throws an InputError at a fault in a state that is reached, and past the limits.
StateSpace explore(const language::Source& source, const Program& program, const Progress& progress);

[[noreturn]] void failInState(const language::Source& source, const language::Scope& scope,
                              const language::EvaluationError& error, const Whole* values);

}  // namespace pbisim::programs
