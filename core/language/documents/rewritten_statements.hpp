// One fix for many statements.
#pragma once

#include <map>

#include "core/language/documents/statements.hpp"

namespace pbisim::language {

// For statements of one list, the lines that take their places. A statement may get none.
using Rewrites = std::map<const Statement*, std::string>;

// Spans the text from the first of them to the last. Comments and other statements stay.
Diagnostic aboutRewrites(const Rewrites& rewrites, std::string message);

}  // namespace pbisim::language
