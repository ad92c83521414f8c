// The parts that combined and weak answers share, in the shapes of wasm/protocol.
#pragma once

#include "core/questions/json/model_json.hpp"
#include "core/questions/weak/answer.hpp"

namespace pbisim::questions {

Json describeMismatch(const ModelJson& json, const WeakMismatch& mismatch);
// The detail `replies`, for a pair that answers all its moves.
Json describeReplies(const ModelJson& json, WeakSearch& search, RelationKind kind, Pair pair,
                     const Relation& related);
// `formula`, `depth`, `story` and perhaps `tree`.
Json fieldsOf(const ModelJson& json, const Subjects& subjects, const WeakFormula& formula);

}  // namespace pbisim::questions
