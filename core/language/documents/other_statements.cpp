#include "core/language/documents/other_statements.hpp"

#include "core/language/documents/other_questions.hpp"
#include "core/language/formulas/other_logics.hpp"

namespace pbisim::language {

namespace {

Range restOfStatement(const Scanner& scanner, const Word& first) {
  return {first.range.begin, scanner.atEnd() ? first.range.end : scanner.here() + scanner.rest().size()};
}

}  // namespace

void refuseOtherStatements(const Scanner& scanner, const Word& first) {
  refusePctl(Scanner(scanner.source(), restOfStatement(scanner, first)));
  if (const std::optional<std::string> question = questionMeantBy(first))
    scanner.fail(first.range, "a question begins with `?`", "? " + *question);
  if (scanner.sees("(") && scanner.touches() && scanner.holds("=")) {
    throw RecurringError(scanner.source().about(
        restOfStatement(scanner, first),
        "a definition takes no arguments; write a transition as `s -a-> 1/2 t + 1/2 u`, a distribution as "
        "`D = {t: 1/2, u: 1/2}`, and a label as `label s: win`"));
  }
  if (scanner.sees(".") || scanner.sees("+") || scanner.sees("|")) {
    scanner.fail(
        restOfStatement(scanner, first),
        "a process term needs a name, as in `P = a.b.0`; a question such as `P ~ Q` then uses the names");
  }
}

}  // namespace pbisim::language
