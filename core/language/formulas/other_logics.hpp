// Formulas of logics that pbisim does not have. Each gets one message that names it. None of these functions
// fails on a formula that can be read.
#pragma once

#include "core/language/text/scanner.hpp"
#include "core/model/plts.hpp"

namespace pbisim::language {

// Whether an operator of PCTL, CSL or CTL begins here, such as `P>=0.5 [`, `Pmax=? [` or `A [ G`.
bool seesPctl(Scanner scanner);
// What such a property is, and what to do with it.
extern const char* const kAboutPctl;
// Fails, at the rest of the statement, if one begins here.
void refusePctl(const Scanner& scanner);

// `scanner` stands after the `<` or `[` of a modality. Fails at a set of actions.
void refuseOtherModalities(const Scanner& scanner, std::string_view closing);

// For a word that is no variable, formula or label: fails if it is clear what it was meant as.
void refuseMisplacedWord(const Scanner& scanner, const Word& word, const Plts& model);

}  // namespace pbisim::language
