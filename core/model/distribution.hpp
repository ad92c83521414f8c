// Distributions with finite support (§2).
#pragma once

#include <span>
#include <vector>

#include "core/model/ids.hpp"
#include "core/number/rational.hpp"

namespace pbisim {

struct Mass {
  StateId state;
  Rational probability;

  friend bool operator==(const Mass&, const Mass&) = default;
};

// Sorted by state, each state once, every probability positive.
using Distribution = std::vector<Mass>;
using DistributionView = std::span<const Mass>;

// Makes a Distribution of any list: sorts it, adds up repeats and drops zeros.
void normalise(Distribution& masses);
// The same, but leaves the distribution at the start of `masses`, and gives its length.
std::size_t normaliseInPlace(std::span<Mass> masses);

inline Distribution pointAt(StateId state) { return {{state, 1}}; }

// The place of a state in the support, or kNone.
Index placeOf(DistributionView distribution, StateId state);
Rational probabilityOf(DistributionView distribution, StateId state);
Rational totalOf(DistributionView masses);

inline std::vector<StateId> supportOf(DistributionView distribution) {
  std::vector<StateId> states;
  for (const Mass& mass : distribution) states.push_back(mass.state);
  return states;
}

// The states of either support, in order.
std::vector<StateId> bothSupports(DistributionView left, DistributionView right);

// The distribution of `classOf(s)` when s is drawn from `distribution`. It lies at the start of `room`, which
// an inner loop can use again.
template <typename ClassOf>
DistributionView lumpInto(Distribution& room, DistributionView distribution, const ClassOf& classOf) {
  if (room.size() < distribution.size()) room.resize(distribution.size());
  Mass* const first = room.data();
  Mass* end = first;
  bool isNormal = true;
  for (const Mass& mass : distribution) {
    end->state = classOf(mass.state);
    end->probability = mass.probability;
    if (end != first && end[-1].state >= end->state) isNormal = false;
    ++end;
  }
  return {first, isNormal ? distribution.size() : normaliseInPlace({first, end})};
}

// The same, as a distribution of its own.
template <typename ClassOf>
Distribution lump(DistributionView distribution, const ClassOf& classOf) {
  Distribution lumped;
  lumped.resize(lumpInto(lumped, distribution, classOf).size());
  return lumped;
}

}  // namespace pbisim
