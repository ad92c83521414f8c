#include "core/language/documents/process_statements.hpp"

#include "core/language/documents/definitions.hpp"
#include "core/language/text/action_name.hpp"

namespace pbisim::language {

Processes::Processes(Document& document, const std::vector<Statement>& statements) : document_(document) {
  for (const Statement& statement : statements) {
    if (statement.word == "set") document.attempt([&] { readSet(statement.scanner); });
    if (statement.word == "proc") document.attempt([&] { declare(statement); });
  }
  document.actionSets = sets_.names();
  readOutlines();
}

void Processes::readSet(Scanner scanner) {
  std::optional<std::vector<std::string>>& set = sets_.declare(parseNewName(scanner, sets_).text);
  std::vector<std::string> actions;
  scanner.expect("{", "the actions in braces, as in `set L = {a, b}`");
  while (const std::optional<Word> action = takeActionName(scanner)) {
    actions.push_back(action->text);
    if (!scanner.take(",")) break;
  }
  scanner.expect("}", "`,` or `}`");
  scanner.expectEnd();
  set = std::move(actions);
}

void Processes::declare(const Statement& statement) {
  Scanner scanner = statement.scanner;
  const Word name = scanner.stateName("the name of the process, as in `proc P = a.P`");
  if (name.text.empty()) scanner.fail(name.range, "a state's name cannot be empty");
  if (scanner.sees("("))
    scanner.fail(scanner.ahead(),
                 "a process takes no parameters; define one for each value, or rename as in `P[b/a]`");
  expectDefinedAs(scanner, "`=` and a term, as in `proc P = a.P`");
  if (name.is("0")) scanner.fail(name.range, "`0` is the process that does nothing; choose another name");
  if (defines(name.text)) {
    scanner.fail(name.range, "the process " + inBackticks(name.text) +
                                 " is defined already; join the two terms with `+`, or rename one");
  }
  definitionAt_[statement.range.begin] = names_.intern(name.text);
  definitions_.push_back({name, scanner});
}

void Processes::readOutlines() {
  Terms terms(0);
  Names mentioned;
  const TermScope scope{document_.constants, sets_,
                        [&](const Word& word) { return terms.reference(mentioned.intern(word.text)); },
                        [] { return std::vector<std::string>(); }};
  for (Definition& definition : definitions_) {
    try {
      Scanner scanner = definition.scanner;
      scanner.listStatesIn(nullptr);
      definition.outline = readBody(scanner, terms, scope, definition.name);
    } catch (const InputError&) {
      // The second reading meets the same fault, and reports it.
    }
    for (const Word& action : definition.outline.actions) writesGreekTau_ = writesGreekTau_ || action.is("τ");
  }
}

void Processes::declareDistributions(NamedDistributions& distributions,
                                     const std::set<std::string>& ownStates) {
  // For each process, those that leave it unguarded.
  std::vector<std::vector<Index>> users(definitions_.size());
  std::vector<Index> found;
  const auto find = [&](Index index) {
    if (!std::exchange(definitions_[index].isDistribution, true)) found.push_back(index);
  };
  for (Index index = 0; index < definitions_.size(); ++index) {
    if (definitions_[index].outline.choosesAtOnce) find(index);
    for (const Word& word : definitions_[index].outline.unguarded) {
      if (distributions.has(word.text)) find(index);
      if (defines(word.text)) users[indexOf(word.text)].push_back(index);
    }
  }
  for (std::size_t next = 0; next < found.size(); ++next) {
    for (const Index user : users[found[next]]) find(user);
  }

  for (const Definition& definition : definitions_) {
    if (!definition.isDistribution) continue;
    const Word& name = definition.name;
    document_.attempt([&] {
      distributions.declareProcess(name);
      if (!ownStates.contains(name.text)) return;
      document_.source.fail(name.range,
                            inBackticks(name.text) +
                                " begins with a probabilistic choice, so it is a distribution, and cannot "
                                "have a transition, a label or a `state` line; give those to its parts");
    });
  }
}

Processes::Definition* Processes::definitionAt(const Statement& statement) {
  const auto found = definitionAt_.find(statement.range.begin);
  return found == definitionAt_.end() ? nullptr : &definitions_[found->second];
}

}  // namespace pbisim::language
