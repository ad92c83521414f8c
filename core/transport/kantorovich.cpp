#include "core/transport/kantorovich.hpp"

#include "core/model/limits.hpp"
#include "core/transport/glpk_basis.hpp"

namespace pbisim::transport {

namespace {

std::vector<double> rounded(const std::vector<Rational>& values) {
  std::vector<double> doubles;
  doubles.reserve(values.size());
  for (const Rational& value : values) doubles.push_back(value.toDouble());
  return doubles;
}

// Potentials bind only pairs of a row and a column, whereas x must be Lipschitz on all pairs. By the triangle
// inequality, x(s) = min over columns t of m(s, t) − potential(t) is, and its objective is no less.
std::vector<Potential> potentialsOf(const TransportSimplex<Rational>& simplex, DistributionView left,
                                    DistributionView right, const Metric& metric) {
  std::vector<Potential> potentials;
  Rational lowest;
  for (const StateId state : bothSupports(left, right)) {
    Rational x = metric(state, right[0].state) - simplex.columnPotential(0);
    for (Index column = 1; column < right.size(); ++column) {
      x = std::min(x, metric(state, right[column].state) - simplex.columnPotential(column));
    }
    lowest = potentials.empty() ? x : std::min(lowest, x);
    potentials.push_back({state, x});
  }
  for (Potential& potential : potentials) potential.x -= lowest;
  return potentials;
}

}  // namespace

TransportProblem<Rational> transportProblem(DistributionView left, DistributionView right,
                                            const Metric& metric) {
  const std::uint64_t cells = std::uint64_t{left.size()} * right.size();
  if (cells > kMaxTransportCells) {
    throw Refusal("this transport table would have " + withCommas(cells) + " cells, and the limit is " +
                  withCommas(kMaxTransportCells));
  }
  TransportProblem<Rational> problem;
  for (const Mass& to : right) problem.demand.push_back(to.probability);
  for (const Mass& from : left) {
    problem.supply.push_back(from.probability);
    for (const Mass& to : right) problem.costs.push_back(metric(from.state, to.state));
  }
  return problem;
}

Coupling couplingOf(const TransportSimplex<Rational>& simplex, DistributionView left,
                    DistributionView right) {
  std::vector<BasicCell<Rational>> cells = simplex.basis();
  std::sort(cells.begin(), cells.end(), [](const auto& a, const auto& b) { return a.cell < b.cell; });
  Coupling coupling;
  for (const auto& [cell, amount] : cells) {
    if (amount.isZero()) continue;
    coupling.push_back(
        {left[simplex.problem().rowOf(cell)].state, right[simplex.problem().columnOf(cell)].state, amount});
  }
  return coupling;
}

Kantorovich kantorovich(DistributionView left, DistributionView right, const Metric& metric) {
  const TransportProblem<Rational> problem = transportProblem(left, right, metric);
  TransportSimplex<Rational> simplex(problem);
  Kantorovich result;
  if (const auto guess =
          solveWithGlpk({rounded(problem.supply), rounded(problem.demand), rounded(problem.costs)})) {
    result.fromGlpk = true;
    simplex.startFrom(guess->basis);
    result.repairs = simplex.makeFeasible();
  } else {
    simplex.startAtCorner();
  }
  result.repairs += simplex.optimise();
  result.value = simplex.cost();
  result.coupling = couplingOf(simplex, left, right);
  result.potentials = potentialsOf(simplex, left, right, metric);
  return result;
}

}  // namespace pbisim::transport
