#include "core/session/session.hpp"

#include "core/formats/other_formats.hpp"
#include "core/language/documents/label_statements.hpp"
#include "core/language/text/characters.hpp"
#include "core/model/limits.hpp"
#include "core/model/require.hpp"
#include "core/questions/json/reply_json.hpp"
#include "core/questions/question_list.hpp"
#include "core/questions/shared/noise.hpp"
#include "core/session/catalogue.hpp"
#include "core/session/graph.hpp"
#include "core/session/observability.hpp"
#include "core/session/outline.hpp"
#include "core/session/syntax.hpp"

namespace pbisim::session {

namespace {

// `cellQuestion` in wasm/protocol/compare.ts numbers the cells of a `compare` in steps of this.
constexpr Index kCellStride = Index{1} << 24U;

std::string internalError(const std::exception& fault) {
  return std::string("internal error: ") + fault.what() +
         ". This is a fault in pbisim; please report it with this model";
}

questions::Json spell(const std::vector<std::string>& names, const std::string& kind) {
  return questions::listOf(names, kind == "state" ? language::spelledState : language::spelled);
}

language::DocumentOptions optionsFrom(const questions::Json& given) {
  using Strings = std::vector<std::string>;
  language::DocumentOptions options{.observables = {.ignoreActions = given.value("ignoreActions", false)},
                                    .addedLabels = given.value("addLabels", Strings()),
                                    .hidden = given.value("hide", Strings())};
  if (!given.contains("labels")) return options;
  Strings& labels = options.observables.labels.emplace(given.at("labels").get<Strings>());
  // An added label always counts, so it need not be one of the model's.
  for (const std::string& added : options.addedLabels) std::erase(labels, language::nameOfAddedLabel(added));
  return options;
}

// What must stand beside an answer: the question's own notices, and those about the model that concern it.
std::vector<std::string> caveatsOf(const language::Document& document, std::string_view query,
                                   questions::Arguments& arguments) {
  std::vector<std::string> caveats;
  for (const language::Diagnostic& notice : arguments.notices()) caveats.push_back(notice.message);
  const std::vector<std::string>& subjects = arguments.subjectNames();
  for (const auto& [message, subject] : document.caveats) {
    const bool isConcerned = subject.empty() || std::count(subjects.begin(), subjects.end(), subject) > 0;
    if (isConcerned && std::count(caveats.begin(), caveats.end(), message) == 0) caveats.push_back(message);
  }
  constexpr std::array kComparing{"bisim",        "sim",      "compare",  "classes",
                                  "approximants", "distance", "distances"};
  if (std::count(kComparing.begin(), kComparing.end(), query) == 0) return caveats;
  if (std::optional<std::string> caveat = caveatIfUnobservable(document))
    caveats.push_back(std::move(*caveat));
  return caveats;
}

}  // namespace

class Session::State {
 public:
  explicit State(Progress progress) : progress_(std::move(progress)), source_(progress_) {}

  questions::Json call(const std::string& method, const questions::Json& parameters,
                       std::vector<std::string>& texts) {
    if (method == "catalogue") return describeCatalogue();
    if (method == "spell") return spell(parameters.at(0), parameters.at(1));
    if (method == "attach") return attach(parameters.at(0), parameters.at(1), texts);
    if (method == "split")
      return describeParts(programs::partsIfProgram(language::Source(std::move(texts.at(0)))));
    if (method == "edit") return edit(std::move(texts.at(0)));
    if (method == "write") return write(parameters.at(0), texts);
    if (!workspace_) edit("");
    if (method == "answer")
      return parameters.at(0) < kCellStride ? answer(parameters.at(0)) : answerOfCell(parameters.at(0));
    if (method == "steps") return steps(answered(parameters.at(0)), {parameters.at(1), parameters.at(2)});
    if (method == "detail") return detail(answered(parameters.at(0)), parameters.at(1), parameters.at(2));
    if (method == "graph") return describeGraph(*workspace_, parameters.at(0));
    if (method == "syntax" && source_.isInDocument()) return describeSyntax(*workspace_);
    throw std::invalid_argument("there is no call " + method);
  }

 private:
  void forgetDocument() {
    answers_.clear();
    workspace_.reset();
    document_.reset();
  }

