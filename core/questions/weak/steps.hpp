// `WeakStep` in wasm/protocol/weak.ts.
#pragma once

#include "core/questions/json/model_json.hpp"
#include "core/questions/json/trace.hpp"
#include "core/questions/weak/greatest.hpp"

namespace pbisim::questions {

// With subjects, it ends when they part.
void traceSeparations(Trace& trace, const ModelJson& json, WeakBisimilarity& bisimilarity,
                      const Subjects* subjects);
void traceDrops(Trace& trace, const ModelJson& json, const GreatestRelation& greatest, bool holds);

}  // namespace pbisim::questions
