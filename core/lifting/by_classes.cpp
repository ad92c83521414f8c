#include "core/lifting/by_classes.hpp"

#include <map>

#include "core/lifting/check.hpp"

namespace pbisim::lifting {

namespace {

Lifting compareMasses(const Distribution& left, const Distribution& right) {
  Coupling weights;
  for (const Mass& mass : left) {
    if (mass.probability > probabilityOf(right, mass.state)) return Cut{{mass.state}};
    weights.push_back({mass.state, mass.state, mass.probability});
  }
  return weights;
}

// Each class's members, with the first of them at the back.
std::map<Index, std::vector<Mass>> stacksOf(DistributionView distribution, const ClassOf& classOf) {
  std::map<Index, std::vector<Mass>> stacks;
  for (auto mass = distribution.rbegin(); mass != distribution.rend(); ++mass)
    stacks[classOf(mass->state)].push_back(*mass);
  return stacks;
}

void take(std::vector<Mass>& stack, const Rational& amount) {
  stack.back().probability -= amount;
  if (stack.back().probability.isZero()) stack.pop_back();
}

}  // namespace

Lifting checkByClasses(DistributionView left, DistributionView right, const ClassOf& classOf,
                       const Relation& related) {
  const Distribution from = lump(left, classOf);
  const Distribution to = lump(right, classOf);
  Lifting lumped = related ? check(from, to, related) : compareMasses(from, to);
  if (const Cut* classes = std::get_if<Cut>(&lumped)) {
    Cut cut;
    for (const Mass& mass : left) {
      if (std::binary_search(classes->states.begin(), classes->states.end(), classOf(mass.state)))
        cut.states.push_back(mass.state);
    }
    return cut;
  }
  auto senders = stacksOf(left, classOf);
  auto receivers = stacksOf(right, classOf);
  Coupling weights;
  for (Weight& between : std::get<Coupling>(lumped)) {
    std::vector<Mass>& sending = senders[between.from];
    std::vector<Mass>& receiving = receivers[between.to];
    while (!between.mass.isZero()) {
      const Rational amount =
          std::min({between.mass, sending.back().probability, receiving.back().probability});
      weights.push_back({sending.back().state, receiving.back().state, amount});
      take(sending, amount);
      take(receiving, amount);
      between.mass -= amount;
    }
  }
  return weights;
}

}  // namespace pbisim::lifting