  questions::Json attach(const questions::Json& names, const questions::Json& options,
                         std::vector<std::string>& texts) {
    forgetDocument();
    bisimilarity_.reset();
    std::vector<language::Source> sources;
    sources.reserve(names.size());
    for (std::size_t at = 0; at < names.size(); ++at)
      sources.emplace_back(std::move(texts.at(at)), names[at]);
    const std::string format = names.empty() ? "" : options.value("format", "");
    language::DocumentOptions forText = optionsFrom(options);
    formats::ReadSettings settings{
        forText.observables, {}, options.value("stateNames", "values") == "values"};
    try {
      settings.constants =
          language::constantsOfOptions(options.value("constants", std::vector<std::string>()));
    } catch (const language::InputError& error) {
      throw Refusal("in " + error.diagnostic.file + ": " + error.diagnostic.message);
    }
    source_.attach(std::move(sources), format.empty() ? nullptr : &formats::formatToRead(format),
                   std::move(settings), std::move(forText));
    return describeAttachment(source_);
  }

  questions::Bisimilarity& bisimilarityOn(const std::shared_ptr<const Plts>& model) {
    if (!bisimilarity_ || &bisimilarity_->model() != model.get())
      bisimilarity_ = std::make_unique<questions::Bisimilarity>(model, progress_);
    return *bisimilarity_;
  }

  questions::Json edit(std::string text) {
    forgetDocument();
    document_ = source_.read(language::Source(std::move(text)), [this] { bisimilarity_.reset(); });
    workspace_ = std::make_unique<questions::Workspace>(
        questions::Workspace{*document_->model, *document_, bisimilarityOn(document_->model), progress_});
    if (!document_->isModelRead) {
      addErrorsOfQuestions();
      formats::explainOtherFormat(document_->source, document_->errors);
    }
    answers_.resize(document_->questions.size());
    return describeOutline(*document_, source_);
  }

  // No question will be answered, but its own errors need not wait until the model is mended.
  void addErrorsOfQuestions() {
    for (const language::Statement& question : document_->questions) {
      questions::Arguments arguments(*workspace_, question.scanner);
      document_->attempt([&] { questions::parseQuestion(arguments); });
    }
    document_->sortErrors();
  }

  questions::Json answer(Index index) {
    if (index >= answers_.size()) throw std::invalid_argument("there is no such question");
    const language::Statement& question = document_->questions[index];
    const language::Range range = question.range;
    const auto failure = [&](const std::string& message) -> questions::Json {
      return {{"error", describeDiagnostic(document_->source.about(range, message))}};
    };
    if (!document_->isUsable) return failure("the model has an error; mend that first");
    try {
      questions::Arguments arguments(*workspace_, question.scanner);
      auto [writer, caveat] = questions::parseQuestion(arguments)(*workspace_);
      if (caveat) arguments.notices().push_back(document_->source.about(range, *caveat));
      questions::Json outcome{{"answer", nullptr}, {"notices", nullptr}};
      const std::string_view query = questions::queryOf(*document_, question.scanner);
      outcome["answer"] = questions::joined(
          {{"query", query}, {"line", document_->source.spanOf(range).line}}, writer->fields());
      if (const std::vector<std::string> caveats = caveatsOf(*document_, query, arguments); !caveats.empty())
        outcome["answer"]["caveats"] = caveats;
      outcome["notices"] = describeDiagnostics(arguments.notices());
      answers_[index] = std::move(writer);
      return outcome;
    } catch (const language::InputError& error) {
      return {{"error", describeDiagnostic(error.diagnostic)}};
    } catch (const Refusal& refusal) {
      return failure(refusal.what());
    } catch (const std::length_error&) {
      throw std::bad_alloc();
    } catch (const std::logic_error& fault) {
      return failure(internalError(fault));
    }
  }

  questions::Json answerOfCell(Index number) {
    const Index index = number % kCellStride;
    const questions::Json cell = answered(index).fields().at("cells").at(number / kCellStride - 1);
    if (cell.contains("answer"))
      return {{"answer", cell.at("answer")}, {"notices", questions::Json::array()}};
    return {{"error", describeDiagnostic(
                          document_->source.about(document_->questions[index].range, cell.at("refusal")))}};
  }

