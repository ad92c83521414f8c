// `matrix a, b = [1/2 1/2; 0 1]`: a Markov chain, with a row and a column for each state.
#pragma once

#include "core/language/text/weighted_sum.hpp"

namespace pbisim::language {

// Reads the names and the `=`. Fails, with a fix, if the matrix has no name for each state.
std::vector<Word> readMatrixStates(Scanner& scanner, const Constants& constants);

// Reads the rest of the statement. Each row sums to 1, and has a branch for each of `states`.
std::vector<WrittenSum> readMatrixRows(Scanner& scanner, const Constants& constants,
                                       const std::vector<Word>& states);

}  // namespace pbisim::language
