#include "core/language/documents/model_statements.hpp"

#include "core/language/documents/arrows.hpp"
#include "core/language/documents/edge_lists.hpp"
#include "core/language/documents/label_statements.hpp"
#include "core/language/documents/lookalikes.hpp"
#include "core/language/documents/matrix_statement.hpp"
#include "core/language/documents/other_statements.hpp"
#include "core/language/documents/process_builder.hpp"

namespace pbisim::language {

namespace {

bool hasStatement(const std::vector<Statement>& statements, std::string_view word) {
  return std::any_of(statements.begin(), statements.end(),
                     [&](const Statement& each) { return each.word == word; });
}

// The names that have transitions, a label or a `state` line of their own.
std::set<std::string> ownStatesIn(const std::vector<Statement>& statements) {
  std::set<std::string> states;
  for (const Statement& statement : statements) {
    const std::string_view word = statement.word;
    const bool isList = word == "state" || word == "label" || word == "matrix";
    if (!isList && !word.empty()) continue;
    try {
      Scanner scanner = statement.scanner;
      scanner.listStatesIn(nullptr);
      while (const std::optional<Word> name = scanner.takeStateName()) {
        // In `label win = s`, the first name is the label.
        if (word == "label" && scanner.take("=")) continue;
        states.insert(name->text);
        if (!isList || !(scanner.take(",") || scanner.take("|") || word == "matrix")) break;
      }
    } catch (const InputError&) {
      // The statement's reader meets the same fault, and reports it.
    }
  }
  return states;
}

class ModelParser {
 public:
  ModelParser(Document& document, NamedDistributions& distributions)
      : document_(document), distributions_(distributions), builder_(document.options.observables) {}

  void read(const std::vector<Statement>& statements) && {
    declareNames(statements);
    for (const Statement& statement : statements) {
      if (statement.word.empty()) attemptTransition(statement);
      if (statement.word == "state") document_.attempt([&] { readStates(statement.scanner); });
      if (statement.word == "matrix") document_.attempt([&] { readMatrix(statement.scanner); });
      if (statement.word == "proc") document_.attempt([&] { introduceProcess(statement); });
    }
    reportFailedTransitions();
    if (processes_) buildProcesses(*processes_, document_, distributions_, names_, builder_);
    for (Transition& transition : awaitingProcesses_) {
      document_.attempt([&] {
        transition.target = distributions_.settle(transition.target, transition.written.range);
        add(transition);
      });
    }
    const StateNames states(std::move(names_));
    for (const Statement& statement : statements) {
      if (statement.word == "label") document_.attempt([&] { readLabelsOf(statement, states); });
      if (statement.word == "init") document_.attempt([&] { readInitial(statement, states); });
    }
    document_.build(std::move(builder_), states);
    if (document_.errors.empty()) warnOfLookalikes(document_, mentions_, processes_ ? &*processes_ : nullptr);
  }

 private:
  struct Transition {
    StateId source;
    std::string action;
    Distribution target;
    Range arrow;
    WrittenSum written;
  };

  // Whether a name is a state or a distribution must be known before any state gets its number.
  void declareNames(const std::vector<Statement>& statements) {
    const bool hasProcesses = hasStatement(statements, "proc") || hasStatement(statements, "set");
    if (!hasProcesses && !hasStatement(statements, "dist")) return;
    const std::set<std::string> ownStates = ownStatesIn(statements);
    if (hasProcesses) processes_.emplace(document_, statements);
    distributions_.declare(statements, [&](const std::string& name) {
      return ownStates.contains(name) || (processes_ && processes_->defines(name));
    });
    if (processes_) processes_->declareDistributions(distributions_, ownStates);
  }

  StateId introduce(const Word& word) {
    if (word.text.empty()) document_.source.fail(word.range, "a state's name cannot be empty");
    const Index before = names_.size();
    const StateId state = names_.intern(word.text);
    if (state >= kMaxStates)
      document_.source.fail(word.range, "too many states: the limit is " + withCommas(kMaxStates));
    if (state == before) mentions_.states.push_back(word.range);
    return state;
  }

  void attemptTransition(const Statement& statement) {
    // Enough for an edge list of any size that one would paste.
    constexpr std::size_t kMostFailures = 20'000;
    if (failed_.size() == kMostFailures) return;
    try {
      readTransition(statement.scanner);
    } catch (const InputError&) {
      failed_.push_back({&statement, std::current_exception()});
    }
  }

  void reportFailedTransitions() {
    if (const std::optional<Diagnostic> error = takeEdgeList(failed_, document_.constants))
      document_.attempt([&] { throw InputError(*error); });
    // Text that is no model at all, such as the words of an exercise, gets one error and not one a line.
    std::optional<std::size_t> firstStray;
    std::uint64_t moreStray = 0;
    for (const FailedTransition& failure : failed_) {
      const std::size_t before = document_.errors.size();
      document_.attempt([&] { std::rethrow_exception(failure.error); });
      if (document_.errors.size() == before || !isStray(*failure.statement, document_.errors.back()))
        continue;
      if (firstStray) {
        document_.errors.pop_back();
        ++moreStray;
      } else {
        firstStray = before;
      }
    }
    if (!firstStray || moreStray == 0) return;
    std::string& message = document_.errors[*firstStray].message;
    message += ". The same goes for " + counted(moreStray, "more line");
    if (message.find('#') == std::string::npos) message += "; put `#` before a line that is a comment";
  }

