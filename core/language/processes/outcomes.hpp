// The distribution over states that a term stands for. A probabilistic choice that no action guards is made
// at once, and the other operators distribute over it:
//
//   (P +_p Q) + R  =  (P + R) +_p (Q + R),   and likewise for `|`, restriction and renaming.
#pragma once

#include <map>

#include "core/language/processes/terms.hpp"

namespace pbisim::language {

// Throws TooLarge past the limit on the targets of all transitions together.
void requireArrows(std::uint64_t count);

// Each list has terms that are not random, each once, in the order in which they are written. All of these
// throw TooLarge.
class Outcomes {
 public:
  explicit Outcomes(Terms& terms) : terms_(terms) {}

  // The references that `body` leaves unguarded must be defined by now.
  void define(TermId reference, TermId body) { known_[reference] = of(body); }
  std::vector<Mass> of(TermId term);
  // Of the weighted parts of a prefix or a mixture.
  std::vector<Mass> ofBranches(TermId term);

 private:
  std::vector<Mass> ofOperator(TermId term);

  Terms& terms_;
  std::map<TermId, std::vector<Mass>> known_;
  std::uint64_t arrows_ = 0;
};

}  // namespace pbisim::language
