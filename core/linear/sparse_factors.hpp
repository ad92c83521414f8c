// Gaussian elimination over the rationals, for any sparse square matrix.
//
// The next pivot lies in the column with the fewest entries, and there in the shortest row. The bases of flow
// problems are nearly triangular, so little fills in. For a chain's own equations, exact_solution.hpp is
// faster.
#pragma once

#include <optional>
#include <vector>

#include "core/model/ids.hpp"
#include "core/number/rational.hpp"

namespace pbisim::linear {

struct Entry {
  Index at;
  Rational value;
};
// Sorted, with no place twice and no zero.
using SparseVector = std::vector<Entry>;

// Makes a SparseVector of any list.
void tidy(SparseVector& entries);
Rational dot(const SparseVector& sparse, const std::vector<Rational>& dense);

class SparseFactors {
 public:
  // Nothing if the matrix A with these columns is singular.
  static std::optional<SparseFactors> of(const std::vector<const SparseVector*>& columns);

  // The x with A·x = b.
  std::vector<Rational> solve(std::vector<Rational> b) const;
  // The y with y·A = c.
  std::vector<Rational> solveTransposed(std::vector<Rational> c) const;

 private:
  struct Pivot {
    Index row;
    Index column;
    Rational value;
    // The other entries of its row.
    SparseVector rest;
    // How many times its row was taken from each other row.
    std::vector<Entry> multiples;
  };

  std::vector<Pivot> pivots_;
};

}  // namespace pbisim::linear
