#include "core/language/documents/definitions.hpp"

namespace pbisim::language {

namespace {

// Thrown out of the reader when a definition uses one that has not been read yet.
struct Needs {
  Index definition;
};

class FormulaDefinitions {
 public:
  explicit FormulaDefinitions(Document& document) : document_(document) {}

  void declare(const Statement& statement) {
    Scanner scanner = statement.scanner;
    const Word name = parseNewName(scanner, document_.namedFormulas);
    if (name.isQuoted || isFormulaKeyword(name.text))
      scanner.fail(name.range, inBackticks(name.text) + " cannot name a formula; choose a plain word");
    Definition definition{name.text, scanner, &document_.namedFormulas.declare(name.text)};
    if (statement.word == "equation") {
      definition.variable = document_.formulas.newVariable(name.text);
      *definition.value = document_.formulas.variable(definition.variable);
    } else {
      unread_[name.text] = countOf(definitions_);
    }
    definitions_.push_back(std::move(definition));
  }

  void readAll() {
    FormulaContext context = document_.formulaContext(document_.formulas, heard_);
    context.defined = [this, known = context.defined](const Word& word) {
      if (const auto found = unread_.find(word.text); found != unread_.end()) {
        if (!definitions_[found->second].isStarted) throw Needs{found->second};
        document_.source.fail(word.range, inBackticks(word.text) +
                                              " is defined in terms of itself; "
                                              "use `equation`, `nu` or `mu` for a recursive formula");
      }
      return known(word);
    };
    for (Index first = 0; first < definitions_.size(); ++first) {
      if (!definitions_[first].isStarted) readFrom(first, context);
    }
    if (isSystemBroken_) disownSystem();
  }

 private:
  struct Definition {
    std::string name;
    Scanner scanner;
    std::optional<logic::FormulaId>* value;
    // For an equation.
    logic::VariableId variable = kNone;
    bool isStarted = false;
  };

  void readFrom(Index first, FormulaContext& context) {
    for (std::vector<Index> stack{first}; !stack.empty();) {
      Definition& definition = definitions_[stack.back()];
      definition.isStarted = true;
      heard_.clear();
      context.noticed.clear();
      try {
        const bool isRead = document_.attempt([&] { read(definition, context); });
        isSystemBroken_ = isSystemBroken_ || (!isRead && definition.variable != kNone);
        document_.notices.insert(document_.notices.end(), heard_.begin(), heard_.end());
        unread_.erase(definition.name);
        stack.pop_back();
      } catch (const Needs& needs) {
        stack.push_back(needs.definition);
      }
    }
  }

  void read(const Definition& definition, FormulaContext& context) {
    Scanner scanner = definition.scanner;
    const ParsedFormula formula = parseFormula(scanner, context);
    scanner.expectEnd("`&`, `|` or the end of the line");
    if (definition.variable == kNone) {
      *definition.value = formula.id;
      return;
    }
    if (document_.formulas[formula.id].isAboutDistributions()) {
      scanner.fail(scanner.since(definition.scanner.here()),
                   "an equation is about states; put a modality such as `<a>` before this sum");
    }
    requirePositive(scanner, document_.formulas, formula, [](logic::VariableId) { return true; });
    document_.equations.push_back({definition.variable, formula.id});
  }

  // The equations are one system, so none has a meaning while one has an error.
  void disownSystem() {
    for (const Definition& definition : definitions_) {
      std::optional<logic::FormulaId>& value = *definition.value;
      if (value && !document_.formulas[*value].free.empty()) value.reset();
    }
  }

  Document& document_;
  std::vector<Definition> definitions_;
  std::map<std::string, Index> unread_;
  std::vector<Diagnostic> heard_;
  bool isSystemBroken_ = false;
};

}  // namespace

void parseFormulaDefinitions(Document& document, const std::vector<Statement>& statements) {
  FormulaDefinitions definitions(document);
  for (const Statement& statement : statements) {
    if (statement.word == "formula" || statement.word == "equation")
      document.attempt([&] { definitions.declare(statement); });
  }
  definitions.readAll();
}

}  // namespace pbisim::language
