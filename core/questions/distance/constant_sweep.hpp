// The sweep of a constant. The document is read again for each value, so every weight that uses the constant
// follows it, in processes too.
#pragma once

#include "core/questions/distance/sweep.hpp"

namespace pbisim::questions {

// The constants that can vary, with their values: those from 0 to 1 that no other constant defines.
std::vector<std::pair<std::string, Rational>> variableConstants(const language::Document& document);

// With a `pair`, it is about those states, and otherwise about the question's subjects. Values at which the
// document has an error, such as a negative weight, are left out. The points have no distribution.
Sweep sweepConstant(const Workspace& workspace, const DistanceQuestion& question, std::optional<Pair> pair,
                    const std::string& constant);

}  // namespace pbisim::questions
