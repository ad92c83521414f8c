#include "core/language/documents/document.hpp"

#include "core/language/documents/definitions.hpp"
#include "core/language/documents/model_statements.hpp"
#include "core/language/documents/statements.hpp"
#include "core/model/limits.hpp"

namespace pbisim::language {

namespace {

// Sorts the statements by their first word, which it takes. Transitions go with `state`, under an empty word.
std::vector<Statement> classify(Document& document) {
  std::vector<Statement> statements;
  for (const Range range : statementsOf(document.source)) {
    Scanner scanner(document.source, range);
    if (document.syntax != nullptr) scanner.listStatesIn(&document.syntax->states);
    if (scanner.sees("?")) {
      document.questions.push_back(range);
      continue;
    }
    Statement statement{"", range, scanner};
    for (const std::string_view word : kStatementWords) {
      if (!scanner.takeKeyword(word)) continue;
      if (!scanner.sees("-") && !scanner.sees("->")) statement = {word, range, scanner};
      break;
    }
    statements.push_back(statement);
    if (document.syntax != nullptr) document.syntax->statements.emplace_back(statement.word, range);
  }
  return statements;
}

}  // namespace

void ModelWithDefinitions::build(PltsBuilder&& builder, StateNames names) {
  mentionedLabels = builder.mentionedLabels().all();
  model = std::make_shared<const Plts>(std::move(builder).build(std::move(names)));
  if (!model->initial().empty()) distributions.declare("init") = model->initial();
}

void ModelWithDefinitions::requireLabels(const Source& source, const Observables& observables) const {
  for (const std::string& label : observables.labels.value_or(std::vector<std::string>())) {
    if (std::find(mentionedLabels.begin(), mentionedLabels.end(), label) != mentionedLabels.end()) continue;
    std::string known;
    for (const std::string& other : mentionedLabels)
      known += (known.empty() ? "" : ", ") + inBackticks(other);
    Diagnostic error = aboutUnknown(source, {label}, "label", mentionedLabels,
                                    known.empty() ? "the model has none" : "the model has " + known);
    error.fix.reset();
    throw InputError(std::move(error));
  }
}

bool Document::attempt(const std::function<void()>& read) {
  if (errors.size() >= kMaxErrors) return false;
  try {
    read();
    return true;
  } catch (const InputError& error) {
    errors.push_back(error.diagnostic);
    return false;
  }
}

FormulaContext Document::formulaContext(logic::Formulas& pool, std::vector<Diagnostic>& heard) const {
  const auto defined = [this](const Word& word) -> std::optional<logic::FormulaId> {
    const logic::FormulaId* id = namedFormulas.find(source, word);
    return id == nullptr ? std::nullopt : std::optional(*id);
  };
  return {pool, *model, defined, namedFormulas.names(), heard};
}

std::unique_ptr<Document> parseDocument(Source source, const Observables& observables,
                                        const ModelWithDefinitions* base, SyntaxMap* syntax) {
  auto document = std::make_unique<Document>(std::move(source));
  document->syntax = syntax;
  if (base != nullptr) static_cast<ModelWithDefinitions&>(*document) = *base;
  const std::vector<Statement> statements = classify(*document);
  if (base != nullptr) {
    refuseModelStatements(*document, statements);
  } else {
    parseModelStatements(*document, statements, observables);
  }
  document->isUsable = document->errors.empty();
  parseDefinitions(*document, statements);
  parseFormulaDefinitions(*document, statements);

  std::stable_sort(document->errors.begin(), document->errors.end(),
                   [](const Diagnostic& a, const Diagnostic& b) { return a.span.line < b.span.line; });
  if (document->errors.size() >= kMaxErrors) {
    document->isUsable = false;
    document->notices.push_back(
        document->source.about({}, "reading stopped after " + counted(kMaxErrors, "error")));
  }
  return document;
}

}  // namespace pbisim::language
