#include "core/session/model_source.hpp"

namespace pbisim::session {

namespace {

std::string_view upToLastLine(const language::Source& source) {
  return source.text().substr(0, source.text().find_last_not_of('\n') + 1);
}

}  // namespace

void ModelSource::attach(std::vector<language::Source> sources, const formats::Format* format,
                         formats::ReadSettings settings, language::DocumentOptions options) {
  *this = ModelSource(std::move(progress_));
  settings_ = std::move(settings);
  options_ = std::move(options);
  options_.constants = language::numbersAmong(settings_.constants);
  isAttached_ = !sources.empty();
  format_ = format;
  if (isAttached_) files_ = formats::readModelFiles(sources, format_, settings_, progress_);
  if (files_.lacksValues) sources_ = std::move(sources);
}

bool ModelSource::isComplete() const {
  return files_.defined && sources_.empty() && options_.addedLabels.empty() && options_.hidden.empty();
}

std::unique_ptr<language::Document> ModelSource::read(language::Source text,
                                                      const std::function<void()>& makeRoom) {
  parts_ = programs::partsIfProgram(text);
  if (isAttached_) {
    if (awaitsConstants()) return readBesideProgram(text, makeRoom);
    if (files_.defined) return parse(std::move(text));
    // Files that could not be read have told their errors, and leave nothing to say about the text.
    std::unique_ptr<language::Document> empty = language::parseDocument(language::Source(""));
    empty->isUsable = false;
    return empty;
  }
  // The program's notices have line numbers, so it must not have moved either.
  if (!parts_ || sources_.empty() || upToLastLine(sources_[0]) != upToLastLine(parts_->program)) files_ = {};
  sources_.clear();
  if (!parts_) return parse(std::move(text));
  sources_.push_back(parts_->program);
  return readBesideProgram(parts_->beside, makeRoom);
}

bool ModelSource::isBuiltWith(const language::GivenConstants& constants) const {
  const std::set<std::string>& names = files_.programs.acceptedNames;
  return files_.defined && std::all_of(names.begin(), names.end(), [&](const std::string& name) {
           const auto now = constants.find(name);
           const auto then = builtWith_.find(name);
           if (now == constants.end() || then == builtWith_.end())
             return now == constants.end() && then == builtWith_.end();
           return now->second.value == then->second.value && now->second.isBool == then->second.isBool;
         });
}

std::unique_ptr<language::Document> ModelSource::readBesideProgram(const language::Source& text,
                                                                   const std::function<void()>& makeRoom) {
  formats::ReadSettings settings = settings_;
  std::unique_ptr<language::Document> document =
      language::parseConstantsBesideProgram(text, settings.constants);
  if (!isBuiltWith(settings.constants)) {
    files_ = {};
    makeRoom();
    files_ = formats::readModelFiles(sources_, isAttached_ ? format_ : &formats::formatToRead("prism"),
                                     settings, progress_);
    builtWith_ = std::move(settings.constants);
  }
  if (files_.defined) {
    document = parse(text);
  } else if (!files_.lacksValues || document->errors.empty()) {
    // A misspelled name is a likelier cause than the value that is missing.
    if (files_.lacksValues) document->attempt([&] { requireGivenConstants(*document); });
    document->errors.insert(document->errors.end(), files_.errors.begin(), files_.errors.end());
  }
  document->notices.insert(document->notices.begin(), files_.notices.begin(), files_.notices.end());
  return document;
}

std::unique_ptr<language::Document> ModelSource::parse(language::Source text) {
  options_.base = files_.defined ? &*files_.defined : nullptr;
  options_.isBesideProgram = files_.programs.isAnyParsed;
  std::unique_ptr<language::Document> document = language::parseDocument(std::move(text), options_);
  for (const auto& [name, given] : settings_.constants) document->numerals.add(given.numerals);
  const auto requireOptions = [&] {
    document->requireLabels(document->source, options_.observables);
    requireGivenConstants(*document);
  };
  document->isUsable = document->isUsable && document->attempt(requireOptions);
  return document;
}

// A value that nothing takes would be a silent misread.
void ModelSource::requireGivenConstants(const language::Document& document) const {
  std::vector<std::string> known = document.constants.names();
  const std::set<std::string>& accepted = files_.programs.acceptedNames;
  known.insert(known.end(), accepted.begin(), accepted.end());
  for (const language::WrittenConstant& written : document.writtenConstants) {
    if (written.name.find('.') == std::string::npos || accepted.contains(written.name)) continue;
    document.source.fail(written.statement,
                         inBackticks(written.name) + " is no constant that one of two programs leaves open");
  }
  for (const auto& [name, given] : settings_.constants) {
    const bool isKnown = std::find(known.begin(), known.end(), name) != known.end();
    if (isKnown && (!given.isBool || accepted.contains(name))) continue;
    language::Diagnostic error = given.place;
    const std::optional<std::string> nearest = language::nearestTo(name, known);
    if (isKnown) {
      error.message = inBackticks(name) + " is a number, and cannot be `true` or `false`";
    } else if (language::isFixedByProgram(document.valuations, name)) {
      error.message = language::aboutFixedName(name);
    } else {
      error.message = "the model has no constant " + inBackticks(name) + " that can be given a value" +
                      (nearest ? "; did you mean " + inBackticks(*nearest) + "?" : "");
    }
    throw language::InputError(std::move(error));
  }
}

}  // namespace pbisim::session
