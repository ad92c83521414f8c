// What reading gives, in the shapes of wasm/protocol/document.ts.
#pragma once

#include "core/questions/json/json.hpp"
#include "core/session/model_source.hpp"

namespace pbisim::session {

questions::Json describeSpan(const language::Span& span);
questions::Json describeDiagnostic(const language::Diagnostic& diagnostic);
questions::Json describeDiagnostics(const std::vector<language::Diagnostic>& diagnostics);
questions::Json describeSize(const Plts& model);
// An object that has `parts` if there are any.
questions::Json describeParts(const std::optional<programs::TextParts>& parts);
questions::Json describeOutline(const language::Document& document, const ModelSource& origin);
questions::Json describeAttachment(const ModelSource& origin);

}  // namespace pbisim::session
