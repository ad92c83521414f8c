// The probability in `<a>_p φ` and `[φ]_p`: `_p`, `_{p}`, `≥p`, `_≥p` or `_{≥p}`.
#pragma once

#include "core/language/text/arithmetic.hpp"

namespace pbisim::language {

// Also at a bound that is no lower bound, such as `≤p`, so that it gets a message of its own.
bool seesThreshold(const Scanner& scanner);

Rational readLowerBound(Scanner& scanner, const Constants& constants);

}  // namespace pbisim::language
