// The convex hull of all that a state can answer with, as far as two or three groups of states tell answers
// apart.
//
// The answer with the highest score in some direction lies on the hull. Each side of the points found so far
// is pushed outwards in that way, until none moves.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/number/rational.hpp"

namespace pbisim::weak {

// A number for each group.
using Point = std::vector<Rational>;

// `best` takes scores from 0 to 1, and gives the masses of an answer that scores highest. The corners are in
// order around the hull. Nothing if there are too many to draw.
std::optional<std::vector<Point>> hullOf(std::size_t groups, const std::function<Point(const Point&)>& best);

}  // namespace pbisim::weak
