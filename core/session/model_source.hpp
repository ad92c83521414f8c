// Where a session's model comes from: the text, attached files, or a PRISM program that the text holds.
//
// A program may leave constants open for the text to give. Its model is then built with each text, but only
// if their values have changed.
#pragma once

#include "core/formats/model_files.hpp"
#include "core/programs/text_parts.hpp"

namespace pbisim::session {

class ModelSource {
 public:
  explicit ModelSource(Progress progress) : progress_(std::move(progress)) {}

  // Without files, the model is in the text. A `format` that is not null is theirs, whatever they look like.
  void attach(std::vector<language::Source> sources, const formats::Format* format,
              formats::ReadSettings settings, language::DocumentOptions options);

  // `makeRoom` is called before a model is built anew.
  std::unique_ptr<language::Document> read(language::Source text, const std::function<void()>& makeRoom);

  // Whether the last text wrote its model in pbisim's own language.
  bool isInDocument() const { return !isAttached_ && !parts_; }
  // Whether the attached files are the whole model, which no text or option has yet to change.
  bool isComplete() const;
  bool awaitsConstants() const { return isAttached_ && !sources_.empty(); }
  const formats::ModelFiles& files() const { return files_; }
  // If the last text holds a program.
  const std::optional<programs::TextParts>& parts() const { return parts_; }

 private:
  std::unique_ptr<language::Document> readBesideProgram(const language::Source& text,
                                                        const std::function<void()>& makeRoom);
  std::unique_ptr<language::Document> parse(language::Source text);
  bool isBuiltWith(const language::GivenConstants& constants) const;
  void requireGivenConstants(const language::Document& document) const;

  Progress progress_;
  formats::ReadSettings settings_{.namesStatesByValues = true};
  language::DocumentOptions options_;
  const formats::Format* format_ = nullptr;
  bool isAttached_ = false;
  // Kept only if the model is built with the text.
  std::vector<language::Source> sources_;
  language::GivenConstants builtWith_;
  formats::ModelFiles files_;
  std::optional<programs::TextParts> parts_;
};

}  // namespace pbisim::session
