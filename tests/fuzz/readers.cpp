// A libFuzzer target for each reader; PBISIM_READER chooses one. Input may be refused, but only by an error
// that lies within the text. A model that is accepted must pass the checkers, and survive a trip through each
// format.
#include <cstdlib>

#include "core/bisimulation/refinement.hpp"
#include "core/evidence/formula_checker.hpp"
#include "core/evidence/partition_checker.hpp"
#include "core/formats/model_files.hpp"
#include "core/formats/other_formats.hpp"
#include "core/formats/writers.hpp"
#include "core/language/documents/other_questions.hpp"
#include "core/logic/evaluator.hpp"
#include "core/model/require.hpp"

using namespace pbisim;

namespace {

constexpr Index kMostStatesTried = 40;

void requireRoundTrip(const Plts& model, const formats::Format& format) {
  formats::WrittenModel written;
  format.write(model, written);
  std::vector<language::Source> sources;
  sources.reserve(written.files.size());
  for (const formats::WrittenModel::File& file : written.files)
    sources.emplace_back(file.content, "m." + file.extension);
  const formats::ModelFiles files = formats::readModelFiles(sources, nullptr, {});
  require(files.errors.empty(), "what was written does not read back");
  const Plts& copy = *files.defined.value().model;
  require(copy.stateCount() == model.stateCount() && copy.transitionCount() == model.transitionCount(),
          "the copy has another size");
  const Partition classes = bisimulation::refine(sideBySide(model, copy)).classes;
  for (StateId state = 0; state < model.stateCount(); ++state) {
    const StateId twin = format.name == "plts" ? copy.stateNames().find(model.stateNames()[state]) : state;
    require(twin != kNone && classes.classOf(state) == classes.classOf(model.stateCount() + twin),
            "the copy is another model");
  }
}

void tryModel(const language::ModelWithDefinitions& defined, const language::Source& source) {
  const Plts& model = *defined.model;
  if (model.stateCount() == 0 || model.stateCount() > kMostStatesTried) return;
  const bisimulation::Refinement refinement = bisimulation::refine(model);
  evidence::verifyStable(model, refinement.classes);
  evidence::verifyCoarsest(model, refinement.classes, refinement.log);
  std::vector<const formats::Format*> readBack;
  for (const formats::Format& format : formats::allFormats()) {
    if (format.read != nullptr && format.write != nullptr) readBack.push_back(&format);
  }
  requireRoundTrip(model, *readBack.at(source.text().size() % readBack.size()));
}

void tryFormula(const std::string& text) {
  const auto document = language::parseDocument(language::Source(
      "s -a-> 1/2 s + 1/2 t\ns -a-> t\nt --> u\nlabel t: p\nconst q = 1/3\nformula F = " + text));
  if (!document->errors.empty() || !document->namedFormulas.has("F") ||
      document->formulas.variableCount() > 6)
    return;
  const logic::FormulaId formula = *document->namedFormulas.find(document->source, {"F"});
  logic::Evaluator evaluator(*document->model, document->formulas, document->equations);
  evaluator.evaluate(formula);
  weak::Solvers solvers(*document->model, nullptr);
  // A check that is cut short has found no fault, which is all that counts here.
  std::ignore = evidence::verifyMeaning(
      *document->model, document->formulas, document->equations, formula,
      [&](logic::FormulaId part, StateId state) { return evaluator.wasTrue(part, state); },
      [&](Variant variant, const weak::Goal& goal, const std::vector<StateId>& states) {
        return solvers[variant].decide(goal, states);
      });
}

void tryQuestions(const language::Source& source) {
  for (const language::Statement& statement : language::statementsOf(source)) {
    try {
      if (statement.word == "?") language::refuseOtherQuestions(statement.scanner);
    } catch (const language::InputError& error) {
      require(error.diagnostic.span.endLine <= source.spanOf(statement.range).endLine,
              "an error lies outside its question");
    }
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  static const std::string reader = std::getenv("PBISIM_READER");
  const std::string text(data, size);
  if (reader == "formula") {
    tryFormula(text);
    return 0;
  }
  const language::Source source(text, "m");
  // Whatever the text is, its format is first guessed, and may have to be explained.
  std::vector<language::Diagnostic> explained(2);
  formats::explainOtherFormat(source, explained);
  if (reader == "plts") tryQuestions(source);
  // A program's open constants get values, or it would never be explored.
  static const formats::ReadSettings settings{.constants = language::constantsOfOptions({"N=3", "heads=1/3"}),
                                              .namesStatesByValues = true};
  // A short program can have millions of states, and the first thousands find the same faults.
  struct TooLong {};
  formats::ModelFiles files;
  try {
    files = formats::readModelFiles({source}, &formats::formatToRead(reader == "proc" ? "plts" : reader),
                                    settings, [](const char*, double) { throw TooLong(); });
  } catch (const TooLong&) {
    return 0;
  }
  const language::Span whole = source.spanOf({0, source.text().size()});
  require(files.defined || !files.errors.empty(), "there is neither a model nor an error");
  for (const language::Diagnostic& error : files.errors)
    require(error.span.endLine <= whole.endLine, "an error lies outside the text");
  if (files.defined) tryModel(*files.defined, source);
  return 0;
}
