#pragma once

#include <functional>

#include "core/programs/program.hpp"

namespace pbisim::programs {

// Calls `visit` with the values of each initial state. Throws an EvaluationError, also if there is none.
void forEachInitialState(const Program& program, const std::function<void(const Whole*)>& visit);

}  // namespace pbisim::programs
