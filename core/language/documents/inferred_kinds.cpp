#include "core/language/documents/inferred_kinds.hpp"

#include <set>

#include "core/language/documents/definitions.hpp"
#include "core/language/documents/set_notation.hpp"
#include "core/language/text/action_name.hpp"
#include "core/language/text/numeral.hpp"

namespace pbisim::language {

namespace {

Scanner rightHandSide(Scanner scanner) {
  scanner.takeName();
  expectDefinedAs(scanner, "`=`");
  return scanner;
}

bool holdsAny(const Scanner& scanner, std::initializer_list<std::string_view> signs) {
  return std::any_of(signs.begin(), signs.end(), [&](std::string_view sign) { return scanner.holds(sign); });
}

// As in `1/2 7`, a weight and a numbered state.
bool hasAdjacentNumbers(Scanner scanner) {
  const auto seesDigit = [&] { return !scanner.atEnd() && isDigit(scanner.rest()[0]); };
  while (!scanner.atEnd()) {
    const bool isNumber = seesDigit() || !vulgarFraction(firstCharacter(scanner.rest()).code).isZero();
    scanner.skipWord();
    if (isNumber && seesDigit()) return true;
  }
  return false;
}

// `0` and `0 + 0` are processes, and so is `p.0` whatever `p` is.
bool isArithmetic(const Scanner& scanner, const std::set<std::string>& constants) try {
  const std::vector<Word> names = namesInExpression(scanner);
  const auto isConstant = [&](const Word& name) {
    return constants.contains(name.text) && !scanner.source().text().substr(name.range.end).starts_with('.');
  };
  return std::all_of(names.begin(), names.end(), isConstant) && !hasAdjacentNumbers(scanner) &&
         !holdsAny(scanner, {"[", "{", "|", "<", "true", "false"}) &&
         scanner.rest().find_first_not_of("0+() \t") != std::string_view::npos;
} catch (const InputError&) {
  return false;
}

bool seesPairOfStates(Scanner scanner) {
  scanner.take("{");
  return scanner.take("(") && scanner.takeStateName() && scanner.sees(",");
}

// A pair with a number after it.
bool seesDistances(Scanner scanner) {
  scanner.take("{");
  scanner.skipBracket();
  return !scanner.atEnd() && !scanner.sees(",") && !scanner.sees("}");
}

bool seesSetOfActions(Scanner scanner) {
  if (!scanner.take("{")) return false;
  while ((takeActionName(scanner) || scanner.take("...")) && scanner.take(",")) {
  }
  return scanner.take("}") && scanner.atEnd();
}

bool seesRows(const Scanner& scanner) {
  Scanner after = scanner;
  after.skipBracket();
  return scanner.sees("[") && after.atEnd() && !holdsAny(scanner, {":", "|->", "->"});
}

// No process has a `<`, and one begins with `[` only as a weighted sum.
bool seesModalFormula(Scanner scanner) {
  if (scanner.holds("<")) return true;
  while (scanner.take("(") || scanner.take("!")) {
  }
  if (scanner.takeKeyword("true") || scanner.takeKeyword("false")) return !scanner.sees(".");
  if (scanner.takeKeyword("mu") || scanner.takeKeyword("nu")) return !scanner.sees(".") && scanner.holds("[");
  return scanner.sees("[") && !holdsAny(scanner, {"+", ":", "|->", "->"});
}

bool seesSumOfStates(Scanner scanner, const Constants& constants) {
  const WrittenSum sum = readBranches(scanner, constants);
  const Range first = sum.branches[0].weight.range;
  return sum.form != WrittenSum::Form::Sum || first.begin < first.end;
}

// `hasStates` tells a document about states and transitions from one about processes.
std::string_view kindOfDefinition(const Scanner& scanner, const Constants& constants, bool hasStates) try {
  if (seesTuple(scanner)) return "";
  if (seesPartition(scanner)) return "rel";
  if (seesPairOfStates(scanner)) return seesDistances(scanner) ? "metric" : "rel";
  if (seesSetOfActions(scanner)) return "set";
  if (seesRows(scanner)) return "matrix";
  if (seesModalFormula(scanner)) return "formula";
  return hasStates && seesSumOfStates(scanner, constants) ? "dist" : "proc";
} catch (const RecurringError&) {
  // A constant is missing, which is as much as either reader will say.
  return "dist";
} catch (const InputError&) {
  return "proc";
}

}  // namespace

void inferConstants(std::vector<Statement>& statements, const Constants& inherited) {
  std::set<std::string> constants(inherited.names().begin(), inherited.names().end());
  const auto addNames = [&](Scanner scanner) {
    for (; !scanner.atEnd(); scanner.skipWord()) {
      Scanner next = scanner;
      const std::optional<Word> name = next.takeName();
      if (name && (next.sees("=") || next.sees(":="))) constants.insert(name->text);
    }
  };
  for (const std::string_view word : {"const", "="}) {
    for (Statement& statement : statements) {
      if (statement.word != word) continue;
      if (word == "=" && !isArithmetic(rightHandSide(statement.scanner), constants)) continue;
      statement.word = "const";
      try {
        addNames(statement.scanner);
      } catch (const InputError&) {
        // The statement's reader meets the same fault, and reports it.
      }
    }
  }
}

void inferOtherKinds(std::vector<Statement>& statements, const Document& document) {
  const auto declaresStates = [](const Statement& statement) {
    return statement.word.empty() || statement.word == "state" || statement.word == "matrix";
  };
  const bool hasStates =
      document.options.base != nullptr || std::any_of(statements.begin(), statements.end(), declaresStates);
  for (Statement& statement : statements) {
    if (statement.word == "=")
      statement.word = kindOfDefinition(rightHandSide(statement.scanner), document.constants, hasStates);
  }
}

}  // namespace pbisim::language
