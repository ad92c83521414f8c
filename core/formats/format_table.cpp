#include "core/formats/format_table.hpp"

#include "core/model/limits.hpp"

namespace pbisim::formats {

std::span<const Format> allFormats() {
  static const std::vector<Format> kFormats{
      {.name = "plts",
       .description = "pbisim, CAAL, the Concurrency Workbench",
       .otherExtensions = {"ccs", "cwb"},
       .recognises = isPlts,
       .read = readPlts,
       .write = writePlts},
      // It stands before `tra`, whose first line may be `dtmc` too.
      {.name = "prism",
       .description = "A PRISM program",
       .otherExtensions = {"pm", "nm"},
       .recognises = isProgram,
       .read = readProgram},
      {.name = "aut", .description = "mCRL2, CADP", .recognises = isAut, .read = readAut, .write = writeAut},
      {.name = "csv",
       .description = "A matrix from a spreadsheet",
       .otherExtensions = {"tsv"},
       .recognises = isCsv,
       .read = readCsv},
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
      {.name = "dot", .description = "Graphviz", .otherExtensions = {"gv"}, .write = writeDot},
  };
  return kFormats;
}

namespace {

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

bool readsAsDocument(const language::Source& source) {
  const std::unique_ptr<language::Document> document = language::parseDocument(source);
  return document->isUsable && document->model->stateCount() > 0;
}

}  // namespace

bool Format::matchesName(std::string_view file) const {
  const auto matches = [&](std::string_view extension) { return hasExtension(file, extension); };
  return matches(name) || std::any_of(otherExtensions.begin(), otherExtensions.end(), matches);
}

const Format& formatOf(const language::Source& source) {
  const Format& own = allFormats().front();
  const std::span<const Format> others = allFormats().subspan(1);
  if (isProgramWithStatements(source)) return own;
  // A document is recognised by little more than an arrow, which other files may hold too, so it is asked
  // last.
  for (const Format& format : others) {
    if (format.recognises != nullptr && format.recognises(source)) return format;
  }
  if (own.recognises(source)) return own;
  for (const Format& format : others) {
    if (format.recognises == nullptr || !format.matchesName(source.file())) continue;
    // A program with faults can begin like a document, so only reading it tells.
    return format.read == readProgram && readsAsDocument(source) ? own : format;
  }
  return own;
}

const Format& formatToRead(std::string_view name) { return formatThatHas(&Format::read, name); }
const Format& formatToWrite(std::string_view name) { return formatThatHas(&Format::write, name); }

}  // namespace pbisim::formats
