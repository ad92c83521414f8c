#pragma once

#include "core/questions/characterise/answer.hpp"
#include "core/questions/json/model_json.hpp"
#include "core/questions/json/trace.hpp"

namespace pbisim::questions {

// Puts each equation into a trace, and then each use of the paper's three rules.
void traceRewriting(Trace& trace, const ModelJson& json, const CharacteriseAnswer& answer);

}  // namespace pbisim::questions
