// Texts that are valid, but probably mean something other than their author thinks. Each gets a caveat.
#pragma once

#include "core/language/documents/process_statements.hpp"

namespace pbisim::language {

// Where names first stand in the text.
struct FirstMentions {
  // For each state that a statement names.
  std::vector<Range> states;
  // The arrow of each action of a transition.
  std::map<std::string, Range> actions;
};

// For a document whose model has been built. `processes` is null if it has none.
void warnOfLookalikes(Document& document, const FirstMentions& mentions, const Processes* processes);

}  // namespace pbisim::language
