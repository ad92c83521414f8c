#pragma once

#include "core/questions/json/trace.hpp"
#include "core/questions/sat/answer.hpp"

namespace pbisim::questions {

// Evaluates the formula as the definition does, and puts each subformula's set and each round into a trace.
void traceEvaluation(Trace& trace, const Workspace& workspace, const SatQuestion& question);

}  // namespace pbisim::questions
