#include "core/language/documents/arrows.hpp"

#include "core/language/documents/other_statements.hpp"
#include "core/language/documents/statements.hpp"
#include "core/language/text/action_name.hpp"
#include "core/language/text/suggestion.hpp"

namespace pbisim::language {

namespace {

[[noreturn]] void failWithoutArrow(const Scanner& scanner, const Word& first) {
  if (!scanner.holds("->")) {
    refuseOtherStatements(scanner, first);
    if (const auto meant = nearestTo(first.text, {kStatementWords.begin(), kStatementWords.end()})) {
      scanner.fail(first.range,
                   "no statement begins with " + inBackticks(first.text) + "; did you mean " +
                       inBackticks(*meant) + "?",
                   meant);
    }
  }
  if (Scanner ahead = scanner;
      !scanner.holds("->") && (ahead.takeName() || ahead.take("(")) && !ahead.atEnd()) {
    scanner.fail(scanner.ahead(), "expected an arrow such as `-a->` after the state " +
                                      inBackticks(first.text) +
                                      "; if this line is a heading or a remark, put `#` before it");
  }
  scanner.expected("an arrow such as `-a->` after the state " + inBackticks(first.text));
}

}  // namespace

std::string readArrow(Scanner& scanner, const Word& from) {
  const std::size_t begin = scanner.here();
  const bool isTyped = scanner.rest().starts_with("->");
  // A slide turns `-->` into one arrow, or into one long dash and `>`.
  if (scanner.take("->")) {
    if (!isTyped) return "";
    scanner.fail(scanner.since(begin), "an arrow names its action, as in `-a->`, or is `-->` for none",
                 "-->");
  }
  if (!scanner.take("-")) failWithoutArrow(scanner, from);
  if (scanner.take("->") || scanner.take("-->")) return "";
  scanner.take("-");
  const Scanner atAction = scanner;
  const std::optional<Word> action = takeActionName(scanner);
  if (action && (scanner.take("->") || scanner.take("-->"))) return action->text;

  const std::string_view line = atAction.rest().substr(0, atAction.rest().find('\n'));
  const std::size_t length = line.find("->");
  if (length == std::string_view::npos || (action && action->isQuoted))
    scanner.expected(action ? "`->` after the action" : "an action, as in `-a->`");
  const std::string mended = quoted(line.substr(0, length));
  scanner.fail({atAction.here(), atAction.here() + length},
               "an action with spaces or signs needs quotes: write " + inBackticks(mended), mended);
}

}  // namespace pbisim::language
