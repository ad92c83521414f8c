// The readers of model files, and the tests by which their content is recognised.
#pragma once

#include <map>
#include <optional>
#include <set>

#include "core/formats/cursor.hpp"
#include "core/language/documents/document.hpp"

namespace pbisim::formats {

struct ReadSettings {
  Observables observables;
  language::GivenConstants constants;
  // For programs. Otherwise their states are named by their numbers.
  bool namesStatesByValues = false;
};

// A constant that a program declares without a value.
struct OpenConstant {
  std::string name;
  language::ValueType type;
  // Whether the settings give it one, for each program that declares it.
  bool hasValue;
  language::Diagnostic declaration;
};

// What the programs among the files declare. It is known even if no model comes of them.
struct ProgramFacts {
  bool isAnyParsed = false;
  std::vector<OpenConstant> openConstants;
  // The names under which they take values: each open constant's, and for one of two models also `left.N`.
  std::set<std::string> acceptedNames;
  Names labels;
};

constexpr const char* kAboutRewards = "the rewards were skipped, and play no part in any answer";

// What every reader is given.
struct Reading {
  const ReadSettings& settings;
  const Progress& progress;
  std::vector<language::Diagnostic>& errors;
  std::vector<language::Diagnostic>& notices;
  // The values that noisy doubles were given, shared by the files of a comparison.
  std::vector<Rational>& denoised;
  ProgramFacts& programs;
  // `left.` or `right.` for one of two models.
  std::string side;
  // The companion files that came with this one, by the name of their format.
  std::map<std::string_view, const language::Source*> companions;

  // Null if there is none.
  const language::Source* companion(std::string_view format) const {
    const auto found = companions.find(format);
    return found == companions.end() ? nullptr : found->second;
  }
};

// Adds a notice that is also a caveat. With a `subject`, it concerns only the questions that name it.
inline void warn(const Reading& reading, language::ModelWithDefinitions& defined, language::Diagnostic notice,
                 std::string subject = "") {
  defined.caveats.push_back({notice.message, std::move(subject)});
  reading.notices.push_back(std::move(notice));
}

// A reader throws an InputError at the first fault. One that goes on after a fault adds to `errors` instead,
// and gives nothing if no model is left.
using Reader = std::optional<language::ModelWithDefinitions>(const language::Source& source,
                                                             const Reading& reading);
using Recogniser = bool(const language::Source& source);

// pbisim's own documents. One may hold a PRISM program as its model.
Reader readPlts;
Recogniser isPlts, isProgramWithStatements;

// A PRISM program. If one of its constants has no value, it gives nothing, and no error either.
Reader readProgram;
Recogniser isProgram;

// mCRL2 and CADP.
Reader readAut;
Recogniser isAut;

// PRISM and Storm: a `.tra` file with its `.lab` and `.sta`, or a `.pexp` file, which holds all three.
Reader readExplicit;
Recogniser isTra, isLab, isSta, isPexp;

// A square matrix, as a spreadsheet saves it.
Reader readCsv;
Recogniser isCsv;

// Storm's direct encoding.
Reader readDrn;
Recogniser isDrn;

}  // namespace pbisim::formats
