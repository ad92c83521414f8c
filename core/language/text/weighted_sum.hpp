// Reads `1/2 heads + 1/2 tails`.
#pragma once

#include <functional>

#include "core/language/text/scanner.hpp"
#include "core/model/distribution.hpp"

namespace pbisim::language {

// Fails at `range` unless the weights sum to exactly 1. The message gives their sum, and the fractions that
// rounded decimals may have been meant as.
void requireSumOfOne(const Scanner& scanner, Range range, const std::vector<Rational>& weights);

Distribution readWeightedSum(Scanner& scanner, const std::function<StateId(const Word&)>& stateOf);

}  // namespace pbisim::language
