#include "core/metric/hausdorff.hpp"

#include "core/transport/kantorovich.hpp"

namespace pbisim::metric {

namespace {

void addLines(Unfolding& unfolding, Side side, const Rational& discount) {
  const HausdorffTable& table = unfolding.tables.back();
  const Index replies = countOf(side == Side::Left ? table.columns : table.rows);
  for (Index line = 0; line < table.lines(side).size(); ++line) {
    Index best = kNone;
    for (Index reply = 0; reply < replies; ++reply) {
      if (best == kNone || table.entry(side, line, reply).cost < table.entry(side, line, best).cost)
        best = reply;
    }
    const Rational worth = best == kNone ? 1 : discount * table.entry(side, line, best).cost;
    if (unfolding.best == kNone || worth > unfolding.value) {
      unfolding.best = countOf(unfolding.lines);
      unfolding.value = worth;
    }
    unfolding.lines.push_back({countOf(unfolding.tables) - 1, side, line, best, worth});
  }
}

}  // namespace

Transport cheapestTransport(DistributionView left, DistributionView right, const Metric& metric) {
  const transport::TransportProblem<Rational> problem = transport::transportProblem(left, right, metric);
  transport::TransportSimplex<Rational> simplex(problem);
  simplex.startAtCorner();
  simplex.optimise();
  Transport result{simplex.cost(), transport::couplingOf(simplex, left, right)};
  for (Index row = 0; row < left.size(); ++row) result.rowPotentials.push_back(simplex.rowPotential(row));
  return result;
}

Unfolding unfold(const Plts& model, Pair pair, const Metric& metric, const Rational& discount) {
  std::vector<ActionId> actions;
  for (const StateId state : {pair.first, pair.second}) {
    for (const MoveId move : model.moves(state)) actions.push_back(model.action(move));
  }
  sortUnique(actions);
  Unfolding unfolding;
  for (const ActionId action : actions) {
    HausdorffTable table{action, model.moves(pair.first, action), model.moves(pair.second, action)};
    for (const MoveId row : table.rows) {
      for (const MoveId column : table.columns)
        table.entries.push_back(cheapestTransport(model.target(row), model.target(column), metric));
    }
    unfolding.tables.push_back(std::move(table));
    for (const Side side : {Side::Left, Side::Right}) addLines(unfolding, side, discount);
  }
  if (model.labelSet(pair.first) != model.labelSet(pair.second)) unfolding.value = 1;
  return unfolding;
}

}  // namespace pbisim::metric
