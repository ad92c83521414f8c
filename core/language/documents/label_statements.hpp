// `label s, t: win, shiny` and `label win = s | t`.
#pragma once

#include "core/language/documents/document.hpp"

namespace pbisim::language {

struct WrittenLabels {
  std::vector<Word> states;
  std::vector<std::string> labels;
};

// Reads to the end of the statement.
WrittenLabels readLabels(Scanner scanner);

// The states that a label is given to. In two models side by side, a name without `left.` or `right.` means
// that state in both.
std::vector<StateId> labelledStates(const Document& document, const Source& source,
                                    const std::vector<Word>& words, const StateNames& names);

// Adds labels to a model that has been built: those of these statements, and those of the document's options.
// They count whichever labels the options select.
void addLabels(Document& document, const std::vector<Statement>& statements);

// The name in such an option.
std::string nameOfAddedLabel(const std::string& option);

}  // namespace pbisim::language
