#include "core/linear/feasibility.hpp"

#include <numeric>

#include "core/linear/glpk.hpp"
#include "core/model/limits.hpp"

namespace pbisim::linear {

namespace {

class DualSimplex {
 public:
  DualSimplex(const LinearProgram& program, Basis start)
      : program_(program), columnCount_(countOf(program.columns)), basis_(std::move(start)) {
    for (Index row = 0; row < program.constants.size(); ++row) slacks_.push_back({{row, 1}});
  }

  // Nothing after a pivot.
  std::optional<std::variant<Solution, FarkasRay>> step() {
    const SparseFactors factors = factor();
    const std::vector<Rational> values = factors.solve(program_.constants);
    const Index leaving = infeasiblePlace(values);
    if (leaving == kNone) return solutionOf(values);

    std::vector<Rational> unit(values.size());
    unit[leaving] = -values[leaving].sign();
    FarkasRay ray{factors.solveTransposed(std::move(unit))};
    for (Index column = 0; column < columnCount_; ++column) {
      if (dot(program_.columns[column], ray.y).sign() >= 0) continue;
      basis_.variables[leaving] = column;
      return std::nullopt;
    }
    return ray;
  }

 private:
  SparseFactors factor() {
    while (true) {
      std::vector<const SparseVector*> columns;
      columns.reserve(basis_.variables.size());
      for (const Index variable : basis_.variables)
        columns.push_back(variable < columnCount_ ? &program_.columns[variable]
                                                  : &slacks_[variable - columnCount_]);
      if (columns.size() == slacks_.size()) {
        if (std::optional<SparseFactors> factors = SparseFactors::of(columns)) return std::move(*factors);
      }
      basis_.variables.resize(slacks_.size());
      std::iota(basis_.variables.begin(), basis_.variables.end(), columnCount_);
    }
  }

  // The suspect once, and from then on the least variable that is out of its bounds.
  Index infeasiblePlace(const std::vector<Rational>& values) {
    const Index suspect = std::exchange(basis_.suspect, kNone);
    Index least = kNone;
    for (Index place = 0; place < values.size(); ++place) {
      const Index variable = basis_.variables[place];
      if (values[place].isZero() || (variable < columnCount_ && values[place].sign() > 0)) continue;
      if (variable == suspect) return place;
      if (least == kNone || variable < basis_.variables[least]) least = place;
    }
    return least;
  }

  Solution solutionOf(const std::vector<Rational>& values) const {
    Solution solution{std::vector<Rational>(columnCount_)};
    for (Index place = 0; place < values.size(); ++place) {
      if (basis_.variables[place] < columnCount_) solution.x[basis_.variables[place]] = values[place];
    }
    return solution;
  }

  const LinearProgram& program_;
  Index columnCount_;
  Basis basis_;
  std::vector<SparseVector> slacks_;
};

}  // namespace

Basis basisByGlpk(const LinearProgram& program) {
  // GLPK counts from 1, and its variables are the rows and then the columns.
  const int rows = static_cast<int>(program.constants.size());
  const int columns = static_cast<int>(program.columns.size());
  std::vector<int> rowOf{0};
  std::vector<int> columnOf{0};
  std::vector<double> valueOf{0};
  for (int column = 0; column < columns; ++column) {
    for (const Entry& entry : program.columns[column]) {
      rowOf.push_back(static_cast<int>(entry.at) + 1);
      columnOf.push_back(column + 1);
      valueOf.push_back(entry.value.toDouble());
    }
  }
  std::vector<double> constants;
  constants.reserve(program.constants.size());
  for (const Rational& constant : program.constants) constants.push_back(constant.toDouble());
  const auto variableOf = [&](int own) {
    return static_cast<Index>(own <= rows ? columns + own - 1 : own - rows - 1);
  };

  Basis basis;
  basis.variables.reserve(program.constants.size());
  withGlpk([&](glp_prob* lp, glp_smcp& settings) {
    glp_add_rows(lp, rows);
    glp_add_cols(lp, columns);
    for (int row = 0; row < rows; ++row)
      glp_set_row_bnds(lp, row + 1, GLP_FX, constants[row], constants[row]);
    for (int column = 0; column < columns; ++column) {
      glp_set_col_bnds(lp, column + 1, GLP_LO, 0, 0);
      glp_set_obj_coef(lp, column + 1, program.costs[column]);
    }
    glp_load_matrix(lp, static_cast<int>(valueOf.size()) - 1, rowOf.data(), columnOf.data(), valueOf.data());
    settings.meth = GLP_DUAL;
    // Even the basis at which it gives up is a better start than none.
    glp_simplex(lp, &settings);
    for (int own = 1; own <= rows + columns; ++own) {
      if ((own <= rows ? glp_get_row_stat(lp, own) : glp_get_col_stat(lp, own - rows)) == GLP_BS)
        basis.variables.push_back(variableOf(own));
    }
    if (const int own = glp_get_unbnd_ray(lp); own > 0) basis.suspect = variableOf(own);
    return true;
  });
  return basis;
}

std::variant<Solution, FarkasRay> solveFrom(const LinearProgram& program, Basis start,
                                            ProgressReporter& reporter) {
  DualSimplex simplex(program, std::move(start));
  for (Index pivots = 0; pivots <= kMaxExactPivots; ++pivots) {
    if (auto result = simplex.step()) return std::move(*result);
    reporter.tick(program.columns.size());
  }
  throw Refusal("a linear program of " + counted(program.columns.size(), "variable") + " needs more than " +
                withCommas(kMaxExactPivots) +
                " exact pivots; this happens with probabilities very near 0 or 1, so try rounder ones");
}

}  // namespace pbisim::linear
