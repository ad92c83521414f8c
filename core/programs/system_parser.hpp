#pragma once

#include "core/language/expressions/tokens.hpp"
#include "core/programs/syntax.hpp"

namespace pbisim::programs {

// Reads from after `system` to after `endsystem`.
System parseSystem(language::Tokens& tokens);

}  // namespace pbisim::programs
