// Files that pbisim does not read. Each gets one error that names its format, and says how to get a file that
// pbisim does read.
#pragma once

#include "core/language/text/source.hpp"

namespace pbisim::formats {

// Fails unless the file is text.
void refuseBinary(const language::Source& source);

// For a text that could not be read: the error to give instead of all others, if its format is known.
std::optional<language::Diagnostic> aboutUnreadFormat(const language::Source& source);

// For a document with errors: replaces them by one if its text is that of some other format, read or not.
void explainOtherFormat(const language::Source& source, std::vector<language::Diagnostic>& errors);

}  // namespace pbisim::formats
