// Books give a model as a tuple of sets and functions:
//
//   M = (S, P, L)          P(s, t) = 1/2          μ(t) = 1/2
//   T = {(s, a, t), …}     P(s, a, t) = 1/2       L(s) = {win}
//   -a-> = {(s, t), …}     states(M) = {s, t}     trans(M) = {(s, a, μ), …}
//
// These are not read, since the names have no fixed meanings. They are recognised for a fix.
#pragma once

#include "core/language/text/scanner.hpp"

namespace pbisim::language {

// The left side of `P(s, t) = 1/2`. The arguments of `P(t | s)` are put in the order `s`, `t`.
struct Application {
  Word function;
  std::vector<Word> arguments;
};

// Takes one, and the `=` after it.
std::optional<Application> takeApplication(Scanner& scanner);

// Whether a bracket with three or more items begins here, perhaps inside braces.
bool seesTuple(Scanner scanner);

// The plain lines for a labelling, a set of transitions or the model's tuple. Nothing for any other
// statement.
std::optional<std::string> plainLinesFor(Scanner statement);

}  // namespace pbisim::language
