#include "core/language/documents/short_questions.hpp"

#include "core/language/text/characters.hpp"

namespace pbisim::language {

namespace {

// `(a)`, `(ii)`, `2)` or `2.`
bool takeItemMark(Scanner& scanner) {
  constexpr std::size_t kLongest = 3;
  Scanner ahead = scanner;
  ahead.take("(");
  const std::optional<Word> mark = ahead.takeName();
  if (!mark || mark->text.size() > kLongest) return false;
  if (!(ahead.take(")") || (isDigit(mark->text[0]) && ahead.take("."))) || ahead.touches()) return false;
  scanner = ahead;
  return true;
}

bool takeOpeningVerb(Scanner& scanner) {
  constexpr std::string_view kVerbs =
      " is are does do show prove check verify decide determine compute calculate find give construct what "
      "which ";
  Scanner ahead = scanner;
  const std::optional<Word> verb = ahead.takeName();
  if (!verb || verb->isQuoted) return false;
  std::string lowered = verb->text;
  lowered[0] = static_cast<char>(lowered[0] | ' ');
  if (kVerbs.find(" " + lowered + " ") == std::string_view::npos || ahead.touches()) return false;
  if (!Scanner(ahead).takeName() && !ahead.sees("(") && !ahead.rest().starts_with("⟦")) return false;
  scanner = ahead;
  return true;
}

}  // namespace

std::optional<ShortQuestion> infixQuestionAt(const Scanner& scanner) {
  if (scanner.sees("~") || scanner.rest().starts_with(kWeakSign)) return ShortQuestion{"bisim", true};
  return scanner.sees("|=") ? std::optional(ShortQuestion{"sat", true}) : std::nullopt;
}

std::optional<ShortQuestion> shortQuestionAt(Scanner scanner) {
  scanner.listStatesIn(nullptr);
  const std::optional<Word> first = scanner.takeStateName();
  if (!first) return std::nullopt;
  if (const std::optional<ShortQuestion> infix = infixQuestionAt(scanner)) return infix;
  if (!seesArgumentPair(scanner)) return std::nullopt;
  if (first->is("bisim") || first->is("strongeq")) return ShortQuestion{"bisim"};
  if (first->is("d") || first->is("distance")) return ShortQuestion{"distance"};
  return first->is("sim") ? std::optional(ShortQuestion{"sim"}) : std::nullopt;
}

bool seesArgumentPair(Scanner scanner) {
  scanner.listStatesIn(nullptr);
  if (!scanner.take("(") || !scanner.takeStateName() || !scanner.take(",") || !scanner.takeStateName())
    return false;
  return scanner.take(")") && (!scanner.take("=") || scanner.sees("?"));
}

bool takeLeadIn(Scanner& scanner) {
  Scanner ahead = scanner;
  const bool isItem = takeItemMark(ahead);
  if (!takeOpeningVerb(ahead) && !(isItem && shortQuestionAt(ahead))) return false;
  for (const std::string_view word : {"is", "that", "whether", "if"}) {
    if (!shortQuestionAt(ahead)) ahead.takeKeyword(word);
  }
  scanner = ahead;
  return true;
}

void takeLeadOut(Scanner& scanner) {
  if (!scanner.takeKeyword("hold")) scanner.takeKeyword("holds");
  if (!scanner.take("?")) scanner.take(".");
}

}  // namespace pbisim::language
