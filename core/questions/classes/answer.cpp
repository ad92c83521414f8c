#include "core/questions/classes/answer.hpp"

#include "core/evidence/partition_checker.hpp"
#include "core/model/limits.hpp"

namespace pbisim::questions {

ClassesAnswer answer(Workspace& workspace, const ClassesQuestion& /*question*/) {
  return {workspace.bisimilarity.classes()};
}

ApproximantsAnswer answer(Workspace& workspace, const ApproximantsQuestion& /*question*/) {
  const Index states = workspace.model.stateCount();
  const bisimulation::Approximants& approximants = workspace.bisimilarity.approximants();
  const Index count = approximants.stableLevel() + 1;
  if (std::uint64_t{count} * states > kMaxStatesOverAllLevels) {
    throw Refusal("the answer would list " + counted(states, "state") + " at each of " +
                  counted(count, "level") + ", and the limit is " + withCommas(kMaxStatesOverAllLevels) +
                  " in all; ask `classes` for the last level");
  }
  std::vector<Partition> levels;
  levels.reserve(count);
  for (Index level = 0; level < count; ++level) levels.push_back(approximants.at(level));
  evidence::verifyApproximants(workspace.model, levels);
  return {std::move(levels)};
}

}  // namespace pbisim::questions
