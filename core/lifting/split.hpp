// From §2: if Δ R† Θ, then however Δ is split, Θ can be split to match.
#pragma once

#include <functional>

#include "core/model/coupling.hpp"

namespace pbisim::lifting {

struct Part {
  Rational probability;
  Distribution left;
  Distribution right;
};

// Splits Δ in two, with `share(s)` of each state's mass in the first part, and lets the mass follow `weights`
// to split Θ. A part without mass is left out.
std::vector<Part> splitAlong(const Coupling& weights, const std::function<Rational(StateId)>& share);

}  // namespace pbisim::lifting
