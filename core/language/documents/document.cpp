#include "core/language/documents/document.hpp"

#include "core/language/documents/conditions.hpp"
#include "core/language/documents/constant_statements.hpp"
#include "core/language/documents/definitions.hpp"
#include "core/language/documents/hide_statements.hpp"
#include "core/language/documents/inferred_kinds.hpp"
#include "core/language/documents/label_statements.hpp"
#include "core/language/documents/model_statements.hpp"
#include "core/language/documents/printed_matrices.hpp"
#include "core/language/text/characters.hpp"
#include "core/model/limits.hpp"

namespace pbisim::language {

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
  } catch (const FollowOnError& error) {
    if (isModelRead || errors.empty()) errors.push_back(error.diagnostic);
  } catch (const RecurringError& error) {
    const auto isSame = [&](const Diagnostic& known) { return known.message == error.diagnostic.message; };
    if (std::none_of(errors.begin(), errors.end(), isSame)) errors.push_back(error.diagnostic);
  } catch (const InputError& error) {
    errors.push_back(error.diagnostic);
  }
  return false;
}

void Document::sortErrors() {
  std::stable_sort(errors.begin(), errors.end(),
                   [](const Diagnostic& a, const Diagnostic& b) { return a.span.line < b.span.line; });
}

void Document::warn(Diagnostic notice, std::string subject) {
  if (notices.size() >= kMaxErrors) return;
  caveats.push_back({notice.message, std::move(subject)});
  notices.push_back(std::move(notice));
}

StateId Document::stateNamed(const Source& text, const Word& word, const StateNames& names,
                             std::vector<std::string> others) const {
  if (const StateId state = names.find(word.text); state != kNone) return state;
  if (distributions.has(word.text))
    text.fail(word.range, inBackticks(word.text) + " is a distribution, and only a state can stand here");
  if (const std::optional<StateId> state = stateDescribedBy(*this, text, word)) return *state;
  // A statement with an error may be the one that would have declared this state.
  if (!isModelRead && !errors.empty()) throw FollowOnError(text, word.range, word.text);
  // The text cannot add a state to a file's model.
  const std::string advice =
      options.base != nullptr || &text != &source
          ? ""
          : "add a transition from it, or the line " + inBackticks("state " + spelled(word.text));
  failUnknownState(text, word, names, std::move(others), advice);
}

FormulaContext Document::formulaContext(logic::Formulas& pool, std::vector<Diagnostic>& heard) const {
  const auto defined = [this](const Word& word) -> std::optional<logic::FormulaId> {
    const logic::FormulaId* id = namedFormulas.find(source, word);
    return id == nullptr ? std::nullopt : std::optional(*id);
  };
  return {pool,      *model,      defined,   namedFormulas.names(), heard,
          constants, respellings, !isUsable, hiddenActions.get()};
}

std::unique_ptr<Document> parseDocument(Source source, DocumentOptions options, SyntaxMap* syntax) {
  auto document = std::make_unique<Document>(std::move(source), std::move(options));
  document->syntax = syntax;
  const ModelWithDefinitions* base = document->options.base;
  if (base != nullptr) static_cast<ModelWithDefinitions&>(*document) = *base;
  std::vector<Statement> statements = statementsOf(document->source);
  for (const Diagnostic& error : takePrintedMatrices(document->source, statements))
    document->attempt([&] { throw InputError(error); });
  inferConstants(statements, document->constants);
  parseConstants(*document, statements);
  inferOtherKinds(statements, *document);
  for (Statement& statement : statements) {
    if (statement.word == "?") document->questions.push_back(statement);
    if (syntax == nullptr) continue;
    statement.scanner.listStatesIn(&syntax->states);
    syntax->statements.emplace_back(statement.word, statement.range);
  }

  NamedDistributions distributions(*document);
  if (base != nullptr) {
    parseStatementsBesideModel(*document, statements, distributions);
  } else {
    parseModelStatements(*document, statements, distributions);
  }
  addLabels(*document, base != nullptr ? statements : std::vector<Statement>());
  hideActions(*document, statements);
  document->isUsable = document->errors.empty();
  document->isModelRead = document->isUsable;
  distributions.defineAll();
  parseDefinitions(*document, statements);
  parseFormulaDefinitions(*document, statements);

  document->sortErrors();
  if (document->errors.size() >= kMaxErrors) {
    document->isUsable = false;
    document->notices.push_back(
        document->source.about({}, "reading stopped after " + counted(kMaxErrors, "error")));
  }
  return document;
}

std::unique_ptr<Document> parseConstantsBesideProgram(Source source, GivenConstants& given) {
  auto document = std::make_unique<Document>(
      std::move(source), DocumentOptions{.isBesideProgram = true, .constants = numbersAmong(given)});
  document->isUsable = false;
  document->unhidden = document->model;
  std::vector<Statement> statements = statementsOf(document->source);
  inferConstants(statements, document->constants);
  parseConstants(*document, statements);
  const GivenConstants options = given;
  for (const WrittenConstant& written : document->writtenConstants) {
    // An option for both models wins over `left.N` too.
    if (options.contains(written.name.substr(written.name.find('.') + 1))) continue;
    document->attempt([&] {
      const Rational* value = document->constants.find(document->source, {written.name, written.value});
      given.emplace(written.name,
                    GivenConstant{*value, written.isBool, document->source.about(written.value, "")});
    });
  }
  return document;
}

}  // namespace pbisim::language
