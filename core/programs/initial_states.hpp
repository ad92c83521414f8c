#pragma once

#include <functional>

#include "core/model/progress.hpp"
#include "core/programs/program.hpp"

namespace pbisim::programs {

// Calls `visit` with the values of each initial state. Throws an EvaluationError, also if there is none.
void forEachInitialState(const Program& program, ProgressReporter& reporter,
                         const std::function<void(const Whole*)>& visit);

}  // namespace pbisim::programs
