// Decides exactly whether a linear program is feasible: whether A·x = b has a solution with x ≥ 0.
//
// GLPK suggests a basis, in doubles. The dual simplex method goes on from there in rationals, which mostly
// means confirming it. Without an objective every basis is dual feasible, so it can start from any, and
// Bland's rule makes it end. Each row has a slack variable, which may be basic but must be 0.
#pragma once

#include <variant>

#include "core/linear/sparse_factors.hpp"
#include "core/model/progress.hpp"

namespace pbisim::linear {

struct LinearProgram {
  std::vector<SparseVector> columns;
  // For each column. They only steer GLPK to a cheap solution.
  std::vector<double> costs;
  // b.
  std::vector<Rational> constants;
};

struct Solution {
  std::vector<Rational> x;
};

// y·A ≥ 0 and y·b < 0, so there is no solution (Farkas's lemma).
struct FarkasRay {
  std::vector<Rational> y;
};

// A variable is a column, or the number of columns plus a row for that row's slack.
struct Basis {
  std::vector<Index> variables;
  // The one that is said to prove that there is no solution, or kNone.
  Index suspect = kNone;
};

Basis basisByGlpk(const LinearProgram& program);

// A start that is no basis is replaced by the slack variables. Throws a Refusal past the limit on pivots.
std::variant<Solution, FarkasRay> solveFrom(const LinearProgram& program, Basis start,
                                            ProgressReporter& reporter);

}  // namespace pbisim::linear
