#include "core/questions/question_list.hpp"

#include "core/language/documents/conditions.hpp"
#include "core/language/documents/other_questions.hpp"
#include "core/language/documents/short_questions.hpp"
#include "core/questions/answering.hpp"
#include "core/questions/compare.hpp"

namespace pbisim::questions {

namespace {

template <auto parse>
ParsedQuestion parsedBy(Arguments& arguments) {
  return answering(parse(arguments));
}

template <auto parse>
ParsedQuestion parsedWithVariant(Arguments& arguments) {
  const auto question = parse(arguments);
  return answering(question, arguments.variant());
}

// `s ~ t`, which may end in a variant, or `s ≈ t`.
ParsedQuestion parseSignOfBisimilarity(Arguments& arguments) {
  Subject left = arguments.subject();
  const bool isWeak = arguments.scanner().takeText(language::kWeakSign);
  if (!isWeak) arguments.scanner().expect("~", "`~`");
  const ComparisonQuestion question{RelationKind::Bisimilarity, {std::move(left), arguments.subject()}};
  if (isWeak) arguments.scanner().takeKeyword(wordFor(Variant::Weak));
  return answering(question, isWeak ? Variant::Weak : arguments.variant());
}

const QuestionKind* kindNamed(std::string_view word) {
  const std::span<const QuestionKind> kinds = allQuestions();
  const auto found =
      std::find_if(kinds.begin(), kinds.end(), [&](const QuestionKind& kind) { return kind.name == word; });
  return found == kinds.end() ? nullptr : &*found;
}

// In `? sat ~goal`, the first word is no state.
std::optional<language::ShortQuestion> shortQuestion(const language::Document& document,
                                                     const language::Scanner& question) try {
  const std::string_view first = document.source.text(question.ahead());
  if (kindNamed(first) != nullptr && document.model->stateNames().find(first) == kNone) return std::nullopt;
  const std::optional<language::ShortQuestion> form = language::shortQuestionAt(question);
  if (form || !language::seesCondition(document, question)) return form;
  language::Scanner after = question;
  language::takeCondition(after);
  return language::infixQuestionAt(after);
} catch (const language::InputError&) {
  return std::nullopt;
}

const QuestionKind& takeKind(language::Scanner& scanner) {
  const language::Word word = scanner.name("a question, such as `bisim s t`");
  if (const QuestionKind* kind = word.isQuoted ? nullptr : kindNamed(word.text)) return *kind;
  std::vector<std::string> words;
  std::string list;
  for (const QuestionKind& kind : allQuestions()) {
    words.emplace_back(kind.name);
    list += (list.empty() ? "" : ", ") + inBackticks(kind.name);
  }
  throw language::InputError(
      language::aboutUnknown(scanner.source(), word, "question", words, "the questions are " + list));
}

}  // namespace

std::span<const QuestionKind> allQuestions() {
  static const std::vector<QuestionKind> kQuestions{
      {"bisim",
       {{"subject"}, {"subject"}},
       "s t",
       "Are they bisimilar?",
       parsedWithVariant<parseBisim>,
       true},
      {"sim", {{"subject"}, {"subject"}}, "s t", "Does t simulate s?", parsedWithVariant<parseSim>, true},
      {"compare", {{"subject"}, {"subject"}}, "s t", "Every relation, and the distance.", parseCompare},
      {"lift",
       {{"distribution"}, {"relation"}, {"distribution"}},
       "D R u",
       "Does R lift to these distributions?",
       parsedBy<parseLift>},
      {"kantorovich",
       {{"distribution"}, {"distribution"}, {"metric"}},
       "D u m",
       "The cheapest way to move the mass.",
       parsedBy<parseKantorovich>},
      {"classes", {}, "", "Which states are bisimilar?", parsedWithVariant<parseClasses>, true},
      {"approximants", {}, "", "∼₀, ∼₁, … until they are stable.", parsedBy<parseApproximants>},
      {"sat",
       {{"formula"}, {"subject", "at"}},
       "F at s",
       "Does s satisfy F? Without at: who does?",
       parsedBy<parseSat>},
      {"characterise", {{"state"}}, "s", "A formula for just what s does.", parsedBy<parseCharacterise>},
      {"distance",
       {{"subject"}, {"subject"}},
       "s t",
       "How far apart? Add discount 9/10, or exact.",
       parsedBy<parseDistance>},
      {"distances", {}, "", "The same, for all pairs.", parsedBy<parseDistances>},
      {"statemetric", {{"metric"}}, "m", "Is my metric a state-metric?", parsedBy<parseStateMetric>},
      {"bisimulation",
       {{"relation"}},
       "R",
       "Is my relation a bisimulation?",
       parsedWithVariant<parseBisimulation>,
       true},
      {"simulation", {{"relation"}}, "R", "Is it a simulation?", parsedWithVariant<parseSimulation>, true},
  };
  return kQuestions;
}

std::string_view queryOf(const language::Document& document, language::Scanner question) {
  try {
    language::takeLeadIn(question);
  } catch (const language::InputError&) {
    // The question's reader meets the same fault, and reports it.
  }
  const std::optional<language::ShortQuestion> form = shortQuestion(document, question);
  return form ? form->query : document.source.text(question.ahead());
}

ParsedQuestion parseQuestion(Arguments& arguments) {
  language::Scanner& scanner = arguments.scanner();
  language::refuseOtherQuestions(scanner);
  language::takeLeadIn(scanner);
  ParsedQuestion question;
  if (const std::optional<language::ShortQuestion> form =
          shortQuestion(arguments.workspace().document, scanner);
      !form) {
    question = takeKind(scanner).parse(arguments);
  } else if (form->isInfix) {
    question =
        form->query == "sat" ? parsedBy<parseSatisfies>(arguments) : parseSignOfBisimilarity(arguments);
  } else {
    scanner.skipWord();
    question = kindNamed(form->query)->parse(arguments);
  }
  language::refuseOtherVariants(scanner);
  language::takeLeadOut(scanner);
  scanner.expectEnd("the end of the question");
  return question;
}

}  // namespace pbisim::questions
