// Models in which nothing can be observed, so that all states are bisimilar whatever the probabilities are.
#pragma once

#include "core/language/documents/document.hpp"

namespace pbisim::session {

// For such a model whose states have values: a condition that holds in some of them, such as `s=7`.
std::optional<std::string> conditionToObserve(const language::ModelWithDefinitions& defined);

// What to tell the user of such a model.
std::optional<std::string> caveatIfUnobservable(const language::ModelWithDefinitions& defined);

}  // namespace pbisim::session
