// Reads a distribution in any of its spellings:
//
//   1/2 t + 1/2 u      {t: 1/2, u: 1/2}      {t ↦ 1/2, u ↦ 1/2}      t +_{1/2} u      t      δ(t)
#pragma once

#include <functional>

#include "core/language/text/arithmetic.hpp"
#include "core/model/distribution.hpp"

namespace pbisim::language {

// Fails at `range` unless the weights sum to exactly 1. The message gives their sum, and the fractions that
// rounded decimals may have been meant as.
void requireSumOfOne(const Scanner& scanner, Range range, const std::vector<Rational>& weights);

struct WrittenSum {
  // `Other` has no weight of its own beside each name.
  enum class Form { Sum, Map, Other };
  struct Branch {
    Word name;
    // Its range is empty if it is not written.
    WrittenWeight weight;
  };

  Form form = Form::Sum;
  std::vector<Branch> branches;
  Range range;
};

// Reads to the end of the statement, and does not add up the weights. `onName` hears each name as it is read,
// so also those before an error.
WrittenSum readBranches(Scanner& scanner, const Constants& constants,
                        const std::function<void(const Word&)>& onName = nullptr);
// The same, for weights that must sum to 1.
WrittenSum readWeightedSum(Scanner& scanner, const Constants& constants,
                           const std::function<void(const Word&)>& onName = nullptr);

// Whether the bracket that opens here holds a map: it has a `,` or `↦` of its own, or one `NAME: …`.
bool seesMap(Scanner scanner);
// Takes the sign between a key of a map and its probability.
bool takeMapsTo(Scanner& scanner);

// Takes the operator of a probabilistic choice, and gives the probability of its left side: `+_p`, `⊕_p`,
// `⊕p` or `p⊕`. An operand must follow, which tells it from `+` before a name such as `_p`.
std::optional<WrittenWeight> takeChoiceOperator(Scanner& scanner, const Constants& constants,
                                                SeesOperand seesOperand);

}  // namespace pbisim::language
