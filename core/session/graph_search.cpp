#include "core/session/graph_search.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <functional>

#include "core/language/documents/conditions.hpp"
#include "core/language/text/characters.hpp"

namespace pbisim::session {

namespace {

using StateTest = std::function<bool(StateId)>;

char lowerCase(char byte) { return byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte; }

bool containsIgnoringCase(std::string_view text, std::string_view part) {
  const auto areAlike = [](char one, char other) { return lowerCase(one) == lowerCase(other); };
  return std::search(text.begin(), text.end(), part.begin(), part.end(), areAlike) != text.end();
}

std::optional<std::int64_t> integerIn(std::string_view text) {
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

// Takes the text up to the next `&` or comma off the front. Those within brackets belong to a name.
std::string_view takeConjunct(std::string_view& text) {
  std::size_t end = 0;
  for (int depth = 0; end < text.size() && (depth > 0 || (text[end] != '&' && text[end] != ',')); ++end)
    depth += language::nestingOf(text[end]);
  const std::string_view conjunct = text.substr(0, end);
  text.remove_prefix(std::min(end + 1, text.size()));
  return language::trimmed(conjunct);
}

// The value in a valuation such as `x=1, y=2`, or nothing. Storm writes a Boolean as `b` or `!b`.
std::string_view valueIn(std::string_view valuation, std::string_view variable) {
  while (!valuation.empty()) {
    const std::string_view entry = takeConjunct(valuation);
    if (entry == variable) return "true";
    if (entry.starts_with('!') && entry.substr(1) == variable) return "false";
    if (entry.starts_with(variable) && entry[variable.size()] == '=')
      return entry.substr(variable.size() + 1);
  }
  return {};
}

struct ComparisonSign {
  std::string_view text;
  bool acceptsLess;
  bool acceptsEqual;
  bool acceptsGreater;

  bool holds(std::string_view value, std::string_view wanted) const {
    const std::optional<std::int64_t> left = integerIn(value);
    const std::optional<std::int64_t> right = integerIn(wanted);
    if (left && right)
      return *left == *right ? acceptsEqual : (*left < *right ? acceptsLess : acceptsGreater);
    // Other values have no order.
    return !value.empty() && (value == wanted ? acceptsEqual : acceptsLess && acceptsGreater);
  }
};

// A sign stands before those that are a part of it.
constexpr std::array<ComparisonSign, 7> kComparisonSigns{{{"!=", true, false, true},
                                                          {"<=", true, true, false},
                                                          {">=", false, true, true},
                                                          {"==", false, true, false},
                                                          {"=", false, true, false},
                                                          {"<", true, false, false},
                                                          {">", false, false, true}}};

// For each name, whether the word means it: the name itself if there is one, or else all that contain it.
std::vector<char> namesMeantBy(const Names& names, std::string_view word) {
  const Index exact = names.find(word);
  std::vector<char> meant(names.size());
  for (Index id = 0; id < names.size(); ++id)
    meant[id] = static_cast<char>(exact == kNone ? containsIgnoringCase(names[id], word) : id == exact);
  return meant;
}

StateTest testOfClass(const Partition& classes, std::int64_t number) {
  return [&classes, number](StateId state) { return classes.classOf(state) + 1 == number; };
}

StateTest testOfAction(const Plts& model, std::string_view word) {
  return [&model, actions = namesMeantBy(model.actionNames(), word)](StateId state) {
    const std::span<const MoveId> moves = model.moves(state);
    return std::any_of(moves.begin(), moves.end(),
                       [&](MoveId move) { return actions[model.action(move)] != 0; });
  };
}

// As `valueIn`, for the values that a file lists. Those of a program are all covered by conditions.
std::string listedValue(const language::Valuations& valuations, StateId state, std::string_view variable) {
  const language::ValuedStates* part = language::partWith(valuations, state);
  if (part == nullptr || part->values->isOfProgram()) return "";
  return std::string(valueIn(part->values->textOf(state - part->first), variable));
}

StateTest testOfWord(const questions::Workspace& workspace, std::string_view word) {
  return [&model = workspace.model, &valuations = workspace.document.valuations, word,
          labels = namesMeantBy(workspace.model.labelNames(), word)](StateId state) {
    const std::vector<LabelId>& own = model.labels(state);
    if (std::any_of(own.begin(), own.end(), [&](LabelId label) { return labels[label] != 0; })) return true;
    // The names of a program's states all hold the same words, so a word is looked for in their numbers.
    const language::ValuedStates* part = language::partWith(valuations, state);
    if (part != nullptr && part->values->isOfProgram())
      return containsIgnoringCase(part->side + std::to_string(state - part->first), word);
    return containsIgnoringCase(model.stateNames()[state], word) ||
           listedValue(valuations, state, word) == "true";
  };
}

// Nothing unless the text is a condition without a fault, for one model at least.
std::optional<StateTest> testOfCondition(const language::Document& document, std::string_view text) {
  // `#3` is a class here, and no comment.
  if (text.find('#') != std::string_view::npos) return std::nullopt;
  const language::Source source{std::string(text)};
  std::optional<std::vector<StateId>> found;
  for (const language::ValuedStates& part : document.valuations) {
    try {
      language::Scanner scanner(source, {0, source.text().size()});
      if (!language::seesCondition(document, scanner)) break;
      language::Condition condition = language::takeCondition(scanner);
      if (!scanner.atEnd() || (!condition.side.empty() && condition.side != part.side)) continue;
      condition.side = part.side;
      const std::vector<StateId> states = language::statesMeeting(document, condition);
      if (!found) found.emplace();
      found->insert(found->end(), states.begin(), states.end());
    } catch (const language::InputError&) {
      // It may be half typed, or meant in another way.
    }
  }
  if (!found) return std::nullopt;
  return [states = std::move(*found)](StateId state) {
    return std::binary_search(states.begin(), states.end(), state);
  };
}

StateTest testOfConjunct(questions::Workspace& workspace, std::string_view text, Variant variant) {
  if (text.starts_with('#')) {
    if (const std::optional<std::int64_t> number = integerIn(text.substr(1)))
      return testOfClass(workspace.bisimilarity.classes(variant), *number);
  }
  if (text.starts_with('<') && text.ends_with('>'))
    return testOfAction(workspace.model, language::trimmed(text.substr(1, text.size() - 2)));
  if (std::optional<StateTest> test = testOfCondition(workspace.document, text)) return std::move(*test);
  // Values that are no whole numbers are compared as text.
  const language::Valuations& valuations = workspace.document.valuations;
  for (const ComparisonSign& sign : kComparisonSigns) {
    const std::size_t at = text.find(sign.text);
    if (valuations.empty() || at == std::string_view::npos || at == 0) continue;
    return [&valuations, &sign, variable = language::trimmed(text.substr(0, at)),
            wanted = language::trimmed(text.substr(at + sign.text.size()))](StateId state) {
      return sign.holds(listedValue(valuations, state, variable), wanted);
    };
  }
  return testOfWord(workspace, text);
}

}  // namespace

std::vector<StateId> findStates(questions::Workspace& workspace, std::string_view search, Variant variant) {
  const StateId named = workspace.model.stateNames().find(language::trimmed(search));
  // Each test with the outcome that it must have.
  std::vector<std::pair<StateTest, bool>> tests;
  // In `x=1 | y=2 & z=3`, the `&` binds more strongly.
  if (std::optional<StateTest> whole = testOfCondition(workspace.document, search)) {
    tests.emplace_back(std::move(*whole), true);
    search = "";
  }
  while (!search.empty()) {
    std::string_view conjunct = takeConjunct(search);
    const bool isNegated = conjunct.starts_with('!');
    if (isNegated) conjunct = language::trimmed(conjunct.substr(1));
    if (!conjunct.empty()) tests.emplace_back(testOfConjunct(workspace, conjunct, variant), !isNegated);
  }
  std::vector<StateId> found;
  if (named != kNone) found.push_back(named);
  for (StateId state = 0; state < workspace.model.stateCount(); ++state) {
    const auto passes = [state](const auto& test) { return test.first(state) == test.second; };
    if (state != named && std::all_of(tests.begin(), tests.end(), passes)) found.push_back(state);
  }
  return found;
}

}  // namespace pbisim::session
