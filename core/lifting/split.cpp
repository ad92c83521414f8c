#include "core/lifting/split.hpp"

namespace pbisim::lifting {

std::vector<Part> splitAlong(const Coupling& weights, const std::function<Rational(StateId)>& share) {
  std::vector<Part> parts;
  for (const bool isFirst : {true, false}) {
    Part part;
    for (const Weight& weight : weights) {
      const Rational mass = weight.mass * (isFirst ? share(weight.from) : 1 - share(weight.from));
      part.probability += mass;
      part.left.push_back({weight.from, mass});
      part.right.push_back({weight.to, mass});
    }
    if (part.probability.isZero()) continue;
    for (Distribution* side : {&part.left, &part.right}) {
      normalise(*side);
      for (Mass& mass : *side) mass.probability = mass.probability / part.probability;
    }
    parts.push_back(std::move(part));
  }
  return parts;
}

}  // namespace pbisim::lifting
