#pragma once

#include "core/questions/json/model_json.hpp"
#include "core/questions/json/trace.hpp"

namespace pbisim::questions {

// Puts each level into a trace, after the splits that lead to it. A large model gets only the number of
// blocks at each level.
void traceLevels(Trace& trace, const ModelJson& json, const bisimulation::Approximants& approximants);

}  // namespace pbisim::questions
