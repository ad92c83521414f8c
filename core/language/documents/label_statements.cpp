#include "core/language/documents/label_statements.hpp"

#include "core/language/text/characters.hpp"

namespace pbisim::language {

namespace {

std::vector<Word> readCondition(Scanner& scanner) {
  for (const std::string_view sign : {"=", "&", "!", "<", ">", "<=", ">="}) {
    if (!scanner.holds(sign)) continue;
    scanner.fail(
        scanner.source().rangeOf(scanner.rest()),
        "a label cannot be given by a condition on variables; list its states, as in `goal = 3 | 7`");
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

WrittenLabels readAddedLabel(const Source& source, const StateNames& names) {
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
  Scanner scanner(source, {sign + 1, text.size()});
  return {readCondition(scanner), {label}};
}

}  // namespace

WrittenLabels readLabels(Scanner scanner) {
  WrittenLabels written;
  if (Scanner ahead = scanner; const std::optional<Word> label = ahead.takeName()) {
    if (ahead.take("=")) return {readCondition(ahead), {label->text}};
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
    for (const StateId state : labelledStates(document, source, written.states, names)) {
      for (const std::string& label : written.labels) added.emplace_back(state, label);
    }
  };
  for (const Statement& statement : statements) {
    if (statement.word == "label")
      document.attempt([&] { add(document.source, readLabels(statement.scanner)); });
  }
  for (const std::string& option : document.options.addedLabels) {
    const Source source(option, "the added label " + inBackticks(option));
    if (document.errors.empty()) document.attempt([&] { add(source, readAddedLabel(source, names)); });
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
