#include "core/language/formulas/other_logics.hpp"

#include "core/language/text/action_name.hpp"

namespace pbisim::language {

namespace {

bool takeAnyKeyword(Scanner& scanner, std::initializer_list<std::string_view> keywords) {
  return std::any_of(keywords.begin(), keywords.end(),
                     [&](std::string_view keyword) { return scanner.takeKeyword(keyword); });
}

}  // namespace

const char* const kAboutPctl =
    "this is PCTL, a logic of whole paths, which pbisim does not check. Its own logic bounds one move at a "
    "time: `<>_0.5 goal` says that the next state is a goal with probability at least 0.5. For paths, export "
    "the model or its quotient, and use PRISM or Storm";

bool seesPctl(Scanner scanner) {
  if (std::u32string_view(U"AEPRSfℙ").find(firstCharacter(scanner.rest()).code) == std::u32string_view::npos)
    return false;
  if (takeAnyKeyword(scanner, {"A", "E"}))
    return scanner.take("[") && takeAnyKeyword(scanner, {"F", "G", "X"});
  if (scanner.takeKeyword("filter")) return scanner.sees("(");
  // `Pr(s ⊨ ◇goal)`
  if (Scanner ahead = scanner;
      takeAnyKeyword(ahead, {"Pr", "P"}) && ahead.sees("(") && (ahead.holds("|=") || !ahead.holds("=")))
    return true;
  if (!takeAnyKeyword(scanner, {"P", "Pr", "Pmin", "Pmax", "P_", "R", "Rmin", "Rmax", "S"})) return false;
  // The name of a reward, or a bound as a subscript.
  if (scanner.take("{"))
    return scanner.sees("\"") || scanner.sees(">") || scanner.sees(">=") || scanner.sees("<") ||
           scanner.sees("<=");
  if (scanner.take("="))
    return scanner.sees("?") || (scanner.takeNumber() && scanner.take("[") && !scanner.holds("/"));
  if (scanner.take(">=") || scanner.take("<=")) return scanner.holds("[") || scanner.holds("(");
  return (scanner.take(">") || scanner.take("<")) && scanner.takeNumber() &&
         (scanner.sees("[") || scanner.sees("("));
}

void refusePctl(const Scanner& scanner) {
  if (seesPctl(scanner))
    throw RecurringError(scanner.source().about(scanner.source().rangeOf(scanner.rest()), kAboutPctl));
}

void refuseOtherModalities(const Scanner& scanner, std::string_view closing) {
  Scanner ahead = scanner;
  const bool isAny = ahead.take("-") && ahead.sees(closing);
  if (isAny || (takeActionName(ahead) && ahead.sees(","))) {
    scanner.fail(scanner.ahead(), std::string("a modality takes one action; for several, write ") +
                                      (closing[0] == '>' ? "`<a>φ | <b>φ`" : "`[a]φ & [b]φ`"));
  }
}

void refuseMisplacedWord(const Scanner& scanner, const Word& word, const Plts& model) {
  const std::string& text = word.text;
  if (isDigit(text[0]))
    scanner.fail(word.range, "weights stand in braces after an action, as in `<a>{1/2 <b>true + 1/2 true}`");
  if (text == "T") scanner.fail(word.range, "`T` is unbound; did you mean `true`?", "true");
  for (const char* path : {"F", "G", "X", "AF", "AG", "AX", "EF", "EG", "EX"}) {
    Scanner next = scanner;
    if (text != path || takeAnyKeyword(next, {"at", "in", "and", "or"})) continue;
    if (next.sees("(") || next.takeName()) {
      scanner.fail(word.range,
                   inBackticks(text) +
                       " is an operator of PCTL or LTL, which pbisim does not check; its own logic "
                       "has `<a>` for one move, and `mu` and `nu` for many");
    }
  }
  if (model.actionNames().find(text) != kNone) {
    scanner.fail(word.range, inBackticks(text) + " is unbound; the action goes in angle brackets, as in " +
                                 inBackticks("<" + text + ">true"));
  }
  if (model.stateNames().find(text) != kNone) {
    scanner.fail(word.range, inBackticks(text) + " is unbound; the state comes after the formula, as in " +
                                 inBackticks("? sat <a>true at " + text));
  }
}

}  // namespace pbisim::language
