#pragma once

#include <stdexcept>

namespace pbisim {

// Stands after a `switch` that returns in every case.
[[noreturn]] inline void unreachable() { throw std::logic_error("a value lies outside its enumeration"); }

}  // namespace pbisim
