#pragma once

#include "core/questions/json/json.hpp"
#include "core/questions/shared/workspace.hpp"

namespace pbisim::session {

// Parses the document again, and says where each state and arrow stands in it: `Syntax` in wasm/protocol.
questions::Json describeSyntax(questions::Workspace& workspace);

}  // namespace pbisim::session
