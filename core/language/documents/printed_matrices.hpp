// A matrix as a book prints it or a spreadsheet copies it, with the states above it or beside it:
//
//          R    N
//     P = R  1/2  1/2
//         N   0    1
//
// Its lines are no statements. They get one error between them, whose fix is a `matrix` statement.
#pragma once

#include "core/language/documents/statements.hpp"

namespace pbisim::language {

// Takes the lines of such matrices out of `statements`, and returns an error for each matrix.
std::vector<Diagnostic> takePrintedMatrices(const Source& source, std::vector<Statement>& statements);

}  // namespace pbisim::language
