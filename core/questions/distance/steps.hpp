// The heat map and its steps, in the shapes of wasm/protocol/distance.ts.
#pragma once

#include "core/questions/distance/heat_map_window.hpp"
#include "core/questions/json/model_json.hpp"
#include "core/questions/json/trace.hpp"

namespace pbisim::questions {

// `Board`.
Json describeWindow(const ModelJson& json, const HeatMapWindow& window, StateDistances& distances);

// Puts the iterates of F on the window into a trace, and then their limit.
void traceIterates(Trace& trace, const ModelJson& json, const HeatMapWindow& window,
                   StateDistances& distances);

}  // namespace pbisim::questions
