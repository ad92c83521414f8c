#pragma once

#include "core/questions/json/json.hpp"
#include "core/questions/shared/workspace.hpp"

namespace pbisim::session {

// The part of the model or its quotient that the page should draw: `Graph` for a `GraphRequest`.
questions::Json describeGraph(questions::Workspace& workspace, const questions::Json& request);

}  // namespace pbisim::session
