// Tells PRISM's and Storm's explicit files apart, mostly by their first lines.
#include "core/formats/explicit_model.hpp"

namespace pbisim::formats {

namespace {

// The first character that is neither a digit nor a blank, of a line that begins with a digit. LF if there is
// no such character, and 0 if the line begins otherwise.
char afterNumbers(std::string_view line) {
  if (line.empty() || !language::isDigit(line[0])) return '\0';
  const std::size_t other = line.find_first_not_of("0123456789 \t");
  return other == std::string_view::npos ? '\n' : line[other];
}

// PRISM's counts, or Storm's kind of model.
bool beginsWithTransitions(const language::Source& source) {
  const Cursor cursor = firstLineOf(source);
  try {
    return afterNumbers(cursor.rest()) == '\n' ||
           (cursor.rest().size() > 1 && modelKindOf(cursor, cursor.rest()));
  } catch (const language::InputError&) {
    // A kind that the reader refuses by name.
    return true;
  }
}

// `#DECLARATION`, the labels' names, `#END`, and a state's number. A document may begin with the same
// comment, but does not go on like that.
bool isStormLabels(const language::Source& source) {
  Cursor cursor(source, source.text());
  if (!cursor.nextLine() || cursor.word() != "#DECLARATION") return false;
  const std::size_t end = source.text().find("#END");
  if (end == std::string_view::npos) return false;
  Cursor states(source, source.text().substr(end));
  if (!states.nextLine("#")) return hasExtension(source.file(), "lab");
  const bool isNumber = states.word().find_first_not_of("0123456789") == std::string_view::npos;
  return isNumber && !states.sees('~') && !states.sees('=') &&
         language::lengthOfSign(states.rest(), "-") + language::lengthOfSign(states.rest(), "->") == 0;
}

// `0="init"`, or without that line `0: 1`.
bool beginsWithLabels(const language::Source& source) {
  const std::string_view line = firstLineOf(source).rest();
  const char sign = afterNumbers(line);
  return (sign == '=' && line.ends_with('"')) || (sign == ':' && line.find('=') == std::string_view::npos);
}

// A list of variables, such as `(x,y)`.
bool beginsWithStates(const language::Source& source) {
  const std::string_view line = firstLineOf(source).rest();
  return line.starts_with('(') && line.ends_with(')') && line.find('"') == std::string_view::npos &&
         !language::isDigit(line[1]);
}

bool has(const language::Source& source, std::string_view heading) {
  return source.text().find(heading) != std::string_view::npos;
}

}  // namespace

bool isPexp(const language::Source& source) {
  if (beginsWithTransitions(source)) return has(source, "# Labels") || has(source, "# States");
  return (beginsWithLabels(source) || beginsWithStates(source)) && has(source, "# Transitions");
}

bool isTra(const language::Source& source) {
  return beginsWithTransitions(source) && !isPexp(source) && !isStormLabels(source);
}
bool isLab(const language::Source& source) {
  return isStormLabels(source) || (beginsWithLabels(source) && !isPexp(source));
}
bool isSta(const language::Source& source) { return beginsWithStates(source) && !isPexp(source); }

}  // namespace pbisim::formats
