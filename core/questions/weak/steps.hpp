// `WeakStep` in wasm/protocol/weak.ts.
#pragma once

#include "core/questions/json/model_json.hpp"
#include "core/questions/json/trace.hpp"
#include "core/questions/weak/greatest.hpp"

namespace pbisim::questions {

// With subjects, it is about the states that they reach, and ends when they part.
void traceSeparations(Trace& trace, const ModelJson& json, WeakBisimilarity& bisimilarity,
                      const Subjects* subjects);
// `subject` is a state of the right one.
void traceDrops(Trace& trace, const ModelJson& json, const GreatestRelation& greatest, StateId subject,
                bool holds);

}  // namespace pbisim::questions
