#pragma once

#include <array>

#include "core/language/text/source.hpp"

namespace pbisim::language {

// The words with which a statement can begin. A transition begins with its state, and a question with `?`.
constexpr std::array<std::string_view, 10> kStatementWords{"state",  "label",   "init",     "dist",  "rel",
                                                           "metric", "formula", "equation", "place", "proc"};

// Cuts a document into statements, without the blanks and comments around them.
//
// A line goes on if it ends in `+` or `,` or inside brackets, but never into a line that plainly begins
// another statement. So a bracket that was left open spoils one statement and no more.
std::vector<Range> statementsOf(const Source& source);

}  // namespace pbisim::language
