// Sparse Gaussian elimination, in doubles or modulo a prime.
//
// It works component by component, and pivots on the diagonal: every principal minor of an absorbing chain's
// system is positive. The next pivot is the one with the fewest entries in its row times its column
// (Markowitz), and what is left is treated as a dense matrix once a fifth of it has filled in. A component of
// n unknowns takes n³/3 operations at worst. The factors are kept, so a solve costs one product an entry.
#pragma once

#include "core/linear/system.hpp"
#include "core/model/progress.hpp"

namespace pbisim::linear {

struct Doubles {
  using Value = double;
  using Sum = double;
  static Value reduce(Sum sum) { return sum; }
  static Value negate(Value value) { return -value; }
  static Value invert(Value value) { return 1 / value; }
  static bool isPivot(Value value) { return value > 0; }
};

// So many products of two numbers below 2²⁸ can be added up in 64 bits before one division.
constexpr Index kProductsInASum = 255;

// The integers modulo a prime below 2²⁸.
struct Residues {
  using Value = std::uint32_t;
  using Sum = std::uint64_t;
  Value prime;

  Value reduce(Sum sum) const { return static_cast<Value>(sum % prime); }
  Value negate(Value value) const { return value == 0 ? 0 : prime - value; }
  Value invert(Value value) const;
  static bool isPivot(Value value) { return value != 0; }
};

enum class Factoring { Done, ZeroPivot, TooCostly };

template <typename Field>
class Elimination {
 public:
  using Value = typename Field::Value;

  explicit Elimination(Field field = {}) : field_(field) {}

  // The system's constants play no part.
  Factoring factor(const LinearSystem<Value>& system, Budget& budget, ProgressReporter& reporter);
  // Turns constants into the solution.
  void solve(std::vector<Value>& x) const;
  std::size_t entries() const { return terms_.size() + steps_.size(); }

 private:
  class Component;
  struct Term {
    Index unknown;
    Value weight;
  };
  // x(unknown) becomes factor·(x(unknown) + its terms). The terms begin where the last step's end.
  struct Step {
    Index unknown;
    Index endOfTerms;
    Value factor;
  };

  Field field_;
  std::vector<Term> terms_;
  std::vector<Step> steps_;
};

}  // namespace pbisim::linear
