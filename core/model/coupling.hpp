// The two ways in which the question Δ R† Θ (§2) can be settled. Each is a proof that can be checked without
// a flow algorithm.
#pragma once

#include <variant>
#include <vector>

#include "core/model/distribution.hpp"

namespace pbisim {

struct Weight {
  StateId from;
  StateId to;
  Rational mass;

  friend bool operator==(const Weight&, const Weight&) = default;
};

// A joint distribution of a left and a right state, as its positive entries. The paper calls it a weight
// function in §2, and in §3 it is the transport plan y and the flow on a network's middle edges.
using Coupling = std::vector<Weight>;

// A sorted set A of left states with Δ(A) > Θ(R(A)).
struct Cut {
  std::vector<StateId> states;
};

using Lifting = std::variant<Coupling, Cut>;

inline bool holds(const Lifting& lifting) { return std::holds_alternative<Coupling>(lifting); }

}  // namespace pbisim
