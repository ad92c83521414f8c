// "Did you mean …?"
#pragma once

#include "core/language/text/scanner.hpp"
#include "core/model/plts.hpp"

namespace pbisim::language {

// The candidate that the fewest slips of the hand turn into `typed`, if one is near.
std::optional<std::string> nearestTo(std::string_view typed, const std::vector<std::string>& candidates);

// Says "no <noun> `word`", and then the nearest candidate or, failing that, `advice`.
Diagnostic aboutUnknown(const Source& source, const Word& word, const std::string& noun,
                        const std::vector<std::string>& candidates, const std::string& advice);

// For a word that names no state. The error may suggest one of `others` too. If nothing is near, it gives
// `advice`, or without any the states that there are.
[[noreturn]] void failUnknownState(const Source& source, const Word& word, const StateNames& states,
                                   std::vector<std::string> others, std::string advice);

}  // namespace pbisim::language
