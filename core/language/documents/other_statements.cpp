#include "core/language/documents/other_statements.hpp"

#include "core/language/formulas/other_logics.hpp"

namespace pbisim::language {

namespace {

Range restOfStatement(const Scanner& scanner, const Word& first) {
  return {first.range.begin, scanner.atEnd() ? first.range.end : scanner.here() + scanner.rest().size()};
}

}  // namespace

void refuseQuestionInOtherWords(Scanner scanner, const Word& first, const std::string& mark) {
  refuseOtherRelations(scanner);
  const Source& source = scanner.source();
  const Range whole = restOfStatement(scanner, first);
  const auto offer = [&](const std::string& question) {
    scanner.fail(whole, "ask this as " + inBackticks("? " + question), mark + question);
  };
  if (scanner.take("|="))
    offer("sat " + std::string(scanner.rest()) + " at " + std::string(source.text(first.range)));
  if (!scanner.take("(")) return;
  const std::optional<Word> left = scanner.takeStateName();
  const std::optional<Word> right = scanner.take(",") ? scanner.takeStateName() : std::nullopt;
  if (!left || !right || !scanner.take(")") || !scanner.atEnd()) return;
  const std::string pair =
      " " + std::string(source.text(left->range)) + " " + std::string(source.text(right->range));
  if (first.is("strongeq") || first.is("bisim")) offer("bisim" + pair);
  if (first.is("sim")) offer("sim" + pair);
  if (first.is("d") || first.is("distance")) offer("distance" + pair);
  if (first.is("eq") || first.is("cong")) {
    scanner.fail(whole, "this asks for weak bisimilarity, which pbisim does not have; " +
                            inBackticks("? bisim" + pair) + " asks for the strong kind, where `tau` counts");
  }
}

void refuseOtherStatements(const Scanner& scanner, const Word& first) {
  refusePctl(Scanner(scanner.source(), restOfStatement(scanner, first)));
  refuseQuestionInOtherWords(scanner, first, "? ");
  if (const std::optional<std::string> question = questionMeantBy(first))
    scanner.fail(first.range, "a question begins with `?`", "? " + *question);
  if (first.is("hide")) {
    scanner.fail(restOfStatement(scanner, first),
                 "there is no `hide` statement; in a process, `P[tau/a]` turns the action `a` into `tau`");
  }
  if (scanner.sees("(") && scanner.holds("=")) {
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

std::optional<std::string> questionMeantBy(const Word& word) {
  // The question's own word comes first.
  static constexpr std::string_view kNames[]{
      " bisim bisimilar equivalent ",
      " sim similar ",
      " classes quotient lump lumping lumpable partition minimise minimize ",
      " sat satisfies check holds ",
      " lift ",
      " kantorovich wasserstein ",
      " approximants ",
      " characterise characterize ",
      " distance ",
      " distances ",
      " bisimulation ",
      " simulation ",
      " statemetric "};
  for (const std::string_view names : kNames) {
    if (!word.isQuoted && names.find(" " + word.text + " ") != std::string_view::npos)
      return std::string(names.substr(1, names.find(' ', 1) - 1));
  }
  return std::nullopt;
}

void refuseOtherRelations(const Scanner& scanner) {
  const auto seesOneOf = [&](std::initializer_list<std::string_view> signs) {
    return std::any_of(signs.begin(), signs.end(),
                       [&](std::string_view sign) { return scanner.rest().starts_with(sign); });
  };
  if (seesOneOf({"≈", "~~"})) {
    scanner.fail(scanner.ahead(),
                 "this sign means weak bisimilarity, which pbisim does not have; `s ~ t` asks for the strong "
                 "kind, where `tau` counts like any action");
  }
  if (seesOneOf({"≁", "!~", "/~"}))
    scanner.fail(scanner.ahead(), "ask `s ~ t`; if they are not bisimilar, the answer says so and why");
  if (seesOneOf({"≲", "≾", "≼", "⪯", "≺", "⊑", "≤", "<="}))
    scanner.fail(scanner.ahead(), "to ask whether t simulates s, write `? sim s t`");
}

}  // namespace pbisim::language
