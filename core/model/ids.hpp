// The numbers by which the parts of a model are known.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace pbisim {

using Index = std::uint32_t;
using StateId = Index;
using ActionId = Index;
using LabelId = Index;
// An action together with a distribution. Transitions that agree on both share one move.
using MoveId = Index;

constexpr Index kNone = std::numeric_limits<Index>::max();

using Pair = std::pair<StateId, StateId>;

enum class Side { Left, Right };

inline Side opposite(Side side) { return side == Side::Left ? Side::Right : Side::Left; }
inline StateId stateOn(Side side, Pair pair) { return side == Side::Left ? pair.first : pair.second; }
// The pair that has `own` on this side.
inline Pair pairFrom(Side side, StateId own, StateId other) {
  return side == Side::Left ? Pair(own, other) : Pair(other, own);
}

// Spreads `value` into a running hash.
inline std::uint64_t mix(std::uint64_t hash, std::uint64_t value) {
  hash = (hash ^ value) * 0x9E3779B97F4A7C15ULL;
  return hash ^ (hash >> 29U);
}

template <typename Container>
Index countOf(const Container& container) {
  return static_cast<Index>(container.size());
}

// Makes a list into a set.
template <typename Item>
void sortUnique(std::vector<Item>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

}  // namespace pbisim
