#include "core/transport/glpk_basis.hpp"

#include <array>
#include <numeric>

#include "core/linear/glpk.hpp"

namespace pbisim::transport {

namespace {

struct Outcome {
  std::vector<int> status;
  std::vector<double> reducedCosts;
  double objective = 0;
};

// GLPK counts from 1. The last column's constraint follows from the others, and is left out so that rounding
// cannot make the problem infeasible.
void describe(glp_prob* lp, const TransportProblem<double>& problem) {
  const int rows = static_cast<int>(problem.supply.size());
  const int constraints = rows + static_cast<int>(problem.demand.size()) - 1;
  glp_add_rows(lp, constraints);
  for (int at = 0; at < constraints; ++at) {
    const double mass = at < rows ? problem.supply[at] : problem.demand[at - rows];
    glp_set_row_bnds(lp, at + 1, GLP_FX, mass, mass);
  }
  glp_add_cols(lp, static_cast<int>(problem.costs.size()));
  for (Index cell = 0; cell < problem.costs.size(); ++cell) {
    const int variable = static_cast<int>(cell) + 1;
    const std::array<int, 3> in{0, static_cast<int>(problem.rowOf(cell)) + 1,
                                rows + static_cast<int>(problem.columnOf(cell)) + 1};
    const std::array<double, 3> ones{0, 1, 1};
    glp_set_col_bnds(lp, variable, GLP_LO, 0, 0);
    glp_set_obj_coef(lp, variable, problem.costs[cell]);
    glp_set_mat_col(lp, variable, in[2] <= constraints ? 2 : 1, in.data(), ones.data());
  }
}

bool runSimplex(const TransportProblem<double>& problem, Outcome& outcome) {
  return linear::withGlpk([&](glp_prob* lp, const glp_smcp& settings) {
    describe(lp, problem);
    const bool solved = glp_simplex(lp, &settings) == 0 && glp_get_status(lp) == GLP_OPT;
    outcome.objective = glp_get_obj_val(lp);
    for (std::size_t cell = 0; cell < problem.costs.size(); ++cell) {
      outcome.status[cell] = glp_get_col_stat(lp, static_cast<int>(cell) + 1);
      outcome.reducedCosts[cell] = glp_get_col_dual(lp, static_cast<int>(cell) + 1);
    }
    return solved;
  });
}

// GLPK's basis may hold constraints in place of cells, which leaves a forest. The cells that are nearest to
// entering join it up.
std::vector<Index> spanningTree(const TransportProblem<double>& problem, const Outcome& outcome) {
  std::vector<Index> leader(problem.supply.size() + problem.demand.size());
  std::iota(leader.begin(), leader.end(), 0);
  const auto leaderOf = [&](Index node) {
    while (leader[node] != node) node = leader[node] = leader[leader[node]];
    return node;
  };
  std::vector<Index> tree;
  const auto offer = [&](Index cell) {
    const Index row = leaderOf(problem.rowOf(cell));
    const Index column = leaderOf(countOf(problem.supply) + problem.columnOf(cell));
    if (row == column) return;
    leader[row] = column;
    tree.push_back(cell);
  };
  std::vector<std::pair<double, Index>> others;
  for (Index cell = 0; cell < problem.costs.size(); ++cell) {
    if (outcome.status[cell] == GLP_BS) {
      offer(cell);
    } else {
      others.emplace_back(outcome.reducedCosts[cell], cell);
    }
  }
  if (tree.size() + 1 == leader.size()) return tree;
  std::sort(others.begin(), others.end());
  for (const auto& other : others) offer(other.second);
  return tree;
}

}  // namespace

std::optional<GlpkSolution> solveWithGlpk(const TransportProblem<double>& problem) {
  Outcome outcome{std::vector<int>(problem.costs.size()), std::vector<double>(problem.costs.size())};
  if (!runSimplex(problem, outcome)) return std::nullopt;
  return GlpkSolution{spanningTree(problem, outcome), outcome.objective};
}

}  // namespace pbisim::transport
