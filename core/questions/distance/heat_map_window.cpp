#include "core/questions/distance/heat_map_window.hpp"

namespace pbisim::questions {

namespace {

// The steps stop when every value is within this share of its limit, because the eye then sees no change.
constexpr double kUnseen = 1e-3;

// Whether the state has a place among the lines, or is given one.
bool admits(std::vector<StateId>& lines, StateId state) {
  if (std::find(lines.begin(), lines.end(), state) != lines.end()) return true;
  if (lines.size() == kMaxHeatMapLines) return false;
  lines.push_back(state);
  return true;
}

}  // namespace

HeatMapWindow::HeatMapWindow(Workspace& workspace, const DistanceAnswer& answer)
    : workspace_(workspace), distances_(*answer.distances), subjects_(answer.question.subjects) {
  subjects_ ? takeReached(*subjects_) : takeClasses();
}

void HeatMapWindow::takeReached(const Subjects& subjects) {
  const Plts& model = workspace_.model;
  PairSet reached;
  const auto reach = [&](DistributionView left, DistributionView right) {
    isWhole_ = isWhole_ && left.size() <= kMaxHeatMapLines && right.size() <= kMaxHeatMapLines;
    for (const Mass& from : left.first(std::min<std::size_t>(left.size(), kMaxHeatMapLines))) {
      for (const Mass& to : right.first(std::min<std::size_t>(right.size(), kMaxHeatMapLines))) {
        if (admits(rows_, from.state) && admits(columns_, to.state)) {
          reached.insert({from.state, to.state});
        } else {
          isWhole_ = false;
        }
      }
    }
  };
  reach(subjects[0].distribution, subjects[1].distribution);
  for (Index next = 0; next < reached.size(); ++next) {
    const auto [s, t] = reached[next];
    if (distances_.positionOf(s, t) < metric::kFirstPair) continue;
    for (const MoveId move : model.moves(s)) {
      for (const MoveId reply : model.moves(t, model.action(move)))
        reach(model.target(move), model.target(reply));
    }
  }
  if (subjects[0].isState && subjects[1].isState) focus_ = Pair(subjects[0].state(), subjects[1].state());
}

void HeatMapWindow::takeClasses() {
  const Partition& classes = workspace_.bisimilarity.classes();
  isWhole_ = classes.classCount() <= kMaxHeatMapLines;
  for (Index id = 0; id < std::min(classes.classCount(), kMaxHeatMapLines); ++id)
    rows_.push_back(classes.firstOf(id));
  columns_ = rows_;
  // A pair with something to show, if there is one.
  for (const auto& [s, t] : cells()) {
    if (s == t) continue;
    const bool isBelowOne = distances_.bound(metric::Bound::Lower, s, t) < 1;
    if (!focus_ || isBelowOne) focus_ = Pair(s, t);
    if (isBelowOne) break;
  }
  if (!focus_ && !rows_.empty()) focus_ = Pair(rows_[0], rows_[0]);
}

std::vector<Pair> HeatMapWindow::cells() const {
  std::vector<Pair> known;
  for (const StateId s : rows_) {
    for (const StateId t : columns_) {
      if (distances_.positionOf(s, t) != kNone && (subjects_ || s <= t)) known.emplace_back(s, t);
    }
  }
  return known;
}

Rational HeatMapWindow::followed(const Metric& metric) const {
  if (focus_) return metric(focus_->first, focus_->second);
  const auto representative = [&](StateId state) {
    return workspace_.bisimilarity.classes().representative(state);
  };
  return checkedTransport(lump((*subjects_)[0].distribution, representative),
                          lump((*subjects_)[1].distribution, representative), metric)
      .cost;
}

Index HeatMapWindow::lastRound() const {
  const std::vector<Pair> shown = cells();
  for (Index round = 1;; ++round) {
    const Metric iterate = distances_.iterate(round);
    const bool isNear = std::all_of(shown.begin(), shown.end(), [&](Pair pair) {
      const double limit = distances_.bound(metric::Bound::Lower, pair.first, pair.second).toDouble();
      return iterate(pair.first, pair.second).toDouble() >= limit * (1 - kUnseen);
    });
    if (isNear || round == kMaxHeatMapRounds || !distances_.iterates().tryToReach(round + 1)) return round;
  }
}

HeatMapWindow::Rise HeatMapWindow::riseBetween(const Metric& before, const Metric& after) const {
  Rise rise;
  double most = 0;
  for (const auto& [s, t] : cells()) {
    if (before(s, t) == after(s, t)) continue;
    ++rise.pairs;
    const double height = after(s, t).toDouble() - before(s, t).toDouble();
    if (rise.steepest && height <= most) continue;
    rise.steepest = Pair(s, t);
    most = height;
  }
  return rise;
}

bool HeatMapWindow::isReachedBy(const Metric& iterate) const {
  const std::vector<Pair> shown = cells();
  return std::all_of(shown.begin(), shown.end(), [&](Pair pair) {
    return iterate(pair.first, pair.second) ==
           distances_.bound(metric::Bound::Upper, pair.first, pair.second);
  });
}

}  // namespace pbisim::questions
