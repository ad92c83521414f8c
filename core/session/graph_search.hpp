#pragma once

#include <string_view>
#include <vector>

#include "core/questions/shared/workspace.hpp"

namespace pbisim::session {

// The states that match a search, in the model's order, except that a state of exactly that name comes first.
// `GraphRequest.find` in wasm/protocol/model.ts describes the syntax. It takes one pass over the states.
std::vector<StateId> findStates(questions::Workspace& workspace, std::string_view search, Variant variant);

}  // namespace pbisim::session
