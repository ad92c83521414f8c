// The semantics of a program: what one state can do.
//
// A choice is one enabled command of each module that takes part in an action. Its branches are all the
// combinations of their updates, each of which reads the old state. The probabilities multiply.
#pragma once

#include <span>

#include "core/programs/guard_index.hpp"
#include "core/programs/probability_table.hpp"

namespace pbisim::programs {

// The branches of one choice. Two of them may lead to the same state.
struct Branches {
  // One packed state after the other.
  const Bits* states;
  std::span<const ProbabilityId> probabilities;
};

class Successors {
 public:
  // It gets the place of the choice's synchronisation in the program.
  using Visit = std::function<void(Index synchronisation, const Branches&)>;

  Successors(const Program& program, const Packing& packing, ProbabilityTable& probabilities);

  // `values` are those of `state`. Throws an EvaluationError, also for an update that the language forbids.
  void forEachChoice(const Bits* state, const Whole* values, const Visit& visit);

 private:
  struct Outcome {
    const Update* update;
    ProbabilityId probability;
  };
  struct CommandState {
    Index group = 0;
    bool hasFixedProbabilities = true;
    bool writesGlobal = false;
    // Its updates that have a positive probability.
    std::vector<Outcome> outcomes;
    // For each outcome, the bits that it changes, in the state with the number `preparedAt`.
    std::vector<Bits> changes;
    Index preparedAt = kNone;
  };

  void visitCombinations(Index synchronisation, const Bits* state, const Visit& visit);
  const CommandState& prepared(Index command);
  void findOutcomes(const Command& command, std::vector<Outcome>& outcomes);
  void multiplyBy(const CommandState& command, Range place);
  void requireOneWriter(const CommandState& command);

  const Program& program_;
  const Packing& packing_;
  ProbabilityTable& table_;
  GuardIndex guards_;
  std::vector<CommandState> commands_;
  // For each group, the synchronisations in which it stands first.
  std::vector<std::vector<Index>> led_;

  // Of the present state.
  Index number_ = 0;
  const Whole* values_ = nullptr;
  std::vector<std::vector<Index>> enabledInGroup_;
  std::vector<Index> enabledGroups_;

  // Of the present choice: which enabled command each group gives, its branches so far, and the global
  // variables that it writes, each with its module.
  std::vector<Index> chosen_;
  std::size_t branchCount_ = 0;
  std::vector<Bits> targets_;
  std::vector<ProbabilityId> probabilities_;
  std::vector<std::pair<Index, Index>> writers_;
};

}  // namespace pbisim::programs
