// Writes a model so that it reads back as a bisimilar one. docs/formats.md says how each format is used.
#pragma once

#include <functional>

#include "core/formats/text_buffer.hpp"
#include "core/language/expressions/state_values.hpp"
#include "core/model/plts.hpp"

namespace pbisim::formats {

struct WrittenModel {
  struct File {
    std::string extension;
    std::string content;
  };
  std::vector<File> files;
  // What had to be renamed or encoded.
  std::vector<std::string> notices;
};

// A writer throws a Refusal for a model that its format cannot hold.
using Writer = void(const Plts& model, WrittenModel& written);

Writer writePlts, writeAut, writeTra, writeDrn, writeDot;

// If a program's model has been written as a `.tra`, this adds the `.sta` with its states' values.
void addValuesOfProgram(const language::Valuations& valuations, WrittenModel& written);

// For a format that numbers its states and needs an initial one. It adds the notices that say so, and gives
// the initial distribution to write.
Distribution initialToWrite(const Plts& model, const std::string& format, WrittenModel& written);

// The words for `names` in a format: each as it is if `isSpellable`, and otherwise encoded, with a notice.
std::vector<std::string> wordsFor(const Names& names, const std::string& noun,
                                  const std::function<bool(const std::string&)>& isSpellable,
                                  WrittenModel& written);

}  // namespace pbisim::formats
