#include "core/formats/format_table.hpp"

#include "core/model/limits.hpp"

namespace pbisim::formats {

std::span<const Format> allFormats() {
  static const std::vector<Format> kFormats{
      {.name = "plts", .description = "pbisim", .recognises = isPlts, .read = readPlts, .write = writePlts},
      {.name = "aut", .description = "mCRL2, CADP", .recognises = isAut, .read = readAut, .write = writeAut},
      {.name = "tra",
       .description = "PRISM, Storm",
       .companions = {"lab", "sta"},
       .recognises = isTra,
       .read = readExplicit,
       .write = writeTra},
      {.name = "lab", .description = "PRISM, Storm", .holdsOnly = "labels", .recognises = isLab},
      {.name = "sta", .description = "PRISM", .holdsOnly = "values of states", .recognises = isSta},
      {.name = "pexp",
       .description = "PRISM",
       .companions = {"lab", "sta"},
       .isSelfContained = true,
       .recognises = isPexp,
       .read = readExplicit},
      {.name = "drn", .description = "Storm", .recognises = isDrn, .read = readDrn, .write = writeDrn},
      {.name = "dot", .description = "Graphviz", .otherExtension = "gv", .write = writeDot},
  };
  return kFormats;
}

namespace {

bool hasExtension(std::string_view file, std::string_view extension) {
  const std::size_t dot = file.rfind('.');
  if (dot == std::string_view::npos) return false;
  const auto isSameLetter = [](char own, char lower) { return (own | ' ') == lower; };
  return std::equal(file.begin() + dot + 1, file.end(), extension.begin(), extension.end(), isSameLetter);
}

template <typename Member>
const Format& formatThatHas(Member member, std::string_view name) {
  std::vector<std::string_view> names;
  for (const Format& format : allFormats()) {
    if (format.*member == nullptr) continue;
    if (format.name == name) return format;
    names.push_back(format.name);
  }
  std::string list(names[0]);
  for (std::size_t at = 1; at < names.size(); ++at)
    list.append(at + 1 < names.size() ? ", " : " and ").append(names[at]);
  throw Refusal("there is no format " + inBackticks(name) + "; the formats are " + list);
}

}  // namespace

const Format& formatOf(const language::Source& source) {
  const Format& own = allFormats().front();
  const std::span<const Format> others = allFormats().subspan(1);
  // A document is recognised by little more than an arrow, which other files may hold too, so it is asked
  // last.
  for (const Format& format : others) {
    if (format.recognises != nullptr && format.recognises(source)) return format;
  }
  if (own.recognises(source)) return own;
  for (const Format& format : others) {
    if (format.recognises != nullptr && hasExtension(source.file(), format.name)) return format;
  }
  return own;
}

const Format& formatToRead(std::string_view name) { return formatThatHas(&Format::read, name); }
const Format& formatToWrite(std::string_view name) { return formatThatHas(&Format::write, name); }

}  // namespace pbisim::formats
