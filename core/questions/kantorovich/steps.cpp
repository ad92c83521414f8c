#include "core/questions/kantorovich/steps.hpp"

#include "core/model/limits.hpp"
#include "core/transport/kantorovich.hpp"

namespace pbisim::questions {

namespace {

class TransportSteps : public transport::TransportObserver {
 public:
  TransportSteps(Trace& trace, const ModelJson& json, DistributionView left, DistributionView right)
      : trace_(trace), json_(json), left_(left), right_(right) {}

  void onCorner(const Simplex& simplex, const Rational& supply, const Rational& demand) override {
    trace_.add("corner", 1, [&] {
      const transport::BasicCell<Rational>& filled = simplex.basis().back();
      return at(filled.cell, {{"amount", fraction(filled.amount)},
                              {"supply", fraction(supply)},
                              {"demand", fraction(demand)},
                              {"cost", fraction(simplex.cost())}});
    });
  }

  void onPotentials(const Simplex& simplex) override {
    trace_.add("prices", 0, [&]() -> Json {
      Json rows = Json::array();
      Json columns = Json::array();
      for (Index row = 0; row < left_.size(); ++row) rows.push_back(fraction(simplex.rowPotential(row)));
      for (Index column = 0; column < right_.size(); ++column)
        columns.push_back(fraction(simplex.columnPotential(column)));
      return {{"rows", std::move(rows)},
              {"columns", std::move(columns)},
              {"reduced", table([&](Index cell) { return simplex.reducedCost(cell); })},
              {"cost", fraction(simplex.cost())}};
    });
  }

  void onCycle(const Simplex& simplex, Index entering, const std::vector<Index>& cycle,
               Index leaving) override {
    moved_ = simplex.basis()[leaving].amount;
    before_ = simplex.cost();
    trace_.add("enter", 1, [&] {
      const Rational& cost = simplex.problem().costs[entering];
      const Rational reduced = simplex.reducedCost(entering);
      return at(entering, {{"reduced", fraction(reduced)},
                           {"unitCost", fraction(cost)},
                           {"price", fraction(cost - reduced)}});
    });
    trace_.add("cycle", 1, [&] {
      Json cells = listOf({placeOf(entering)});
      for (const Index place : cycle) cells.push_back(placeOf(simplex.basis()[place].cell));
      return at(simplex.basis()[leaving].cell, {{"cycle", std::move(cells)}, {"amount", fraction(moved_)}});
    });
  }

  void onPivot(const Simplex& simplex) override {
    trace_.add("pivot", 1, [&]() -> Json {
      Json basis = listOf(simplex.basis(), [&](const transport::BasicCell<Rational>& basic) {
        Json entry = placeOf(basic.cell);
        entry.push_back(fraction(basic.amount));
        return entry;
      });
      return {{"basis", std::move(basis)},
              {"amount", fraction(moved_)},
              {"before", fraction(before_)},
              {"cost", fraction(simplex.cost())}};
    });
  }

  Json table(const std::function<Rational(Index)>& entry) const {
    Json rows = Json::array();
    for (Index cell = 0; cell < left_.size() * right_.size(); ++cell) {
      if (cell % right_.size() == 0) rows.push_back(Json::array());
      rows.back().push_back(fraction(entry(cell)));
    }
    return rows;
  }

 private:
  Json placeOf(Index cell) const { return listOf({cell / countOf(right_), cell % countOf(right_)}); }

  Json at(Index cell, Json more) const {
    return joined({{"cell", placeOf(cell)},
                   {"from", json_.state(left_[cell / right_.size()].state)},
                   {"to", json_.state(right_[cell % right_.size()].state)}},
                  std::move(more));
  }

  Trace& trace_;
  const ModelJson& json_;
  DistributionView left_, right_;
  Rational moved_, before_;
};

}  // namespace

void traceTransport(Trace& trace, const ModelJson& json, DistributionView left, DistributionView right,
                    const Metric& metric) {
  if (std::uint64_t{left.size()} * right.size() > kMaxTransportCellsTraced) return trace.cutShort();
  const transport::TransportProblem<Rational> problem = transport::transportProblem(left, right, metric);
  TransportSteps observer(trace, json, left, right);
  trace.add("table", 0, [&]() -> Json {
    return {{"left", json.distribution(left)},
            {"right", json.distribution(right)},
            {"costs", observer.table([&](Index cell) { return problem.costs[cell]; })}};
  });
  transport::TransportSimplex<Rational> simplex(problem, &observer);
  simplex.startAtCorner();
  const Index pivots = simplex.optimise();
  trace.add("optimal", 0, [&]() -> Json {
    return {{"value", fraction(simplex.cost())}, {"pivots", pivots}};
  });
}

}  // namespace pbisim::questions
