// The story of a "no", in the shapes of wasm/protocol/story.ts.
#pragma once

#include "core/questions/json/model_json.hpp"
#include "core/questions/shared/distinguishing_formula.hpp"

namespace pbisim::questions {

// Past the limits on a story's size, steps are left out before its last few.
Json describeStory(const ModelJson& json, const Subjects& subjects, const DistinguishingFormula& formula);

}  // namespace pbisim::questions
