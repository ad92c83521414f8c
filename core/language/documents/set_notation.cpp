#include "core/language/documents/set_notation.hpp"

#include "core/language/text/action_name.hpp"
#include "core/language/text/characters.hpp"

namespace pbisim::language {

namespace {

std::string spellingOf(const Scanner& scanner, const Word& word) {
  return std::string(scanner.source().text(word.range));
}

// `L(s) = L(t) = {a, b}`
std::optional<std::string> labellingAt(Scanner scanner) {
  std::string states, labels;
  while (const std::optional<Application> applied = takeApplication(scanner)) {
    if (applied->arguments.size() != 1 ||
        !applied->function.isOneOf({"L", "l", "ℓ", "λ", "V", "lab", "label", "labels"}))
      return std::nullopt;
    states += (states.empty() ? "" : ", ") + spellingOf(scanner, applied->arguments[0]);
  }
  if (scanner.take("{")) {
    while (const std::optional<Word> label = scanner.takeName()) {
      labels += (labels.empty() ? ": " : ", ") + spellingOf(scanner, *label);
      if (!scanner.take(",")) break;
    }
    if (!scanner.take("}")) return std::nullopt;
  } else if (!scanner.takeText("∅") && !scanner.takeText("Ø")) {
    const std::optional<Word> label = scanner.takeName();
    if (!label || isDigit(scanner.source().text(label->range)[0])) return std::nullopt;
    labels = ": " + spellingOf(scanner, *label);
  }
  if (states.empty() || !scanner.atEnd()) return std::nullopt;
  return (labels.empty() ? "state " : "label ") + states + labels;
}

// `{(s, a, t), (t, b, μ)}`, or the pairs `{(s, t)}` of an action that is `given`.
std::optional<std::string> transitionsAt(Scanner scanner, const std::optional<Word>& given = std::nullopt) {
  std::string lines;
  if (!scanner.take("{")) return std::nullopt;
  do {
    const std::optional<Word> from = scanner.take("(") ? scanner.takeStateName() : std::nullopt;
    const std::optional<Word> action = !given && scanner.take(",") ? takeActionName(scanner) : given;
    if (!from || !action || !scanner.take(",")) return std::nullopt;
    const std::size_t target = scanner.here();
    while (!scanner.atEnd() && !scanner.sees(")") && !scanner.sees(",")) scanner.skipBracket();
    lines += (lines.empty() ? "" : "\n") + spellingOf(scanner, *from) + " -" + spellingOf(scanner, *action) +
             "-> ";
    lines += scanner.source().text(scanner.since(target));
    if (!scanner.take(")")) return std::nullopt;
  } while (scanner.take(","));
  return scanner.take("}") && scanner.atEnd() ? std::optional(lines) : std::nullopt;
}

}  // namespace

std::optional<Application> takeApplication(Scanner& scanner) {
  Scanner ahead = scanner;
  const std::optional<Word> function = ahead.takeName();
  if (!function || !ahead.take("(")) return std::nullopt;
  Application applied{*function};
  bool isConditional = false;
  do {
    const bool isBraced = ahead.take("{");
    const std::optional<Word> argument = ahead.takeStateName();
    if (!argument || (isBraced && !ahead.take("}"))) return std::nullopt;
    applied.arguments.push_back(*argument);
    isConditional = isConditional || (applied.arguments.size() == 1 && ahead.sees("|"));
    // `P(s, a)(t)` is `P(s, a, t)`.
  } while (ahead.take(",") || ahead.take("|") || ahead.take(")("));
  if (!ahead.take(")") || !ahead.take("=")) return std::nullopt;
  if (isConditional)
    std::rotate(applied.arguments.begin(), applied.arguments.begin() + 1, applied.arguments.end());
  // `τ_a(s, {t})` is `τ(s, a, t)`.
  const std::size_t index = scanner.source().text(function->range).find('_');
  if (applied.arguments.size() == 2 && index != std::string_view::npos && !function->isQuoted &&
      !function->text.starts_with("d_")) {
    const Range action{function->range.begin + index + 1, function->range.end};
    applied.arguments.insert(applied.arguments.begin() + 1,
                             {std::string(scanner.source().text(action)), action});
  }
  scanner = ahead;
  return applied;
}

bool seesTuple(Scanner scanner) {
  scanner.take("{");
  if (!scanner.take("(") && !scanner.take("<")) return false;
  int commas = 0;
  for (; !scanner.atEnd() && !scanner.sees(")") && commas < 2; scanner.skipBracket()) {
    if (scanner.sees(",")) ++commas;
  }
  return commas == 2;
}

std::optional<std::string> plainLinesFor(Scanner statement) try {
  statement.listStatesIn(nullptr);
  if (std::optional<std::string> labelling = labellingAt(statement)) return labelling;
  const std::string text(statement.rest());
  std::optional<std::string> comment =
      text.find('\n') == std::string::npos ? std::optional("# " + text) : std::nullopt;
  if (statement.take("-") && !statement.sees(">")) {
    statement.take("-");
    const std::optional<Word> action = takeActionName(statement);
    return action && statement.take("->") && statement.take("=") ? transitionsAt(statement, action)
                                                                 : std::nullopt;
  }
  if (const std::optional<Application> part = takeApplication(statement)) {
    if (part->function.isOneOf({"states", "start", "acts", "actions"})) return comment;
    return seesTuple(statement) ? transitionsAt(statement) : std::nullopt;
  }
  if (!statement.takeName() && !statement.take("->")) statement.take(">");
  if (!statement.take("=") || !seesTuple(statement)) return std::nullopt;
  return statement.sees("{") ? transitionsAt(statement) : comment;
} catch (const InputError&) {
  return std::nullopt;
}

}  // namespace pbisim::language
