// `label s, t: win, shiny`, `label win = s | t` and `label win = x=1 & y>2`.
#pragma once

#include "core/language/documents/conditions.hpp"

namespace pbisim::language {

struct WrittenLabels {
  std::vector<Word> states;
  std::vector<std::string> labels;
  // In place of the states.
  std::optional<Condition> condition;
};

// Reads to the end of the statement.
WrittenLabels readLabels(const Document& document, Scanner scanner);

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
