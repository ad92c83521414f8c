// Reads the right-hand side of a `proc` statement.
//
//   P ::= 0 | NAME | a.P | a.{p P + q P + …} | P + P | P | P | P \ {a, b} | P[b/a, d/c] | (P)
//   a ::= NAME | 'NAME | tau
//
// Restriction and renaming bind tightest, then the prefix, then `|`, then `+`.
#pragma once

#include "core/language/processes/terms.hpp"
#include "core/language/text/scanner.hpp"

namespace pbisim::language {

struct Body {
  TermId term;
  // The names in it that no action comes before.
  std::vector<std::pair<StateId, Range>> unguarded;
};

// Reads to the end of the statement. `names` are the named states, and `process` is the one being defined.
Body readBody(Scanner scanner, Terms& terms, const Names& names, const Word& process);

}  // namespace pbisim::language
