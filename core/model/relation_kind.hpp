// The relations that can be asked about, and what they compare.
#pragma once

#include <array>
#include <span>

#include "core/model/distribution.hpp"
#include "core/model/unreachable.hpp"

namespace pbisim {

// Code that depends on the kind uses a `switch` without `default`, so a new kind fails to compile wherever it
// needs handling.
enum class RelationKind { Bisimilarity, Similarity };

// A comparison would silently put a new kind on one side or the other.
bool operator==(RelationKind, RelationKind) = delete;
bool operator!=(RelationKind, RelationKind) = delete;

// Whether the relation is symmetric, so that its lifting is equality of the masses in each class.
inline bool isEquivalence(RelationKind kind) {
  switch (kind) {
    case RelationKind::Bisimilarity:
      return true;
    case RelationKind::Similarity:
      return false;
  }
  unreachable();
}

// The sides whose moves the other side must answer, left first.
inline std::span<const Side> attackingSides(RelationKind kind) {
  static constexpr std::array kBoth{Side::Left, Side::Right};
  switch (kind) {
    case RelationKind::Bisimilarity:
      return kBoth;
    case RelationKind::Similarity:
      return {kBoth.data(), 1};
  }
  unreachable();
}

inline bool mayAttack(RelationKind kind, Side side) {
  const std::span<const Side> sides = attackingSides(kind);
  return std::find(sides.begin(), sides.end(), side) != sides.end();
}

struct StateOrDistribution {
  // A point distribution for a state.
  Distribution distribution;
  bool isState = false;

  static StateOrDistribution of(StateId state) { return {pointAt(state), true}; }
  StateId state() const { return distribution[0].state; }
};

// A transition of one of two states.
struct SidedMove {
  Side side;
  MoveId move;
};

}  // namespace pbisim
