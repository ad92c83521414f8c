// Cuts a document into statements, and tells their kinds.
#pragma once

#include <array>

#include "core/language/text/scanner.hpp"

namespace pbisim::language {

// The words with which a statement can begin. A transition begins with its state, and a question with `?`.
constexpr std::array<std::string_view, 15> kStatementWords{"state",  "label",   "init",     "dist",  "rel",
                                                           "metric", "formula", "equation", "place", "proc",
                                                           "const",  "matrix",  "set",      "agent", "hide"};

struct Statement {
  // One of kStatementWords, but `proc` for `agent`. It is `?` for a question, empty for a transition, and `=`
  // for a definition whose kind is yet to be inferred.
  std::string_view word;
  // Without the blanks and comments around it, or a `;` after it.
  Range range;
  // Stands after that word, if it is written.
  Scanner scanner;
  // With a word such as `where` before it.
  Range extent;
};

// A statement ends at a `;` or with its line. A line goes on inside brackets and after a sign such as `+`,
// but never into a line that plainly begins another statement. So a bracket that was left open spoils one
// statement and no more. As in a sentence, a comma or a word such as `where` may stand between two
// statements, and a full stop after the last.
std::vector<Statement> statementsOf(const Source& source);

// Takes a word such as `where`, if a statement or the end of the line follows it.
bool takeConnective(Scanner& scanner);

}  // namespace pbisim::language
