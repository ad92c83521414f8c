// Works out, before any state is explored, which modules move together on which action.
#pragma once

#include "core/programs/program.hpp"

namespace pbisim::programs {

// Follows the program's `system … endsystem`. Without one, all modules stand in parallel: each action
// synchronises every module that has it.
std::vector<Synchronisation> compose(const language::Source& source, const ProgramSyntax& syntax,
                                     const std::vector<CommandGroup>& groups);

}  // namespace pbisim::programs
