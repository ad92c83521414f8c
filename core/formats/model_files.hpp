// Makes one model of the files that a user gives: tells their formats, pairs each with its companions, and
// sets two models side by side.
#pragma once

#include "core/formats/format_table.hpp"

namespace pbisim::formats {

struct ModelFiles {
  // Absent if there are errors that leave no model.
  std::optional<language::ModelWithDefinitions> defined;
  // The name and format of each model's main file.
  std::vector<std::pair<std::string, const Format*>> files;
  std::vector<language::Diagnostic> errors;
  std::vector<language::Diagnostic> notices;
  ProgramFacts programs;
  // The one error is that constants have no values.
  bool lacksValues = false;
};

// A `format` that is not null is that of the main files, whatever they look like.
ModelFiles readModelFiles(const std::vector<language::Source>& sources, const Format* format,
                          const ReadSettings& settings, const Progress& progress = nullptr);

}  // namespace pbisim::formats
