#pragma once

#include "core/questions/json/json.hpp"
#include "core/questions/shared/workspace.hpp"

namespace pbisim::session {

// `StateDetails`: a state's transitions, predecessors and class. Each list is counted, and cut at `limit`.
questions::Json describeDetails(const Plts& model, const Partition& classes, StateId state, Index limit);

}  // namespace pbisim::session
