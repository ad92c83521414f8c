#include "core/questions/shared/state_distances.hpp"

#include <map>

#include "core/evidence/distance_checker.hpp"
#include "core/evidence/distance_table_checker.hpp"
#include "core/model/limits.hpp"

namespace pbisim::questions {

namespace {

Distribution byClasses(const Partition& classes, DistributionView distribution) {
  return lump(distribution, [&](StateId state) { return classes.classOf(state); });
}

}  // namespace

StateDistances::StateDistances(Bisimilarity& bisimilarity, const std::vector<Pair>& roots,
                               const Rational& discount, metric::Precision precision,
                               const Progress& progress)
    : bisimilarity_(bisimilarity),
      classes_(bisimilarity.classes()),
      progress_(progress),
      distances_(bisimilarity.quotient(), roots, discount, precision, evidence::kBoundChecker, progress),
      bounds_(std::size_t{distances_.game().size()} * (distances_.isExact() ? 1 : 2)) {}

std::vector<Pair> StateDistances::rootsOf(Bisimilarity& bisimilarity, DistributionView left,
                                          DistributionView right) {
  const Distribution rows = byClasses(bisimilarity.classes(), left);
  const Distribution columns = byClasses(bisimilarity.classes(), right);
  const std::uint64_t count = std::uint64_t{rows.size()} * columns.size();
  if (count > kMaxDistancePairs) {
    throw Refusal("these two distributions meet in " + withCommas(count) +
                  " pairs of classes, and the limit is " + withCommas(kMaxDistancePairs) +
                  ". Ask `bisim`, or `distance s t` for two states");
  }
  std::vector<Pair> roots;
  for (const Mass& from : rows) {
    for (const Mass& to : columns) roots.emplace_back(from.state, to.state);
  }
  return roots;
}

std::vector<Pair> StateDistances::rootsAmong(Bisimilarity& bisimilarity, std::vector<StateId> states) {
  for (StateId& state : states) state = bisimilarity.classes().classOf(state);
  return metric::pairsAmong(std::move(states));
}

metric::Position StateDistances::positionOf(StateId s, StateId t) const {
  return distances_.game().positionOf(classes_.classOf(s), classes_.classOf(t));
}

const Rational& StateDistances::bound(metric::Bound which, StateId s, StateId t) {
  const Index first = which == metric::Bound::Upper && !distances_.isExact() ? distances_.game().size() : 0;
  require(positionOf(s, t) != kNone, "a distance was used that has not been worked out");
  std::optional<Rational>& known = bounds_[first + positionOf(s, t)];
  if (!known) known = distances_.bound(which, classes_.classOf(s), classes_.classOf(t));
  return *known;
}

Metric StateDistances::metric(metric::Bound which) {
  return [this, which](StateId s, StateId t) { return bound(which, s, t); };
}

Rational StateDistances::lifted(metric::Bound which, DistributionView left, DistributionView right) {
  const auto representative = [&](StateId state) { return classes_.representative(state); };
  return checkedTransport(lump(left, representative), lump(right, representative), metric(which)).cost;
}

std::optional<SidedMove> StateDistances::bestAttack(StateId s, StateId t) {
  const std::optional<SidedMove> attack = distances_.bestAttack(classes_.classOf(s), classes_.classOf(t));
  if (!attack) return std::nullopt;
  const Plts& model = bisimilarity_.model();
  const Plts& quotient = bisimilarity_.quotient();
  const DistributionView target = quotient.target(attack->move);
  const ActionId action = model.actionNames().find(quotient.actionNames()[quotient.action(attack->move)]);
  for (const MoveId move : model.moves(attack->side == Side::Left ? s : t, action)) {
    const Distribution lumped = byClasses(classes_, model.target(move));
    if (std::equal(lumped.begin(), lumped.end(), target.begin(), target.end()))
      return SidedMove{attack->side, move};
  }
  throw BadEvidence("a state lacks a move of its class");
}

metric::Iterates& StateDistances::iterates() {
  if (!iterates_) iterates_.emplace(distances_.game(), progress_);
  return *iterates_;
}

Metric StateDistances::iterate(Index round) {
  return [this, round, known = std::map<metric::Position, Rational>()](StateId s, StateId t) mutable {
    const auto [entry, isNew] = known.try_emplace(positionOf(s, t));
    if (isNew) entry->second = iterates().at(round, classes_.classOf(s), classes_.classOf(t));
    return entry->second;
  };
}

metric::Transport checkedTransport(DistributionView left, DistributionView right, const Metric& metric) {
  metric::Transport transport = metric::cheapestTransport(left, right, metric);
  evidence::verifyTransport(left, right, metric, transport);
  return transport;
}

Metric distanceAmong(Workspace& workspace, const std::vector<StateId>& states) {
  const auto distances = std::make_shared<StateDistances>(
      workspace.bisimilarity, StateDistances::rootsAmong(workspace.bisimilarity, states), 1,
      metric::Precision::Exact, workspace.progress);
  return [distances](StateId s, StateId t) { return distances->bound(metric::Bound::Lower, s, t); };
}

metric::Unfolding checkedUnfolding(const Plts& model, Pair pair, const Metric& metric,
                                   const Rational& discount) {
  metric::Unfolding unfolding = metric::unfold(model, pair, metric, discount);
  evidence::verifyUnfolding(model, pair, metric, discount, unfolding);
  return unfolding;
}

metric::Unfolding differenceAt(const Plts& model, Pair pair) {
  metric::Unfolding unfolding{.value = 1};
  for (const auto& [side, state] : {std::pair(Side::Left, pair.first), std::pair(Side::Right, pair.second)}) {
    for (const MoveId move : model.moves(state)) {
      const ActionId action = model.action(move);
      const metric::HausdorffTable table{action, model.moves(pair.first, action),
                                         model.moves(pair.second, action)};
      if (!table.rows.empty() && !table.columns.empty()) continue;
      for (Index line = 0; line < table.lines(side).size(); ++line)
        unfolding.lines.push_back({0, side, line, kNone, 1});
      unfolding.tables.push_back(table);
      unfolding.best = 0;
      return unfolding;
    }
  }
  return unfolding;
}

}  // namespace pbisim::questions
