#pragma once

#include "core/questions/json/json.hpp"

namespace pbisim::session {

// The formats, the questions and the limits that TypeScript needs: `Catalogue` in wasm/protocol. The build
// asks for it once, and keeps it as a module.
questions::Json describeCatalogue();

}  // namespace pbisim::session
