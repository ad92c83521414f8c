#include "core/evidence/distance_table_checker.hpp"

#include "core/evidence/lifting_checker.hpp"

namespace pbisim::evidence {

namespace {

bool areSame(std::span<const MoveId> a, std::span<const MoveId> b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end());
}

void verifyLine(const metric::HausdorffTable& table, const metric::Line& line, const Rational& discount) {
  const std::size_t replies = (line.side == Side::Left ? table.columns : table.rows).size();
  if (replies == 0) {
    require(line.worth == 1, "an unanswered move is not worth 1");
    return;
  }
  require(line.reply < replies, "a move has no reply");
  const Rational& cost = table.entry(line.side, line.line, line.reply).cost;
  require(line.worth == discount * cost, "a move is not worth what its reply costs");
  for (Index other = 0; other < replies; ++other)
    require(cost <= table.entry(line.side, line.line, other).cost, "a reply is not the cheapest");
}

}  // namespace

void verifyTransport(DistributionView left, DistributionView right, const Metric& metric,
                     const metric::Transport& transport) {
  verifyCoupling(left, right, transport.coupling);
  Rational paid;
  for (const auto& [from, to, mass] : transport.coupling) paid += mass * metric(from, to);
  require(paid == transport.cost, "the plan does not have its cost");

  require(transport.rowPotentials.size() == left.size(), "the prices are not one for each row");
  Rational worth;
  for (std::size_t row = 0; row < left.size(); ++row)
    worth += left[row].probability * transport.rowPotentials[row];
  for (const Mass& to : right) {
    Rational potential = metric(left[0].state, to.state) - transport.rowPotentials[0];
    for (std::size_t row = 1; row < left.size(); ++row)
      potential = std::min(potential, metric(left[row].state, to.state) - transport.rowPotentials[row]);
    worth += to.probability * potential;
  }
  require(worth == transport.cost, "the prices are not worth the cost");
}

void verifyUnfolding(const Plts& model, Pair pair, const Metric& metric, const Rational& discount,
                     const metric::Unfolding& unfolding) {
  const auto [s, t] = pair;
  for (const metric::HausdorffTable& table : unfolding.tables) {
    require(areSame(table.rows, model.moves(s, table.action)) &&
                areSame(table.columns, model.moves(t, table.action)) &&
                table.entries.size() == table.rows.size() * table.columns.size(),
            "a table does not hold its action's moves");
    const metric::Transport* entry = table.entries.data();
    for (const MoveId row : table.rows) {
      for (const MoveId column : table.columns)
        verifyTransport(model.target(row), model.target(column), metric, *entry++);
    }
  }
  std::vector<MoveId> lefts;
  std::vector<MoveId> rights;
  Rational most;
  for (const metric::Line& line : unfolding.lines) {
    const metric::HausdorffTable& table = unfolding.tables.at(line.table);
    require(line.line < table.lines(line.side).size(), "a line lies outside its table");
    (line.side == Side::Left ? lefts : rights).push_back(table.lines(line.side)[line.line]);
    verifyLine(table, line, discount);
    most = std::max(most, line.worth);
  }
  require(areSame(lefts, model.moves(s)) && areSame(rights, model.moves(t)), "a move has no line");
  require(unfolding.lines.empty() || unfolding.lines.at(unfolding.best).worth == most,
          "the attack is not the best");
  require(unfolding.value == (model.labelSet(s) == model.labelSet(t) ? most : 1),
          "the value is not the best attack's");
}

}  // namespace pbisim::evidence
