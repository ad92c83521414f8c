// Where two distributions that depend on a parameter give two sets of states the same mass.
#pragma once

#include "core/model/distribution.hpp"

namespace pbisim::metric {

// One distribution at two values of the parameter.
struct VariedDistribution {
  // Only those of one kind are compared, such as the moves of one action.
  Index kind;
  Distribution first, second;
};

// The values between 0 and 1 at which that happens if every probability is linear in the parameter, or some
// of them if there are too many. Only at such a value can states be bisimilar that are not at its neighbours.
std::vector<Rational> crossings(const std::vector<VariedDistribution>& distributions, const Rational& first,
                                const Rational& second);

}  // namespace pbisim::metric
