#pragma once

#include "core/questions/json/model_json.hpp"
#include "core/questions/json/trace.hpp"

namespace pbisim::questions {

// Puts the steps of the exact transport simplex into a trace, from the north-west corner to the optimum.
void traceTransport(Trace& trace, const ModelJson& json, DistributionView left, DistributionView right,
                    const Metric& metric);

}  // namespace pbisim::questions
