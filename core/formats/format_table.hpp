// Every file format that pbisim reads or writes. The command's help, the page's file chooser and the fuzzer
// all take the list from here. docs/formats.md describes the formats.
#pragma once

#include <span>
#include <string_view>

#include "core/formats/readers.hpp"
#include "core/formats/writers.hpp"

namespace pbisim::formats {

struct Format {
  // It is also the usual extension.
  std::string_view name;
  // Whose format it is, as a menu says it.
  std::string_view description;
  // More extensions with the same meaning.
  std::vector<std::string_view> otherExtensions;
  // The formats whose files go with this one's, under the same name.
  std::vector<std::string_view> companions;
  // Its companions are read if the user gives them, but nobody looks for them.
  bool isSelfContained = false;
  // Only for a companion: all that it holds, such as "labels".
  std::string_view holdsOnly;

  // Whether the content is of this format. Null if it is not read.
  bool (*recognises)(const language::Source&) = nullptr;
  // Null for a companion, and for a format that is only written.
  Reader* read = nullptr;
  Writer* write = nullptr;

  // Whether the file has one of its extensions.
  bool matchesName(std::string_view file) const;
};

// The first is pbisim's own.
std::span<const Format> allFormats();

// The content decides, and the extension only settles what the content leaves open.
const Format& formatOf(const language::Source& source);

// These throw a Refusal that lists the formats, if none of this name can be read, or written.
const Format& formatToRead(std::string_view name);
const Format& formatToWrite(std::string_view name);

}  // namespace pbisim::formats
