// How a checker refuses. The checkers are in core/evidence, and share no search code with the algorithms:
// they add up, compare and look up.
#pragma once

#include <stdexcept>

namespace pbisim {

// An answer's evidence does not prove it. This is a fault in pbisim, never in the user's input.
class BadEvidence : public std::logic_error {
 public:
  using std::logic_error::logic_error;
};

// `fault` says what is wrong if the condition fails.
inline void require(bool condition, const char* fault) {
  if (!condition) throw BadEvidence(fault);
}

}  // namespace pbisim
