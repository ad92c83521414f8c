// Schedulers and their refutations, in the shapes of wasm/protocol/weak.ts.
#pragma once

#include "core/questions/json/model_json.hpp"
#include "core/questions/shared/reply.hpp"

namespace pbisim::questions {

Json describeScheduler(const ModelJson& json, const weak::Flow& flow, bool isSilent);

// `about` gives a target's fields other than `weight` and `states`.
Json describeReply(const ModelJson& json, const Reply& reply,
                   const std::function<Json(const Reply::Target&)>& about);
// For targets that are the successors of a move.
Json describeReply(const ModelJson& json, const Reply& reply);

// Throws std::invalid_argument.
Variant variantFrom(const Json& request);

}  // namespace pbisim::questions
