// The model that a program stands for. It is the one that PRISM exports:
//
// - States are numbered in the order of their values.
// - In a chain, the choices of a state are equally likely, and have the unnamed action.
// - A state without a choice gets a loop and the label `deadlock`.
// - The initial states are equally likely.
#pragma once

#include "core/language/documents/document.hpp"
#include "core/model/progress.hpp"
#include "core/programs/program.hpp"

namespace pbisim::programs {

// Throws an InputError at a fault in a state that is reached, and past the limits.
language::ModelWithDefinitions modelOf(const language::Source& source, const Program& program,
                                       const Observables& observables, bool namesStatesByValues,
                                       const Progress& progress);

}  // namespace pbisim::programs
