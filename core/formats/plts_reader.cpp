#include "core/formats/readers.hpp"

namespace pbisim::formats {

bool isPlts(const language::Source& source) {
  const std::string_view line = firstLineOf(source).rest();
  return line.find("->") != std::string_view::npos || line.starts_with('?');
}

std::optional<language::ModelWithDefinitions> readPlts(const language::Source& source,
                                                       const Reading& reading) {
  const std::unique_ptr<language::Document> document = language::parseDocument(source, {reading.observables});
  reading.errors.insert(reading.errors.end(), document->errors.begin(), document->errors.end());
  reading.notices.insert(reading.notices.end(), document->notices.begin(), document->notices.end());
  if (!document->isUsable) return std::nullopt;
  // Nothing will ask for the model as it was before the file hid its actions.
  *document->lastHidden = {};
  document->numerals.addFrom(source);
  return std::move(*document);
}

}  // namespace pbisim::formats
