#include "core/language/documents/label_statements.hpp"

#include "core/language/text/characters.hpp"

namespace pbisim::language {

namespace {

std::vector<Word> readListedStates(Scanner& scanner) {
  for (const std::string_view sign : {"=", "&", "!", "<", ">", "<=", ">="}) {
    if (!scanner.holds(sign)) continue;
    scanner.fail(scanner.source().rangeOf(scanner.rest()),
                 "a condition on variables needs a PRISM program or a `.sta` file; list the label's states, "
                 "as in `goal = 3 | 7`");
  }
  const bool isBraced = scanner.take("{");
  std::vector<Word> states;
  do {
    states.push_back(scanner.stateName());
  } while (scanner.take("|") || scanner.take(","));
  if (isBraced) scanner.expect("}", "`,` or `}`");
  scanner.expectEnd("`|` and another state, or the end (put quotes around a name with spaces or signs)");
  return states;
}

// Whether only states follow, with `|` or commas between them.
bool seesOnlyStates(Scanner scanner, const StateNames& names) {
  do {
    const std::optional<Word> word = scanner.takeStateName();
    const auto isState = [&](const char* side) { return names.find(side + word->text) != kNone; };
    if (!word || !(isDigit(word->text[0]) || isState("") || isState("left.") || isState("right.")))
      return false;
  } while (scanner.take("|") || scanner.take(","));
  return scanner.atEnd();
}

// What follows the `=`.
WrittenLabels readLabelled(const Document& document, Scanner scanner, const std::string& label) {
  if (document.valuations.empty() || scanner.sees("{") ||
      seesOnlyStates(scanner, document.model->stateNames()))
    return {readListedStates(scanner), {label}};
  Condition condition = takeCondition(scanner);
  scanner.expectEnd("an operator, or the end of the condition");
  return {{}, {label}, std::move(condition)};
}

WrittenLabels readAddedLabel(const Document& document, const Source& source) {
  const StateNames& names = document.model->stateNames();
  const std::string_view text = source.text();
  const std::size_t sign = text.find('=');
  const std::string label = nameOfAddedLabel(std::string(text));
  if (sign == std::string_view::npos || label.empty())
    source.fail({}, "expected a label and its states, as in `goal=s` or `goal=s|t`");
  // A shell has taken the quotes of a name such as `light rain`.
  const std::string_view whole = trimmed(text.substr(sign + 1));
  for (const char* side : {"", "left.", "right."}) {
    if (names.find(side + std::string(whole)) != kNone)
      return {{{std::string(whole), source.rangeOf(whole)}}, {label}};
  }
  return readLabelled(document, {source, {sign + 1, text.size()}}, label);
}

}  // namespace

WrittenLabels readLabels(const Document& document, Scanner scanner) {
  WrittenLabels written;
  if (Scanner ahead = scanner; const std::optional<Word> label = ahead.takeName()) {
    if (ahead.take("=")) return readLabelled(document, ahead, label->text);
  }
  do {
    written.states.push_back(scanner.stateName());
  } while (scanner.take(","));
  scanner.expect(":", "`:` and the labels, as in `label s: win`");
  do {
    written.labels.push_back(scanner.name("a label").text);
  } while (scanner.take(","));
  scanner.expectEnd("`,` or the end of the line");
  return written;
}

std::vector<StateId> labelledStates(const Document& document, const Source& source,
                                    const std::vector<Word>& words, const StateNames& names) {
  std::vector<StateId> states;
  for (const Word& word : words) {
    const std::size_t before = states.size();
    for (const char* side : {"left.", "right."}) {
      const StateId state = names.find(side + word.text);
      if (state != kNone && names.find(word.text) == kNone) states.push_back(state);
    }
    if (states.size() == before) states.push_back(document.stateNamed(source, word, names));
  }
  return states;
}

void addLabels(Document& document, const std::vector<Statement>& statements) {
  const StateNames& names = document.model->stateNames();
  std::vector<std::pair<StateId, std::string>> added;
  const auto add = [&](const Source& source, const WrittenLabels& written) {
    std::vector<StateId> states = written.condition ? statesMeeting(document, *written.condition)
                                                    : labelledStates(document, source, written.states, names);
    if (written.condition && states.empty()) {
      document.warn(source.about(
          written.condition->range,
          "no reachable state meets the condition of the label " + inBackticks(written.labels[0])));
      states.push_back(kNone);
    }
    for (const StateId state : states) {
      for (const std::string& label : written.labels) added.emplace_back(state, label);
    }
  };
  for (const Statement& statement : statements) {
    if (statement.word == "label")
      document.attempt([&] { add(document.source, readLabels(document, statement.scanner)); });
  }
  for (const std::string& option : document.options.addedLabels) {
    const Source source(option, "the added label " + inBackticks(option));
    if (document.errors.empty()) document.attempt([&] { add(source, readAddedLabel(document, source)); });
  }
  if (added.empty()) return;

  std::vector<std::string>& mentioned = document.mentionedLabels;
  for (const auto& [state, label] : added) {
    if (std::find(mentioned.begin(), mentioned.end(), label) == mentioned.end()) mentioned.push_back(label);
  }
  LabelledModel& last = *document.lastLabelled;
  if (last.added != added) last = {added, std::make_shared<const Plts>(withLabels(*document.model, added))};
  document.model = last.model;
}

std::string nameOfAddedLabel(const std::string& option) {
  std::string_view name = trimmed(std::string_view(option).substr(0, option.find('=')));
  if (name.size() > 1 && name.starts_with('"') && name.ends_with('"')) name = name.substr(1, name.size() - 2);
  return std::string(name);
}

}  // namespace pbisim::language
