// The sums of a coupling that the user is filling in.
#pragma once

#include <optional>
#include <string>

#include "core/model/coupling.hpp"

namespace pbisim::questions {

struct CouplingTally {
  // A row's or a column's sum, and what it lacks: a negative number if it is too large.
  struct Margin {
    Rational sum;
    Rational missing;
  };
  // A cell that holds no number. It counts as 0.
  struct Error {
    Index row;
    Index column;
    std::string message;
  };

  std::vector<Margin> rows, columns;
  std::vector<Error> errors;
  // Present when the table is a coupling.
  std::optional<Coupling> coupling;
};

// `cells` has a row of texts for each left state, with one for each right state. An empty text is 0.
CouplingTally tallyCoupling(DistributionView left, DistributionView right,
                            const std::vector<std::vector<std::string>>& cells);

}  // namespace pbisim::questions
