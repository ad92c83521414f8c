#include "core/weak/hull.hpp"

#include "core/model/limits.hpp"

namespace pbisim::weak {

namespace {

// Positive if c lies to the right of the line from a to b. The last mass follows from the first two.
Rational beyond(const Point& a, const Point& b, const Point& c) {
  return (b[1] - a[1]) * (c[0] - a[0]) - (b[0] - a[0]) * (c[1] - a[1]);
}

// Scores from 0 to 1 that rank answers as x·first + y·second does.
Point direction(const Rational& x, const Rational& y, std::size_t groups) {
  Point scores{x, y, 0};
  scores.resize(groups);
  const Rational least = *std::min_element(scores.begin(), scores.end());
  const Rational range = *std::max_element(scores.begin(), scores.end()) - least;
  for (Rational& score : scores) score = (score - least) / range;
  return scores;
}

// Anticlockwise, by Andrew's monotone chain.
std::vector<Point> cornersOf(std::vector<Point> points) {
  sortUnique(points);
  if (points.size() < 3) return points;
  std::vector<Point> corners;
  for (int half = 0; half < 2; ++half) {
    const std::size_t first = corners.size();
    for (const Point& point : points) {
      while (corners.size() >= first + 2 && beyond(corners[corners.size() - 2], corners.back(), point) >= 0)
        corners.pop_back();
      corners.push_back(point);
    }
    corners.pop_back();
    std::reverse(points.begin(), points.end());
  }
  return corners;
}

}  // namespace

std::optional<std::vector<Point>> hullOf(std::size_t groups, const std::function<Point(const Point&)>& best) {
  std::vector<Point> points{best(direction(1, 0, groups)), best(direction(-1, 0, groups))};
  if (groups == 2) return cornersOf(std::move(points));
  for (const int sign : {1, -1}) points.push_back(best(direction(0, sign, groups)));

  std::vector<std::pair<Point, Point>> sides;
  while (true) {
    std::vector<Point> corners = cornersOf(points);
    if (corners.size() > kMaxHullCorners) return std::nullopt;
    points = corners;
    for (std::size_t at = 0; corners.size() > 1 && at < corners.size(); ++at) {
      const std::pair side(corners[at], corners[(at + 1) % corners.size()]);
      if (std::find(sides.begin(), sides.end(), side) != sides.end()) continue;
      const auto& [a, b] = side;
      Point farthest = best(direction(b[1] - a[1], a[0] - b[0], groups));
      if (beyond(a, b, farthest) > 0) {
        points.push_back(std::move(farthest));
      } else {
        sides.push_back(side);
      }
    }
    if (points.size() == corners.size()) return corners;
  }
}

}  // namespace pbisim::weak