  static bool isStray(const Statement& statement, const Diagnostic& error) {
    const std::string_view text = statement.scanner.rest();
    return error.message.starts_with("expected") && text.find('>') == std::string_view::npos &&
           text.find("→") == std::string_view::npos;
  }

  void readTransition(Scanner scanner) {
    const Word from = scanner.stateName("a transition such as `s -a-> t`, a definition or a question");
    const std::size_t begin = scanner.here();
    Transition transition{.action = readArrow(scanner, from), .arrow = scanner.since(begin)};
    // A term reads `τ` as `tau`, and one spelling must not name two actions.
    if (transition.action == "τ" && processes_ && processes_->writesGreekTau()) transition.action = "tau";
    transition.source = introduce(from);
    transition.target = distributions_.read(
        scanner, [&](const Word& word) { return introduce(word); }, &transition.written);
    list(std::move(transition));
  }

  void readMatrix(Scanner scanner) {
    const std::vector<Word> names = readMatrixStates(scanner, document_.constants);
    std::vector<StateId> states;
    states.reserve(names.size());
    for (const Word& name : names) states.push_back(introduce(name));
    std::vector<WrittenSum> rows = readMatrixRows(scanner, document_.constants, names);
    for (std::size_t row = 0; row < rows.size(); ++row) {
      Distribution target;
      for (std::size_t column = 0; column < rows.size(); ++column)
        target.push_back({states[column], rows[row].branches[column].weight.value});
      normalise(target);
      list({states[row], "", std::move(target), rows[row].range, std::move(rows[row])});
    }
  }

  void list(Transition transition) {
    if (processes_) processes_->addTransition(transition.source, transition.action, transition.target);
    mentions_.actions.try_emplace(transition.action, transition.arrow);
    if (NamedDistributions::isSettled(transition.target)) return add(transition);
    awaitingProcesses_.push_back(std::move(transition));
  }

  void add(const Transition& transition) {
    const MoveId move = builder_.move(builder_.action(transition.action), transition.target);
    builder_.addTransition(transition.source, move);
    if (document_.syntax != nullptr)
      document_.syntax->arrows.push_back(
          {transition.arrow, transition.source, move, transition.action, transition.written});
  }

  void introduceProcess(const Statement& statement) {
    Processes::Definition* definition = processes_.value().definitionAt(statement);
    if (definition != nullptr && !definition->isDistribution) definition->state = introduce(definition->name);
  }

  void readStates(Scanner scanner) {
    do {
      introduce(scanner.stateName("the name of a state"));
    } while (scanner.take(","));
    scanner.expectEnd("`,` or the end of the line");
  }

  void readLabelsOf(const Statement& statement, const StateNames& names) {
    const WrittenLabels written = readLabels(document_, statement.scanner);
    const std::vector<StateId> states = labelledStates(document_, document_.source, written.states, names);
    for (const std::string& name : written.labels) {
      const LabelId label = builder_.label(name);
      for (const StateId state : states) builder_.addLabel(state, label);
    }
  }

  void readInitial(const Statement& statement, const StateNames& names) {
    if (std::exchange(hasInitial_, true)) {
      statement.scanner.fail(
          statement.range,
          "there is an `init` line already; keep one, and use a sum such as `1/2 s + 1/2 t`");
    }
    const Distribution initial = distributions_.read(statement.scanner, [&](const Word& word) {
      return document_.stateNamed(document_.source, word, names);
    });
    builder_.setInitial(distributions_.settle(initial, statement.range));
  }

  Document& document_;
  NamedDistributions& distributions_;
  PltsBuilder builder_;
  Names names_;
  FirstMentions mentions_;
  // Only if the document defines a process.
  std::optional<Processes> processes_;
  // Their targets hold the distribution of a process.
  std::vector<Transition> awaitingProcesses_;
  std::vector<FailedTransition> failed_;
  bool hasInitial_ = false;
};

}  // namespace

void parseModelStatements(Document& document, const std::vector<Statement>& statements,
                          NamedDistributions& distributions) {
  ModelParser(document, distributions).read(statements);
}

void parseStatementsBesideModel(Document& document, const std::vector<Statement>& statements,
                                NamedDistributions& distributions) {
  const StateNames& states = document.model->stateNames();
  distributions.declare(statements, [&](const std::string& name) { return states.find(name) != kNone; });
  for (const Statement& statement : statements) {
    const std::string_view word = statement.word;
    if (!word.empty() && word != "state" && word != "init" && word != "proc" && word != "matrix" &&
        word != "set")
      continue;
    document.attempt([&] {
      // A line without an arrow is no transition, and may have a better message.
      if (Scanner scanner = statement.scanner; word.empty() && !scanner.holds("->")) {
        if (const std::optional<Word> first = scanner.takeStateName()) refuseOtherStatements(scanner, *first);
      }
      throw RecurringError(document.source.about(statement.range,
                                                 "the model comes from a file, so this text holds only "
                                                 "labels, definitions, `hide` and questions; a question "
                                                 "begins with `?`"));
    });
  }
}

}  // namespace pbisim::language
