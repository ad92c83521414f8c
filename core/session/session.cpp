#include "core/session/session.hpp"

#include "core/bisimulation/quotient.hpp"
#include "core/language/text/characters.hpp"
#include "core/model/limits.hpp"
#include "core/model/require.hpp"
#include "core/questions/question_list.hpp"
#include "core/session/catalogue.hpp"
#include "core/session/graph.hpp"
#include "core/session/outline.hpp"
#include "core/session/syntax.hpp"

namespace pbisim::session {

namespace {

std::string internalError(const std::exception& fault) {
  return std::string("internal error: ") + fault.what() +
         ". This is a fault in pbisim; please report it with this model";
}

questions::Json spell(const std::vector<std::string>& names, const std::string& kind) {
  return questions::listOf(names, kind == "state" ? language::spelledState : language::spelled);
}

}  // namespace

class Session::State {
 public:
  explicit State(Progress progress) : progress_(std::move(progress)) {}

  questions::Json call(const std::string& method, const questions::Json& parameters,
                       std::vector<std::string>& texts) {
    if (method == "catalogue") return describeCatalogue();
    if (method == "spell") return spell(parameters.at(0), parameters.at(1));
    if (method == "attach") return attach(parameters.at(0), parameters.at(1), texts);
    if (method == "edit") return edit(std::move(texts.at(0)));
    if (method == "write") return write(parameters.at(0), texts);
    if (!workspace_) edit("");
    if (method == "answer") return answer(parameters.at(0));
    if (method == "steps") return steps(answered(parameters.at(0)), {parameters.at(1), parameters.at(2)});
    if (method == "detail") return detail(answered(parameters.at(0)), parameters.at(1), parameters.at(2));
    if (method == "graph") return describeGraph(*workspace_, parameters.at(0));
    if (method == "syntax" && !isAttached_) return describeSyntax(*workspace_, observables_);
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
    attached_.reset();
    observables_ = {std::nullopt, options.value("ignoreActions", false)};
    if (options.contains("labels"))
      observables_.labels = options.at("labels").get<std::vector<std::string>>();
    isAttached_ = !names.empty();
    std::vector<language::Source> sources;
    for (std::size_t at = 0; at < names.size(); ++at)
      sources.emplace_back(std::move(texts.at(at)), names[at]);
    formats::ModelFiles files;
    if (isAttached_) {
      const std::string format = options.value("format", "");
      files = formats::readModelFiles(std::move(sources),
                                      format.empty() ? nullptr : &formats::formatToRead(format), observables_,
                                      progress_);
    }
    questions::Json attachment = describeAttachment(files);
    attached_ = std::move(files.defined);
    return attachment;
  }

  questions::Bisimilarity& bisimilarityOn(const std::shared_ptr<const Plts>& model) {
    if (!bisimilarity_ || &bisimilarity_->model() != model.get())
      bisimilarity_ = std::make_unique<questions::Bisimilarity>(model, progress_);
    return *bisimilarity_;
  }

  questions::Json edit(std::string text) {
    forgetDocument();
    const language::ModelWithDefinitions none;
    const language::ModelWithDefinitions* base = attached_ ? &*attached_ : &none;
    // Files that could not be read have told their errors, and leave nothing to say about the text.
    const bool isBroken = isAttached_ && !attached_;
    document_ = language::parseDocument(language::Source(isBroken ? "" : std::move(text)), observables_,
                                        isAttached_ ? base : nullptr);
    const auto requireLabels = [&] { document_->requireLabels(document_->source, observables_); };
    document_->isUsable = document_->isUsable && !isBroken && document_->attempt(requireLabels);
    workspace_ = std::make_unique<questions::Workspace>(
        questions::Workspace{*document_->model, *document_, bisimilarityOn(document_->model), progress_});
    answers_.resize(document_->questions.size());
    return describeOutline(*document_);
  }

  questions::Json answer(Index index) {
    if (index >= answers_.size()) throw std::invalid_argument("there is no such question");
    const language::Range range = document_->questions[index];
    const auto failure = [&](const std::string& message) -> questions::Json {
      return {{"error", describeDiagnostic(document_->source.about(range, message))}};
    };
    if (!document_->isUsable) return failure("the model has an error; mend that first");
    try {
      questions::Arguments arguments(*workspace_, scannerOf(*document_, range));
      const std::string_view query = document_->source.text(arguments.scanner().ahead());
      std::unique_ptr<questions::AnswerWriter> writer = questions::parseQuestion(arguments)(*workspace_);
      questions::Json outcome{{"answer", nullptr}, {"notices", nullptr}};
      outcome["answer"] = questions::joined(
          {{"query", query}, {"line", document_->source.spanOf(range).line}}, writer->fields());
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

  questions::AnswerWriter& answered(Index index) {
    if (index >= answers_.size() || !answers_[index]) {
      const questions::Json outcome = answer(index);
      if (!answers_[index]) throw Refusal(outcome.at("error").at("message").get<std::string>());
    }
    return *answers_[index];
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
    if (!document_ && !attached_) edit("");
    if (document_ && !document_->isUsable) throw Refusal("the model has an error; mend that first");
    const std::shared_ptr<const Plts> whole = document_ ? document_->model : attached_->model;
    const bool minimises = request.value("minimise", false);
    const Plts minimised =
        minimises ? bisimulation::minimise(*whole, bisimilarityOn(whole).classes()).model : Plts();
    const Plts& model = minimises ? minimised : *whole;
    formats::WrittenModel written;
    formats::formatToWrite(request.at("format").get<std::string>()).write(model, written);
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
  Observables observables_;
  bool isAttached_ = false;
  std::optional<language::ModelWithDefinitions> attached_;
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
