#include "core/language/documents/statements.hpp"

#include "core/language/text/characters.hpp"
#include "core/language/text/scanner.hpp"

namespace pbisim::language {

namespace {

struct Line {
  // Empty if there is nothing but blanks and a comment.
  Range words;
  int opened = 0;
  bool endsInJoiner = false;
  bool beginsWithJoiner = false;
  bool beginsStatement = false;
};

bool beginsStatement(Scanner scanner) {
  if (scanner.sees("?")) return true;
  const std::optional<Word> first = scanner.takeName();
  if (!first) return false;
  if (scanner.sees("->") || (scanner.take("-") && !scanner.takeNumber())) return true;
  const auto isKeyword = [&](std::string_view word) { return first->is(word); };
  return std::any_of(kStatementWords.begin(), kStatementWords.end(), isKeyword) &&
         !scanner.takeKeyword("in") && scanner.takeName();
}

Line scanLine(const Source& source, Range range) {
  Scanner scanner(source, range);
  const std::size_t begin = scanner.here();
  Line line;
  line.beginsWithJoiner = scanner.sees("+") || scanner.sees("|");
  try {
    line.beginsStatement = beginsStatement(scanner);
    while (!scanner.atEnd()) {
      const char first = scanner.rest()[0];
      line.opened += static_cast<int>(first == '(' || first == '[' || first == '{');
      line.opened -= static_cast<int>(first == ')' || first == ']' || first == '}');
      line.endsInJoiner = first == ',' || first == '|' || scanner.sees("+");
      if (isQuote(firstCharacter(scanner.rest()).code)) {
        scanner.takeName();
      } else {
        scanner.advanceTo(scanner.ahead().end);
      }
    }
  } catch (const InputError&) {
    // The statement's reader meets the same fault, and reports it.
    return {{begin, range.end}};
  }
  line.words = scanner.since(begin);
  return line;
}

}  // namespace

std::vector<Range> statementsOf(const Source& source) {
  std::vector<Range> statements;
  const std::string_view text = source.text();
  int open = 0;
  bool goesOn = false;
  for (std::size_t begin = 0; begin < text.size();) {
    const std::size_t end = std::min(text.find('\n', begin), text.size());
    const Line line = scanLine(source, {begin, end});
    begin = end + 1;
    if (line.words.begin == line.words.end) continue;
    if (!statements.empty() && (line.beginsWithJoiner || (goesOn && !line.beginsStatement))) {
      statements.back().end = line.words.end;
    } else {
      statements.push_back(line.words);
      open = 0;
    }
    open += line.opened;
    goesOn = open > 0 || line.endsInJoiner;
  }
  return statements;
}

}  // namespace pbisim::language
