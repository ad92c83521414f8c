// The textbook method, for the benchmark alone: iterate F in doubles, with one GLPK call for each pair of
// distributions. It is told the true distances, since it has no way of its own to know when to stop.
#include <emscripten.h>

#include <cmath>
#include <cstdlib>

#include "core/language/documents/document.hpp"
#include "core/transport/glpk_basis.hpp"

namespace {

using namespace pbisim;
using Table = std::vector<std::vector<double>>;

double lifted(const Table& m, DistributionView left, DistributionView right) {
  transport::TransportProblem<double> problem;
  for (const Mass& to : right) problem.demand.push_back(to.probability.toDouble());
  for (const Mass& from : left) {
    problem.supply.push_back(from.probability.toDouble());
    for (const Mass& to : right) problem.costs.push_back(m[from.state][to.state]);
  }
  return transport::solveWithGlpk(problem).value().objective;
}

// For a model with one action, which every state has.
double applyF(const Plts& model, const Table& m, StateId s, StateId t) {
  if (model.labelSet(s) != model.labelSet(t)) return 1;
  std::vector<double> columns(model.moves(t).size(), 1);
  double most = 0;
  for (const MoveId move : model.moves(s)) {
    double row = 1;
    for (std::size_t at = 0; at < columns.size(); ++at) {
      const double cost = lifted(m, model.target(move), model.target(model.moves(t)[at]));
      row = std::min(row, cost);
      columns[at] = std::min(columns[at], cost);
    }
    most = std::max(most, row);
  }
  return std::max(most, *std::max_element(columns.begin(), columns.end()));
}

}  // namespace

// The states are named by their numbers, and `distances` has a decimal for each pair, row by row. Returns the
// rounds that it took to come within `tolerance` of them all, or -1 after `mostRounds`.
extern "C" EMSCRIPTEN_KEEPALIVE int roundsToReach(const char* text, char* distances, double tolerance,
                                                  int mostRounds) {
  const std::shared_ptr<const Plts> model = language::parseDocument(language::Source(text))->model;
  const auto named = [&](Index number) { return model->stateNames().find(std::to_string(number)); };
  Table m(model->stateCount(), std::vector<double>(model->stateCount()));
  Table goal = m;
  for (Index s = 0; s < m.size(); ++s) {
    for (Index t = 0; t < m.size(); ++t) goal[named(s)][named(t)] = std::strtod(distances, &distances);
  }
  for (int round = 1; round <= mostRounds; ++round) {
    Table next = m;
    double gap = 0;
    for (StateId s = 0; s < m.size(); ++s) {
      for (StateId t = 0; t < s; ++t) {
        next[s][t] = next[t][s] = applyF(*model, m, s, t);
        gap = std::max(gap, std::abs(goal[s][t] - next[s][t]));
      }
    }
    if (gap <= tolerance) return round;
    m = std::move(next);
  }
  return -1;
}
