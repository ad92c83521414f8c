// Calls GLPK so that a fault in it cannot end the program.
#pragma once

#include <glpk.h>

#include <functional>

namespace pbisim::linear {

// Gives `use` an empty problem and quiet settings, and returns its result, or false after a fault.
//
// GLPK reports a fault, such as lack of memory, by a hook that must not return, and so leaves `use` by
// `longjmp`. Nothing inside `use` may own a resource that needs a destructor.
bool withGlpk(const std::function<bool(glp_prob*, glp_smcp&)>& use);

}  // namespace pbisim::linear
