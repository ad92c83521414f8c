#include "core/formats/other_formats.hpp"

#include "core/formats/format_table.hpp"
#include "core/language/formulas/other_logics.hpp"

namespace pbisim::formats {

namespace {

struct OtherFormat {
  std::vector<std::string_view> extensions;
  // Whether the content is of this format, if it shows.
  bool (*recognises)(const language::Source&);
  const char* message;
};

bool headHolds(const language::Source& source, std::string_view text) {
  constexpr std::size_t kHead = 4096;
  return source.text().substr(0, kHead).find(text) != std::string_view::npos;
}

// The magic number of a binary file. It may follow a byte that is not ASCII, which has become a character.
bool hasMagic(const language::Source& source, std::string_view magic) {
  return source.text().substr(0, magic.size() + 3).find(magic) != std::string_view::npos;
}

// Whether a line that is no comment begins with one of these words, and is no transition or definition.
bool hasLineOf(const language::Source& source, std::initializer_list<std::string_view> words) {
  for (Cursor cursor(source, source.text()); cursor.nextLine();) {
    const std::string_view word = cursor.word();
    if (std::find(words.begin(), words.end(), word) != words.end() && !cursor.sees('-') && !cursor.sees('='))
      return true;
  }
  return false;
}

bool isDot(const language::Source& source) {
  Cursor line = firstLineOf(source);
  line.take("strict");
  const std::string_view word = line.word('{');
  return (word == "digraph" || word == "graph") && !line.sees('-') && headHolds(source, "{");
}

bool isJson(const language::Source& source) {
  Cursor line = firstLineOf(source);
  return (line.take('{') || line.take('[')) && (headHolds(source, "\":") || headHolds(source, "\" :"));
}

bool isProperties(const language::Source& source) {
  const Cursor line = firstLineOf(source);
  return !isPlts(source) && language::seesPctl({source, source.rangeOf(line.rest())});
}

std::span<const OtherFormat> binaryFormats() {
  static const std::vector<OtherFormat> kFormats{
      {{"umb"},
       [](const language::Source& source) { return headHolds(source, "index.json"); },
       "this is a UMB file, the binary format of Storm and PRISM; export the model as text, with Storm's "
       "`--exportbuild m.drn` or PRISM's `-exportmodel m.tra,lab`"},
      {{"lts"},
       nullptr,
       "this is an `.lts` file, mCRL2's binary format; convert it with `ltsconvert m.lts m.aut`"},
      {{"lps"}, nullptr, "this is a linear process of mCRL2; generate its states with `lps2lts m.lps m.aut`"},
      {{"bcg"}, nullptr, "this is a BCG file, CADP's binary format; convert it with `bcg_io m.bcg m.aut`"},
      {{"xlsx", "xls", "ods", "numbers"},
       nullptr,
       "this is a spreadsheet; save the sheet with the matrix as CSV"},
      {{"xz"},
       [](const language::Source& source) { return hasMagic(source, "7zXZ"); },
       "this file is compressed with xz, and pbisim unpacks only gzip; unpack it with `xz -d`"},
      {{"zip", "bz2", "zst", "7z"},
       [](const language::Source& source) {
         return hasMagic(source, "PK\3\4") || hasMagic(source, "BZh91AY&SY");
       },
       "this is a zip file or another archive, and pbisim unpacks only gzip; unpack it, and give the files "
       "in it"},
      {{"tar"},
       [](const language::Source& source) { return headHolds(source, "ustar"); },
       "this is a tar archive; unpack it with `tar -xf`, and give the files in it"},
      {{"pdf", "png", "jpg", "jpeg"},
       [](const language::Source& source) { return hasMagic(source, "%PDF") || hasMagic(source, "PNG"); },
       "this is a picture or a PDF file, and pbisim reads only text; type its transitions as `s -a-> 1/2 t + "
       "1/2 u`"},
  };
  return kFormats;
}

std::span<const OtherFormat> textFormats() {
  static const std::vector<OtherFormat> kFormats{
      {{"dot", "gv"},
       isDot,
       "this is a Graphviz DOT file, which pbisim writes but does not read, since tools put probabilities on "
       "its "
       "edges in different ways; export the model as `.tra`, `.drn` or `.aut`, or type its transitions as "
       "`s -a-> 1/2 t + 1/2 u`"},
      {{"jani"},
       [](const language::Source& source) {
         return isJson(source) && source.text().find("\"jani-version\"") != std::string_view::npos;
       },
       "this is a JANI model; export its states with `storm --jani m.jani --exportbuild m.drn`"},
      {{"caal"},
       [](const language::Source& source) { return isJson(source) && headHolds(source, "\"ccs\""); },
       "this is a CAAL project, which holds its processes inside JSON; copy the text from CAAL's editor, and "
       "paste it or save it as a `.ccs` file"},
      {{"json"},
       isJson,
       "this is JSON, which pbisim does not read; export the model as `.tra`, `.drn`, `.aut` or a CSV "
       "matrix"},
      {{"mcrl2"},
       [](const language::Source& source) {
         return hasLineOf(source, {"act", "sort"}) && hasLineOf(source, {"init"});
       },
       "this is an mCRL2 specification; generate its states with `mcrl22lps m.mcrl2 m.lps` and `lps2lts "
       "m.lps m.aut`"},
      {{"pctl", "props", "csl"}, isProperties, language::kAboutPctl},
      {{"srew", "trew", "rew"},
       nullptr,
       "this file holds rewards, which play no part in any answer; give the `.tra` file"},
      {{"fsm"}, nullptr, "this is an FSM file of mCRL2; convert it with `ltsconvert m.fsm m.aut`"},
      {{"modest"},
       nullptr,
       "this is a Modest model; convert it to JANI, and export that from Storm as `.drn`"},
      {{"tex"},
       [](const language::Source& source) { return firstLineOf(source).take("\\begin{"); },
       "this is LaTeX; write a transition as `s -a-> 1/2 t + 1/2 u`, and a matrix as `matrix s, t = [1/2 "
       "1/2; 0 1]`"},
      {{"xml", "html", "svg"},
       [](const language::Source& source) {
         return firstLineOf(source).take("<?xml") || firstLineOf(source).take("<!");
       },
       "this is XML or a web page, and not a model; if it was downloaded, get the raw file instead"},
  };
  return kFormats;
}

// The extension is asked first, since the content of an `.xlsx` is that of a zip file.
const char* messageFor(const language::Source& source, std::span<const OtherFormat> formats) {
  for (const OtherFormat& format : formats) {
    for (const std::string_view extension : format.extensions) {
      if (hasExtension(source.file(), extension)) return format.message;
    }
  }
  for (const OtherFormat& format : formats) {
    if (format.recognises != nullptr && format.recognises(source)) return format.message;
  }
  return nullptr;
}

bool hasControlBytes(const language::Source& source) {
  const std::string_view head = source.text().substr(0, 1024);
  return head.find('\0') != std::string_view::npos || hasMagic(source, "%PDF") ||
         hasMagic(source, "BZh91AY&SY");
}

// The first line, so that an editor has something to underline.
language::Diagnostic aboutWhole(const language::Source& source, std::string message) {
  return source.about(source.file().empty() ? source.rangeOf(firstLineOf(source).rest()) : language::Range(),
                      std::move(message));
}

}  // namespace

void refuseBinary(const language::Source& source) {
  if (!hasControlBytes(source)) return;
  const char* message = messageFor(source, binaryFormats());
  source.fail({}, message != nullptr ? message
                                     : "this is not a text file; unpack it if it is compressed, and export a "
                                       "binary model as `.aut`, `.tra` or `.drn`");
}

std::optional<language::Diagnostic> aboutUnreadFormat(const language::Source& source) {
  const char* message = nullptr;
  try {
    message = messageFor(source, textFormats());
  } catch (const language::InputError&) {
    // The first line is not even made of a document's words.
  }
  // A short binary file may have no zero byte.
  for (const OtherFormat& format : binaryFormats()) {
    const auto isOwn = [&](std::string_view extension) { return hasExtension(source.file(), extension); };
    if (message == nullptr && std::any_of(format.extensions.begin(), format.extensions.end(), isOwn))
      message = format.message;
  }
  return message == nullptr ? std::nullopt : std::optional(aboutWhole(source, message));
}

void explainOtherFormat(const language::Source& source, std::vector<language::Diagnostic>& errors) {
  if (std::optional<language::Diagnostic> unread = aboutUnreadFormat(source)) {
    errors = {std::move(*unread)};
    return;
  }
  // A first line that is being typed may look like anything.
  const Format& format = formatOf(source);
  if (errors.size() < 2 || errors[0].fix || &format == allFormats().data()) return;
  errors = {aboutWhole(source, "this is the text of a " + inBackticks("." + std::string(format.name)) +
                                   " file, and not a document; open it as a file")};
}

}  // namespace pbisim::formats
