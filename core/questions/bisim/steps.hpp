#pragma once

#include "core/questions/bisim/answer.hpp"
#include "core/questions/json/model_json.hpp"
#include "core/questions/json/trace.hpp"

namespace pbisim::questions {

// Runs Algorithm 2, and puts its steps into a trace.
void traceBisim(Trace& trace, const ModelJson& json, const ComparisonQuestion& question);

}  // namespace pbisim::questions
