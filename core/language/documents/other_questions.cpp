#include "core/language/documents/other_questions.hpp"

#include "core/language/documents/short_questions.hpp"
#include "core/language/formulas/other_logics.hpp"
#include "core/language/text/characters.hpp"
#include "core/model/variant.hpp"

namespace pbisim::language {

namespace {

constexpr const char* kAboutVariants =
    "Add `combined` after the two names if a mixture may answer a transition, or `weak` if silent steps may "
    "too";

constexpr const char* kAboutQuotient =
    "`? classes` lists the classes of bisimilar states. For the quotient as a model, use Export in the page, "
    "or the "
    "command `pbisim minimise`";

struct OtherSign {
  // Each with a space after it.
  std::string_view spellings;
  const char* advice;
  // The sign to offer in its place.
  const char* fix = nullptr;
  // Whether the book may mean a combined or weak relation.
  bool mayBeWeaker = true;
};

// Moves past the sign, if it is one of these.
const OtherSign* takeOtherSign(Scanner& scanner) {
  static constexpr OtherSign kSigns[]{
      {"~~ ", "`s ≈ t` or `? bisim s t weak` asks for weak bisimilarity", "≈", false},
      {"≉ ", "ask `s ≈ t`; if they are not weakly bisimilar, the answer says so and why", "≈", false},
      {"≡ ≃ ≅ ↔ ⇔ <-> == ", "books give this sign several meanings; `s ~ t` asks for bisimilarity", "~"},
      {"≁ ≢ !~ /~ ", "ask `s ~ t`; if they are not bisimilar, the answer says so and why", "~", false},
      {"⊭ ", "ask `s ⊨ φ`; if the formula does not hold, the answer says so and why", "⊨", false},
      {"≲ ≾ ≼ ⪯ ≺ ⊑ ≤ ", "books give this sign several meanings; `? sim s t` asks whether t simulates s"}};
  for (const OtherSign& sign : kSigns) {
    for (std::string_view rest = sign.spellings; !rest.empty(); rest.remove_prefix(rest.find(' ') + 1)) {
      if (scanner.takeText(rest.substr(0, rest.find(' ')))) return &sign;
    }
  }
  return scanner.take("<=") ? std::end(kSigns) - 1 : nullptr;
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

void refuseOtherSigns(Scanner scanner) {
  const std::size_t begin = scanner.here();
  if (const OtherSign* sign = takeOtherSign(scanner)) {
    takeIndexOfSign(scanner);
    scanner.fail(scanner.since(begin),
                 sign->advice + (sign->mayBeWeaker ? std::string(". ") + kAboutVariants : ""),
                 sign->fix == nullptr ? std::nullopt : std::optional<std::string>(sign->fix));
  }
  if (Scanner weak = scanner; weak.takeText(kWeakSign) && takeIndexOfSign(weak)) {
    weak.fail(weak.since(begin),
              "books give an index on `≈` several meanings, such as branching bisimilarity, which pbisim "
              "does not have; "
              "`s ≈ t` asks for weak bisimilarity");
  }
  if (!scanner.take("~") || !takeIndexOfSign(scanner)) return;
  scanner.fail(scanner.since(begin),
               std::string("books give an index on `∼` several meanings; `s ~ t` asks for bisimilarity, and "
                           "`? approximants` for ∼₀, ∼₁, …. ") +
                   kAboutVariants,
               "~");
}

// Stands at the first sign of a relation that is outside brackets. In a term, `~a` is a complement.
std::optional<Scanner> atSignOfRelation(Scanner scanner) {
  bool followsOperand = false;
  for (; !scanner.atEnd() && !scanner.sees("->") && !scanner.sees("="); scanner.skipBracket()) {
    Scanner sign = scanner;
    if (followsOperand && (sign.sees("~") || sign.rest().starts_with(kWeakSign) || sign.sees("|=") ||
                           takeOtherSign(sign) != nullptr))
      return scanner;
    followsOperand = std::string_view(".+|\\/-").find(scanner.rest()[0]) == std::string_view::npos;
  }
  return followsOperand && scanner.sees("==") ? std::optional(scanner) : std::nullopt;
}

// The rest, without the words that end an exercise.
std::string withoutLeadOut(Scanner scanner) {
  const std::size_t begin = scanner.here();
  while (true) {
    Scanner end = scanner;
    takeLeadOut(end);
    if (end.atEnd()) return std::string(scanner.source().text(scanner.since(begin)));
    scanner.skipWord();
  }
}

// A sentence has them, and a process term has none.
bool hasAdjacentNames(Scanner scanner) {
  while (!scanner.atEnd()) {
    const std::optional<Word> name = scanner.takeName();
    if (!name) scanner.skipBracket();
    if (name && !name->text.empty() && !isDigit(name->text[0]) && !name->text.starts_with('_') &&
        scanner.takeName())
      return true;
  }
  return false;
}

class QuestionRefuser {
 public:
  explicit QuestionRefuser(Scanner scanner)
      : whole_(scanner.source().rangeOf(scanner.rest())), scanner_(scanner) {
    scanner_.listStatesIn(nullptr);
    isSentence_ = takeLeadIn(scanner_);
  }

  void refuse() const {
    Scanner after = scanner_;
    const std::optional<Word> first = after.takeStateName();
    const std::optional<std::string> meant = first ? questionMeantBy(*first) : std::nullopt;
    if (first && meant == first->text) return;
    refusePctl(scanner_);
    if (const std::optional<Scanner> sign = atSignOfRelation(scanner_)) {
      refuseOtherSigns(*sign);
      if (!hasAdjacentNames(scanner_.upTo(sign->here()))) return refuseTerms(*sign);
    }
    if (shortQuestionAt(scanner_)) return;
    if (first) refuseCalls(*first, after);
    refuseClaims();
    if (first && meant && !isSentence_) {
      scanner_.fail(first->range,
                    "no question " + inBackticks(first->text) + "; did you mean " + inBackticks(*meant) +
                        "?" + (meant == "bisimulation" ? std::string(" ") + kAboutLumping : ""),
                    meant);
    }
    refuseByKeywords();
  }

 private:
  static constexpr const char* kAboutLumping =
      "A partition is lumpable if it is a bisimulation: write `A = {{s, t}, {u}}`, and on another line `? "
      "bisimulation A`";

  // `lines` are definitions that come first.
  [[noreturn]] void offer(const std::string& message, const std::string& question,
                          const std::string& lines = "") const {
    const std::string_view before = trimmed(scanner_.source().text({0, whole_.begin}));
    const Range range{before.ends_with('?') ? scanner_.source().rangeOf(before).end - 1 : whole_.begin,
                      whole_.end};
    scanner_.fail(range, message + " " + inBackticks("? " + question), lines + "? " + question);
  }

  // `a.b.0 ~ ⟦Q⟧`
  void refuseTerms(Scanner sign) const {
    std::string lines;
    bool isRewritten = false;
    const auto nameOf = [&](const Scanner& side, const std::string& stem) {
      std::string text = withoutLeadOut(side);
      const std::size_t bracket = std::string_view("⟦").size();
      if (text.starts_with("⟦") && text.ends_with("⟧")) {
        text = text.substr(bracket, text.size() - 2 * bracket);
        isRewritten = true;
      }
      if (text.find_first_of(".+|\\[(") == std::string::npos || spelledState(text) == text ||
          text.ends_with('"'))
        return text;
      std::string name = stem + std::to_string(scanner_.source().spanOf(whole_).line);
      lines += name + " = " + text + "\n";
      return name;
    };
    const std::string left = nameOf(scanner_.upTo(sign.here()), "Left");
    const bool isWeak = sign.takeText(kWeakSign);
    const bool isBisim = isWeak || sign.take("~");
    if (!isBisim) sign.take("|=");
    const std::string question = isBisim ? left + (isWeak ? " ≈ " : " ~ ") + nameOf(sign, "Right")
                                         : left + " ⊨ " + withoutLeadOut(sign);
    if (!lines.empty())
      offer(
          "a process term needs a name: add " + inBackticks(lines.substr(0, lines.find('\n'))) + ", and ask",
          question, lines);
    if (isRewritten) offer("a process stands for its distribution already: ask", question);
  }

  // The Workbench's `eq(P, Q)`, and `d_c(s, t)`.
  void refuseCalls(const Word& first, Scanner after) const {
    if (!seesArgumentPair(after)) return;
    if (first.is("cong"))
      scanner_.fail(first.range,
                    "pbisim does not have observation congruence; `s ≈ t` asks for weak bisimilarity");
    if (first.is("eq"))
      offer("this asks for weak bisimilarity: ask", "bisim" + withoutLeadOut(after) + " weak");
    if (!first.text.starts_with("d_")) return;
    const std::size_t begin = after.here();
    after.skipBracket();
    const std::string question = "distance" + std::string(after.source().text(after.since(begin))) +
                                 " discount " + first.text.substr(2);
    const std::string message = "if the index is a discount, ask";
    if (withoutLeadOut(after).empty()) offer(message, question);
    scanner_.fail(whole_, message + " " + inBackticks("? " + question) + ", with one question on each line");
  }

  // `R a bisimulation`, `s and t are bisimilar` or `⟦φ⟧`.
  void refuseClaims() const {
    Scanner scanner = scanner_;
    if (scanner.takeText("⟦")) {
      const std::string rest = withoutLeadOut(scanner);
      if (rest.ends_with("⟧")) offer("ask this as", "sat " + rest.substr(0, rest.rfind("⟧")));
    }
    const auto takeName = [&] {
      const std::optional<Word> name = scanner.takeStateName();
      return name ? " " + std::string(scanner.source().text(name->range)) : "";
    };
    std::string names = takeName();
    const bool isPair = scanner.takeKeyword("and");
    if (isPair) names += takeName();
    for (const char* word : {"is", "are", "a", "strong", "strongly"}) scanner.takeKeyword(word);
    if (scanner.takeKeyword("weak") || scanner.takeKeyword("weakly")) names += " weak";
    for (const char* word : {"probabilistic", "probabilistically"}) scanner.takeKeyword(word);
    for (const std::string word : {"bisimilar", "bisimulation", "simulation", "lumpable"}) {
      if (isPair == (word == "bisimilar") && scanner.takeKeyword(word) && withoutLeadOut(scanner).empty())
        offer("ask this as", questionMeantBy({word}).value_or("") + names);
    }
  }

  void refuseByKeywords() const {
    static constexpr std::pair<std::string_view, const char*> kAdvice[]{
        {"lumpab", kAboutLumping},
        {"weak",
         "`s ≈ t` asks for weak bisimilarity, and `weak` may end a question such as `? sim s t` or `? "
         "classes`"},
        {"distinguish", "`s ~ t` gives a formula that tells two states apart, if there is one"},
        {"quotient", kAboutQuotient},
        {"/∼", kAboutQuotient},
        {"/~", kAboutQuotient},
        {"satisf", "`? sat φ` lists the states that satisfy a formula, and `s ⊨ φ` asks about one"},
        {"simulate", "`? sim s t` asks whether t simulates s"}};
    const std::string start = "pbisim does not read a question in words. ";
    for (const auto& [keyword, advice] : kAdvice) {
      if (scanner_.rest().find(keyword) != std::string_view::npos) scanner_.fail(whole_, start + advice);
    }
    if (isSentence_) {
      scanner_.fail(
          whole_,
          start + "Ask `s ~ t`, `s ⊨ φ`, `? sim s t`, `? distance s t`, `? bisimulation R` or `? classes`");
    }
  }

  Range whole_;
  // Stands after the lead-in.
  Scanner scanner_;
  bool isSentence_ = false;
};

}  // namespace

bool seesQuestion(Scanner scanner) {
  scanner.listStatesIn(nullptr);
  if (takeLeadIn(scanner) || shortQuestionAt(scanner)) return true;
  if (seesPctl(scanner)) return false;
  if (atSignOfRelation(scanner)) return true;
  const std::optional<Word> first = scanner.takeName();
  return first && (first->is("eq") || first->is("cong") || first->text.starts_with("d_")) &&
         seesArgumentPair(scanner);
}

void refuseOtherQuestions(Scanner scanner) { QuestionRefuser(scanner).refuse(); }

void refuseOtherVariants(const Scanner& scanner) {
  for (const Variant variant : kVariants) {
    if (!Scanner(scanner).takeKeyword(wordFor(variant))) continue;
    scanner.fail(
        scanner.ahead(),
        "one of `strong`, `combined` and `weak` may end `bisim`, `sim`, `classes`, `bisimulation` or "
        "`simulation`; `approximants`, `characterise` and distances are always strong, and a formula has "
        "`<mix a>` and `<<a>>`");
  }
  if (Scanner(scanner).takeKeyword("branching"))
    scanner.fail(scanner.ahead(), "pbisim does not have branching relations; the nearest is `weak`");
}

std::optional<std::string> questionMeantBy(const Word& word) {
  // The question's own word comes first.
  static constexpr std::string_view kNames[]{" bisim bisimilar equivalent ",
                                             " sim similar ",
                                             " compare ",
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
