#include "core/formats/readers.hpp"
#include "core/programs/text_parts.hpp"

namespace pbisim::formats {

namespace {

void addDiagnostics(const language::Document& document, const Reading& reading) {
  reading.errors.insert(reading.errors.end(), document.errors.begin(), document.errors.end());
  reading.notices.insert(reading.notices.end(), document.notices.begin(), document.notices.end());
}

std::optional<language::ModelWithDefinitions> readDocument(const language::Source& source,
                                                           const Reading& reading,
                                                           const language::ModelWithDefinitions* program) {
  const std::unique_ptr<language::Document> document =
      language::parseDocument(source, {.observables = reading.settings.observables,
                                       .base = program,
                                       .isBesideProgram = program != nullptr,
                                       .constants = language::numbersAmong(reading.settings.constants)});
  addDiagnostics(*document, reading);
  if (!document->isUsable) return std::nullopt;
  // Nothing will ask for the model as it was before the file hid its actions.
  *document->lastHidden = {};
  document->numerals.addFrom(source);
  return std::move(*document);
}

}  // namespace

bool isPlts(const language::Source& source) {
  const std::string_view line = firstLineOf(source).rest();
  return line.find("->") != std::string_view::npos || line.starts_with('?');
}

bool isProgramWithStatements(const language::Source& source) {
  const std::optional<programs::TextParts> parts = programs::partsIfProgram(source);
  return parts && parts->hasStatements;
}

std::optional<language::ModelWithDefinitions> readPlts(const language::Source& source,
                                                       const Reading& reading) {
  const std::optional<programs::TextParts> parts = programs::partsIfProgram(source);
  if (!parts) return readDocument(source, reading, nullptr);
  ReadSettings settings = reading.settings;
  const std::unique_ptr<language::Document> constants =
      language::parseConstantsBesideProgram(parts->beside, settings.constants);
  addDiagnostics(*constants, reading);
  if (!constants->errors.empty()) return std::nullopt;
  const std::optional<language::ModelWithDefinitions> program =
      readProgram(parts->program, {settings, reading.progress, reading.errors, reading.notices,
                                   reading.denoised, reading.programs, reading.side});
  return program ? readDocument(parts->beside, reading, &*program) : std::nullopt;
}

}  // namespace pbisim::formats
