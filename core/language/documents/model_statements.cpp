#include "core/language/documents/model_statements.hpp"

#include "core/language/documents/process_statements.hpp"
#include "core/language/documents/statements.hpp"
#include "core/language/text/action_name.hpp"
#include "core/language/text/characters.hpp"
#include "core/language/text/weighted_sum.hpp"
#include "core/model/limits.hpp"

namespace pbisim::language {

namespace {

[[noreturn]] void failWithoutArrow(const Scanner& scanner, const Word& first) {
  for (const char* question : {"bisim", "sim", "lift", "kantorovich", "classes", "approximants", "sat",
                               "characterise", "distance", "distances", "bisimulation", "simulation"}) {
    if (first.is(question)) scanner.fail(first.range, "a question begins with `?`", "? " + first.text);
  }
  if (scanner.rest().find("->") == std::string_view::npos) {
    if (const auto meant = nearestTo(first.text, {kStatementWords.begin(), kStatementWords.end()})) {
      scanner.fail(first.range,
                   "no statement begins with " + inBackticks(first.text) + "; did you mean " +
                       inBackticks(*meant) + "?",
                   *meant);
    }
    if (scanner.sees("=") && scanner.rest().find("=>") == std::string_view::npos) {
      scanner.fail(
          first.range,
          "a definition begins with its kind: `proc`, `dist`, `rel`, `metric`, `formula` or `equation`");
    }
  }
  scanner.expected("an arrow such as `-a->` after the state " + inBackticks(first.text));
}

// Reads `-a->` or `-->`, and gives the action.
std::string readArrow(Scanner& scanner, const Word& from) {
  const std::size_t begin = scanner.here();
  const bool isTyped = scanner.rest().starts_with("->");
  // A slide turns `-->` into one arrow, or into one long dash and `>`.
  if (scanner.take("->")) {
    if (!isTyped) return "";
    scanner.fail(scanner.since(begin), "an arrow names its action, as in `-a->`, or is `-->` for none",
                 "-->");
  }
  if (!scanner.take("-")) failWithoutArrow(scanner, from);
  if (scanner.take("->") || scanner.take("-->")) return "";
  scanner.take("-");
  const Scanner atAction = scanner;
  const std::optional<Word> action = takeActionName(scanner);
  if (action && (scanner.take("->") || scanner.take("-->"))) return action->text;

  const std::string_view line = atAction.rest().substr(0, atAction.rest().find('\n'));
  const std::size_t length = line.find("->");
  if (length == std::string_view::npos || (action && action->isQuoted))
    scanner.expected(action ? "`->` after the action" : "an action, as in `-a->`");
  const std::string mended = quoted(line.substr(0, length));
  scanner.fail({atAction.here(), atAction.here() + length},
               "an action with spaces or signs needs quotes: write " + inBackticks(mended), mended);
}

class ModelParser {
 public:
  ModelParser(Document& document, const Observables& observables)
      : document_(document), builder_(observables) {}

  void read(const std::vector<Statement>& statements) && {
    const auto isProcess = [](const Statement& statement) { return statement.word == "proc"; };
    if (std::any_of(statements.begin(), statements.end(), isProcess)) processes_.emplace();
    for (const Statement& statement : statements) {
      if (statement.word.empty()) document_.attempt([&] { readTransition(statement.scanner); });
      if (statement.word == "state") document_.attempt([&] { readStates(statement.scanner); });
      if (statement.word == "proc") document_.attempt([&] { declareProcess(statement.scanner); });
    }
    if (processes_) processes_->build(document_, names_, builder_);
    const StateNames states(std::move(names_));
    for (const Statement& statement : statements) {
      if (statement.word == "label") document_.attempt([&] { readLabels(statement.scanner, states); });
      if (statement.word == "init") document_.attempt([&] { readInitial(statement, states); });
    }
    document_.build(std::move(builder_), states);
  }

 private:
  StateId introduce(const Word& word) {
    if (word.text.empty()) document_.source.fail(word.range, "a state's name cannot be empty");
    const StateId state = names_.intern(word.text);
    if (state >= kMaxStates)
      document_.source.fail(word.range, "too many states: the limit is " + withCommas(kMaxStates));
    return state;
  }

  void readTransition(Scanner scanner) {
    const Word from = scanner.stateName("a transition such as `s -a-> t`, a definition or a question");
    const std::size_t begin = scanner.here();
    const std::string action = readArrow(scanner, from);
    const Range arrow = scanner.since(begin);
    const StateId source = introduce(from);
    const Distribution target = readWeightedSum(scanner, [&](const Word& word) { return introduce(word); });
    const MoveId move = builder_.move(builder_.action(action), target);
    builder_.addTransition(source, move);
    if (document_.syntax != nullptr) document_.syntax->arrows.push_back({arrow, source, move});
    if (processes_) processes_->addTransition(source, action, target);
  }

  void declareProcess(Scanner scanner) {
    const Word name = scanner.stateName("the name of the process, as in `proc P = a.P`");
    const StateId state = introduce(name);
    if (scanner.sees("("))
      scanner.fail(scanner.ahead(),
                   "a process takes no parameters; define one for each value, or rename as in `P[b/a]`");
    scanner.expect("=", "`=` and a term, as in `proc P = a.P`");
    processes_->declare(state, name, scanner);
  }

  void readStates(Scanner scanner) {
    do {
      introduce(scanner.stateName("the name of a state"));
    } while (scanner.take(","));
    scanner.expectEnd("`,` or the end of the line");
  }

  void readLabels(Scanner scanner, const StateNames& names) {
    std::vector<StateId> states;
    do {
      states.push_back(stateNamed(document_.source, scanner.stateName(), names));
    } while (scanner.take(","));
    scanner.expect(":", "`:` and the labels, as in `label s: win`");
    do {
      const LabelId label = builder_.label(scanner.name("a label").text);
      for (const StateId state : states) builder_.addLabel(state, label);
    } while (scanner.take(","));
    scanner.expectEnd("`,` or the end of the line");
  }

  void readInitial(Statement statement, const StateNames& names) {
    if (std::exchange(hasInitial_, true)) {
      statement.scanner.fail(
          statement.range,
          "there is an `init` line already; keep one, and use a sum such as `1/2 s + 1/2 t`");
    }
    builder_.setInitial(readWeightedSum(
        statement.scanner, [&](const Word& word) { return stateNamed(document_.source, word, names); }));
  }

  Document& document_;
  PltsBuilder builder_;
  Names names_;
  // Only if the document has a `proc` statement.
  std::optional<Processes> processes_;
  bool hasInitial_ = false;
};

}  // namespace

void parseModelStatements(Document& document, const std::vector<Statement>& statements,
                          const Observables& observables) {
  ModelParser(document, observables).read(statements);
}

void refuseModelStatements(Document& document, const std::vector<Statement>& statements) {
  for (const Statement& statement : statements) {
    const std::string_view word = statement.word;
    if (!word.empty() && word != "state" && word != "label" && word != "init" && word != "proc") continue;
    document.attempt([&] {
      document.source.fail(statement.range,
                           "the model comes from a file, so this text holds only definitions and questions; "
                           "a question begins with `?`");
    });
  }
}

}  // namespace pbisim::language
