// A PRISM program that is ready to be explored: its names are resolved, its types checked, its renamed
// modules written out, and its constants replaced by their values.
#pragma once

#include "core/language/documents/given_constants.hpp"
#include "core/language/expressions/state_values.hpp"
#include "core/programs/syntax.hpp"

namespace pbisim::programs {

// The commands of one module that have one action.
struct CommandGroup {
  Index module;
  std::string action;
  // Places in `Program::commands`.
  std::vector<Index> commands;
};

// A way for modules to move: one command of each group, all at once. With one group, a module moves alone.
struct Synchronisation {
  // As it is seen from outside. Empty for the unnamed action.
  std::string action;
  std::vector<Index> groups;
};

struct Program {
  bool isChain = false;
  // The globals come first, and then each module's variables.
  language::Scope scope;
  Index globalCount = 0;
  std::vector<std::string> moduleNames;
  std::vector<Command> commands;
  std::vector<CommandGroup> groups;
  std::vector<Synchronisation> synchronisations;
  std::vector<Definition> labels;
  // If there is no condition, the one initial state has these values.
  ExpressionPtr initialCondition;
  std::vector<Whole> initialValues;
  // Where it is written.
  Range initialRange;
};

// `[0..3]`, between backticks.
std::string rangeOf(const language::Variable& variable);

// `given` must have a value for each constant that is left open. Throws an InputError at the first fault.
Program resolveProgram(const language::Source& source, const ProgramSyntax& syntax,
                       const language::GivenConstants& given);

}  // namespace pbisim::programs
