// A PRISM program as it is written.
#pragma once

#include "core/language/expressions/expression.hpp"
#include "core/language/text/scanner.hpp"

namespace pbisim::programs {

using language::ExpressionPtr;
using language::Range;
using language::ValueType;
using language::Whole;
using language::Word;

// A constant, a formula or a label.
struct Definition {
  Word name;
  // Null for a constant that is left open.
  ExpressionPtr value;
  // Of a constant.
  ValueType type = ValueType::Int;
};

struct Declaration {
  Word name;
  ValueType type = ValueType::Int;
  // Each is null if it is not written.
  ExpressionPtr low, high, initial;
};

// `(x'=value)`
struct Assignment {
  Word name;
  ExpressionPtr value;
  Range range;
  // Its number, once the program is resolved.
  Index variable = kNone;
};

struct Update {
  ExpressionPtr probability;
  std::vector<Assignment> assignments;
  // Of the probability.
  Range range;
};

// `[action] guard -> p : update + q : update;`
struct Command {
  std::string action;
  ExpressionPtr guard;
  std::vector<Update> updates;
  // Of the updates.
  Range range;
};

// Each old name with its new one.
using Renaming = std::vector<std::pair<Word, Word>>;

struct Module {
  Word name;
  std::vector<Declaration> variables;
  std::vector<Command> commands;
  // For a renamed copy of another module, which has no variables or commands written in it.
  std::optional<Word> base;
  Renaming renaming;
};

// A term of `system … endsystem`, in postfix order: each operator follows its operands.
struct SystemPart {
  enum class Kind {
    Module,
    // `"name"`
    Reference,
    // `||`, `|||` and `|[a, b]|`
    Parallel,
    Interleave,
    Synchronise,
    // `/ {a, b}` and `{a <- b}`
    Hide,
    Rename
  };

  Kind kind;
  // The name of a module or a system, or else the operator.
  Word word;
  std::vector<Word> actions;
  Renaming renaming;
};

struct System {
  // Empty text if it has none.
  Word name;
  std::vector<SystemPart> parts;
};

struct ProgramSyntax {
  bool isChain = false;
  std::vector<Definition> constants, formulas, labels;
  std::vector<Declaration> globals;
  std::vector<Module> modules;
  // `init … endinit`, or null.
  ExpressionPtr initial;
  std::vector<System> systems;
  // The first `rewards`.
  std::optional<Range> rewards;
};

}  // namespace pbisim::programs
