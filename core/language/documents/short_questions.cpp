#include "core/language/documents/short_questions.hpp"

#include "core/language/text/characters.hpp"

namespace pbisim::language {

namespace {

struct OtherSign {
  // Each with a space after it.
  std::string_view spellings;
  const char* message;
  // The sign to offer in its place.
  const char* fix = nullptr;
};

// Moves past the sign, if it is one of these.
const OtherSign* takeOtherSign(Scanner& scanner) {
  static constexpr OtherSign kSigns[]{
      {"≈ ~~ ",
       "this sign means weak bisimilarity, which pbisim does not have; `s ~ t` asks for the strong kind, "
       "where "
       "`tau` counts like any action"},
      {"≡ ≃ ≅ ↔ ⇔ <-> == ", "books give this sign several meanings; `s ~ t` asks for strong bisimilarity",
       "~"},
      {"≁ ≢ !~ /~ ", "ask `s ~ t`; if they are not bisimilar, the answer says so and why", "~"},
      {"⊭ ", "ask `s ⊨ φ`; if the formula does not hold, the answer says so and why", "⊨"},
      {"≲ ≾ ≼ ⪯ ≺ ⊑ ≤ ", "to ask whether t simulates s, write `? sim s t`"}};
  for (const OtherSign& sign : kSigns) {
    for (std::string_view rest = sign.spellings; !rest.empty(); rest.remove_prefix(rest.find(' ') + 1)) {
      if (scanner.takeText(rest.substr(0, rest.find(' ')))) return &sign;
    }
  }
  // `P<=0.5 [ F goal ]` is PCTL.
  if (!scanner.sees("<=") || scanner.holds("[") || scanner.holds("(")) return nullptr;
  scanner.take("<=");
  return std::end(kSigns) - 1;
}

// Moves past the `_M` of `s ∼_M t`. In `s ~_t`, that is a state.
bool takeIndexOfSign(Scanner& scanner) {
  Scanner ahead = scanner;
  const char32_t first = firstCharacter(ahead.rest()).code;
  const bool isLowered = (first >= U'₀' && first <= U'ₜ') || (first >= U'ᵢ' && first <= U'ᵪ');
  if (!ahead.touches() || (first != '_' && !isLowered)) return false;
  ahead.skipWord();
  if (ahead.sees("{")) ahead.skipBracket();
  if (!Scanner(ahead).takeStateName()) return false;
  scanner = ahead;
  return true;
}

// `(s, t)`, and nothing after it but perhaps `= ?`.
bool seesArgumentPair(Scanner scanner) {
  if (!scanner.take("(") || !scanner.takeStateName() || !scanner.take(",") || !scanner.takeStateName())
    return false;
  return scanner.take(")") && (!scanner.take("=") || scanner.sees("?"));
}

bool isWeakCall(const Word& word, const Scanner& after) {
  return (word.is("eq") || word.is("cong")) && seesArgumentPair(after);
}

bool takeOneOf(Scanner& scanner, std::initializer_list<std::string_view> words) {
  return std::any_of(words.begin(), words.end(),
                     [&](std::string_view word) { return scanner.takeKeyword(word); });
}

// The question in `Is R a bisimulation?` or `Show that s ~ t`, or nothing.
std::string questionInSentence(Scanner scanner) {
  if (!takeOneOf(scanner, {"is", "Is", "are", "Are", "does", "Does", "show", "Show", "prove", "Prove",
                           "check", "Check", "decide", "Decide", "compute", "Compute"}))
    return "";
  takeOneOf(scanner, {"that", "whether", "if"});
  if (shortQuestionAt(scanner))
    return std::string(trimmed(scanner.rest().substr(0, scanner.rest().find_last_not_of("?.") + 1)));
  const auto takeName = [&] {
    const std::optional<Word> name = scanner.takeStateName();
    return name ? " " + std::string(scanner.source().text(name->range)) : "";
  };
  std::string names = takeName();
  const bool isPair = scanner.takeKeyword("and");
  if (isPair) names += takeName();
  while (takeOneOf(scanner, {"is", "are", "a", "strong", "strongly", "probabilistic", "probabilistically"})) {
  }
  for (const std::string word : {"bisimilar", "bisimulation", "simulation", "lumpable"}) {
    if (isPair != (word == "bisimilar") || !scanner.takeKeyword(word)) continue;
    if (!scanner.take("?")) scanner.take(".");
    return scanner.atEnd() ? questionMeantBy({word}).value_or("") + names : "";
  }
  return "";
}

// A question that begins with another word for one.
void refuseOtherWords(const Scanner& scanner, const Word& first) {
  if (shortQuestionAt(scanner)) return;
  if (const std::string question = questionInSentence(scanner); !question.empty()) {
    const bool isMarked = trimmed(scanner.source().text({0, scanner.here()})).ends_with('?');
    scanner.fail(scanner.source().rangeOf(scanner.rest()), "ask this as " + inBackticks("? " + question),
                 (isMarked ? "" : "? ") + question);
  }
  if (const std::optional<std::string> meant = questionMeantBy(first)) {
    scanner.fail(first.range,
                 "no question " + inBackticks(first.text) + "; did you mean " + inBackticks(*meant) + "?",
                 *meant);
  }
}

}  // namespace

std::optional<ShortQuestion> shortQuestionAt(Scanner scanner) {
  scanner.listStatesIn(nullptr);
  const std::optional<Word> first = scanner.takeStateName();
  if (!first) return std::nullopt;
  if (scanner.sees("~")) return ShortQuestion{"bisim", true};
  if (scanner.sees("|=")) return ShortQuestion{"sat", true};
  if (!seesArgumentPair(scanner)) return std::nullopt;
  if (first->is("bisim") || first->is("strongeq")) return ShortQuestion{"bisim"};
  if (first->is("d") || first->is("distance")) return ShortQuestion{"distance"};
  return first->is("sim") ? std::optional(ShortQuestion{"sim"}) : std::nullopt;
}

bool seesQuestion(Scanner scanner) {
  scanner.listStatesIn(nullptr);
  if (shortQuestionAt(scanner) || !questionInSentence(scanner).empty()) return true;
  const std::optional<Word> first = scanner.takeStateName();
  return first && !scanner.sees("-") && (isWeakCall(*first, scanner) || takeOtherSign(scanner) != nullptr);
}

void refuseOtherQuestions(Scanner scanner) {
  scanner.listStatesIn(nullptr);
  const Scanner start = scanner;
  const std::optional<Word> first = scanner.takeStateName();
  // In `? sat ~goal`, the first word is no state.
  if (!first || questionMeantBy(*first) == first->text) return;
  if (isWeakCall(*first, scanner)) {
    scanner.fail(
        first->range,
        "this asks for weak bisimilarity, which pbisim does not have; `strongeq` asks for the strong "
        "kind, where `tau` counts like any action");
  }
  const std::size_t begin = scanner.here();
  if (const OtherSign* sign = takeOtherSign(scanner)) {
    takeIndexOfSign(scanner);
    scanner.fail(scanner.since(begin), sign->message,
                 sign->fix == nullptr ? std::nullopt : std::optional<std::string>(sign->fix));
  }
  refuseOtherWords(start, *first);
  if (!scanner.take("~") || !takeIndexOfSign(scanner)) return;
  scanner.fail(scanner.since(begin),
               "books give an index on `∼` several meanings; `s ~ t` asks for strong bisimilarity, where one "
               "transition matches another, and `? approximants` lists ∼₀, ∼₁, …",
               "~");
}

std::optional<std::string> questionMeantBy(const Word& word) {
  // The question's own word comes first.
  static constexpr std::string_view kNames[]{" bisim bisimilar equivalent ",
                                             " sim similar ",
                                             " classes quotient lump lumping partition minimise minimize ",
                                             " sat satisfies check holds ",
                                             " lift ",
                                             " kantorovich wasserstein ",
                                             " approximants ",
                                             " characterise characterize ",
                                             " distance ",
                                             " distances ",
                                             " bisimulation lumpable ",
                                             " simulation ",
                                             " statemetric "};
  for (const std::string_view names : kNames) {
    if (!word.isQuoted && names.find(" " + word.text + " ") != std::string_view::npos)
      return std::string(names.substr(1, names.find(' ', 1) - 1));
  }
  return std::nullopt;
}

}  // namespace pbisim::language
