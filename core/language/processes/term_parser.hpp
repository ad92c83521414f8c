// Reads the right-hand side of a process's definition.
//
//   P ::= 0 | nil | NAME | a.P | P + P | P | P | P \ {a, b} | P \ SET | P[b/a, d/c] | (P)
//       | P +_p P | p P + q P + … | {p P + q P + …} | {P: p, P: q, …}
//   a ::= NAME | 'NAME | tau
//
// Restriction and renaming bind tightest, then the prefix, then `|`, then `+`. A probabilistic choice binds
// less tightly than the prefix. Books disagree on where it stands beside `|` and `+`, so there it needs
// brackets.
#pragma once

#include <functional>

#include "core/language/processes/terms.hpp"
#include "core/language/text/arithmetic.hpp"

namespace pbisim::language {

// What the names in a term mean.
struct TermScope {
  const Constants& constants;
  // The actions of each `set`.
  const Definitions<std::vector<std::string>>& sets;
  // The term that a state, process or distribution stands for, or kNone.
  std::function<TermId(const Word&)> termOf;
  // For suggestions.
  std::function<std::vector<std::string>()> knownNames;
};

struct Body {
  TermId term = kNone;
  // The names in it that no action comes before.
  std::vector<Word> unguarded;
  // It has a probabilistic choice that no action comes before.
  bool choosesAtOnce = false;
  // The actions of its prefixes and the new names of its renamings, without the sign of a complement.
  std::vector<Word> actions;
  // Each name that it restricts without braces, which may be a set that is not defined.
  std::vector<Word> restricted;
};

// Reads to the end of the statement. `process` is the one being defined.
Body readBody(Scanner scanner, Terms& terms, const TermScope& scope, const Word& process);

}  // namespace pbisim::language
