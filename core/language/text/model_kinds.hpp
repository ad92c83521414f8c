#pragma once

#include <string_view>

namespace pbisim::language {

// For a word of PRISM or Storm that names a kind of model which pbisim does not read, such as `ctmc` in any
// letter case: what such models are called. Otherwise null.
const char* unsupportedKindOf(std::string_view word);

}  // namespace pbisim::language