  questions::AnswerWriter& answered(Index number) {
    const Index index = number % kCellStride;
    if (index >= answers_.size() || !answers_[index]) {
      const questions::Json outcome = answer(index);
      if (!answers_[index]) throw Refusal(outcome.at("error").at("message").get<std::string>());
    }
    questions::AnswerWriter* writer =
        number == index ? answers_[index].get() : answers_[index]->cell(number / kCellStride - 1);
    if (writer == nullptr) throw std::invalid_argument("that cell has no answer");
    return *writer;
  }

  static questions::Json steps(const questions::AnswerWriter& writer, questions::Trace trace) {
    try {
      writer.steps(trace);
    } catch (const questions::Trace::Full&) {
      trace.cutShort();
    }
    return std::move(trace).toJson();
  }

  static questions::Json detail(questions::AnswerWriter& writer, const std::string& kind,
                                const questions::Json& request) {
    std::optional<questions::Json> reply = writer.detail(kind, request);
    if (!reply) throw std::invalid_argument("this question has no detail of the kind " + kind);
    return std::move(*reply);
  }

  questions::Json write(const questions::Json& request, std::vector<std::string>& texts) {
    // Attached files can be written without a document about them.
    if (!document_ && !source_.isComplete()) edit("");
    if (document_ && !document_->isUsable) throw Refusal("the model has an error; mend that first");
    const language::ModelWithDefinitions& defined = document_ ? *document_ : source_.files().defined.value();
    const std::shared_ptr<const Plts>& whole =
        document_ && request.value("unhidden", false) ? document_->unhidden : defined.model;
    const Variant variant = questions::variantFrom(request);
    const bool minimises = request.value("minimise", false);
    const Plts minimised = minimises ? bisimilarityOn(whole).minimised(variant) : Plts();
    const Plts& model = minimises ? minimised : *whole;
    formats::WrittenModel written;
    formats::formatToWrite(request.at("format").get<std::string>()).write(model, written);
    if (!minimises) formats::addValuesOfProgram(defined.valuations, written);
    if (minimises && conditionToObserve(defined))
      written.notices.push_back(caveatIfUnobservable(defined).value_or(""));
    if (minimises && questions::canHaveNoise(defined)) {
      const questions::Noise noise =
          isStrong(variant) ? questions::noiseInClasses(minimised)
                            : questions::noiseInSplits(bisimilarityOn(whole).with(variant).tree());
      if (const auto caveat = questions::caveatAbout(noise)) written.notices.push_back(*caveat);
    }
    texts.clear();
    for (formats::WrittenModel::File& file : written.files) texts.push_back(std::move(file.content));
    return {
        {"model", describeSize(model)},
        {"files", questions::listOf(written.files,
                                    [](const formats::WrittenModel::File& file) { return file.extension; })},
        {"notices", questions::listOf(written.notices, [](const std::string& message) {
           return describeDiagnostic({{}, message});
         })}};
  }

  Progress progress_;
  ModelSource source_;
  std::unique_ptr<questions::Bisimilarity> bisimilarity_;
  std::unique_ptr<language::Document> document_;
  std::unique_ptr<questions::Workspace> workspace_;
  // For each question, null until it has been answered.
  std::vector<std::unique_ptr<questions::AnswerWriter>> answers_;
};

Session::Session(Progress progress) : state_(std::make_unique<State>(std::move(progress))) {}

Session::~Session() = default;

std::string Session::call(const std::string& method, const std::string& parameters,
                          std::vector<std::string>& texts) {
  const auto failure = [&](const std::string& message, bool isFatal) {
    return questions::textOf({{"failure", message}, {"fatal", isFatal}});
  };
  const std::string outOfMemory = "out of memory: the engine can use " + std::to_string(kMaxMemoryGigabytes) +
                                  " GB, and this needs more; try a smaller model or a narrower question";
  try {
    questions::Json reply = questions::Json::object();
    reply["result"] = state_->call(method, questions::Json::parse(parameters), texts);
    return questions::textOf(reply);
  } catch (const std::bad_alloc&) {
    return failure(outOfMemory, true);
  } catch (const std::length_error&) {
    return failure(outOfMemory, true);
  } catch (const BadEvidence& fault) {
    return failure(internalError(fault), false);
  } catch (const std::exception& error) {
    return failure(error.what(), false);
  }
}

}  // namespace pbisim::session
