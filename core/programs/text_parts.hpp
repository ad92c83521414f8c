// One text may hold a program together with pbisim's own statements, such as questions. This tells them
// apart.
#pragma once

#include "core/language/text/source.hpp"

namespace pbisim::programs {

// Whether it begins as only a program does, even if it has no module.
bool beginsLikeProgram(const language::Source& source);

// It looks only at the start of a long text.
bool holdsProgram(const language::Source& source);

struct TextParts {
  // Each has the lines of the other left empty, so that a place in it is the same place in the whole text.
  language::Source program, beside;
  // The same without those empty lines.
  std::string programAlone, besideAlone;
  // Whether `beside` has more than comments.
  bool hasStatements = false;
};

// A line is pbisim's if it begins with `#`, or stands between the program's items and begins a question or a
// statement that no `;` ends.
std::optional<TextParts> partsIfProgram(const language::Source& source);

}  // namespace pbisim::programs
