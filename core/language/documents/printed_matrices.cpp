#include "core/language/documents/printed_matrices.hpp"

#include <set>
#include <span>

#include "core/language/text/characters.hpp"
#include "core/language/text/numeral.hpp"

namespace pbisim::language {

namespace {

using Cells = std::vector<std::string>;

struct PrintedLine {
  Range range;
  Cells cells;
  // How many of them, from the right, can be entries.
  std::size_t entries = 0;
  bool hasNumber = false;
  // Whether it holds the `P =`.
  bool isTitled = false;
};

// The pieces of a large bracket, and what stands between two cells.
bool isFrame(char32_t code) {
  return (code >= U'⎛' && code <= U'⎦') ||
         std::u32string_view(U"[]|│&,;\\").find(code) != std::string_view::npos;
}

// A round bracket without a partner in its cell is a part of the frame.
void dropUnpairedBrackets(Cells& cells) {
  for (std::string& cell : cells) {
    const auto excess = std::count(cell.begin(), cell.end(), '(') - std::count(cell.begin(), cell.end(), ')');
    if (excess > 0 && cell.starts_with('(')) cell.erase(0, 1);
    if (excess < 0 && cell.ends_with(')')) cell.pop_back();
  }
  std::erase(cells, "");
}

// A number up to 1, or arithmetic in which each constant is one letter.
bool isEntry(const std::string& cell) try {
  const Source text(cell);
  Scanner scanner(text, {0, cell.size()});
  if (Scanner ahead = scanner; const std::optional<Rational> number = ahead.takeNumber()) {
    if (ahead.atEnd()) return *number <= 1;
  }
  while (!scanner.atEnd()) {
    const Range word = scanner.ahead();
    const bool isLetter = isNameCharacter(firstCharacter(scanner.rest()).code) &&
                          firstCharacter(scanner.rest()).length == word.end - word.begin;
    if (scanner.takeNumber()) continue;
    if (isLetter) scanner.skipWord();
    const auto takes = [&](std::string_view sign) { return scanner.take(sign); };
    constexpr std::array<std::string_view, 7> kSigns{"-", "+", "*", "/", "^", "(", ")"};
    if (!isLetter && std::none_of(kSigns.begin(), kSigns.end(), takes)) return false;
  }
  return true;
} catch (const InputError&) {
  return false;
}

PrintedLine printedLine(Scanner scanner) try {
  PrintedLine line;
  const std::size_t begin = scanner.here();
  bool isJoined = false;
  while (!scanner.atEnd()) {
    const bool isMinus = scanner.sees("-") && !scanner.touches();
    const bool isNew = line.cells.empty() || !(isJoined || scanner.touches() || isMinus);
    if (line.cells.size() == 1 && scanner.take("=")) {
      line = {.isTitled = true};
      continue;
    }
    const bool isBetween = isFrame(firstCharacter(scanner.rest()).code);
    line.hasNumber = line.hasNumber || isDigit(scanner.rest()[0]) ||
                     !vulgarFraction(firstCharacter(scanner.rest()).code).isZero();
    const std::size_t word = scanner.here();
    scanner.skipWord();
    if (isNew || isBetween) line.cells.emplace_back();
    if (!isBetween) line.cells.back() += scanner.source().text(scanner.since(word));
    isJoined = isMinus;
  }
  dropUnpairedBrackets(line.cells);
  line.entries = static_cast<std::size_t>(std::find_if_not(line.cells.rbegin(), line.cells.rend(), isEntry) -
                                          line.cells.rbegin());
  line.range = scanner.since(begin);
  return line;
} catch (const InputError&) {
  return {};
}

bool areStateNames(const Cells& cells) {
  const auto isName = [](const std::string& cell) { return cell.starts_with('"') || spelled(cell) == cell; };
  return std::all_of(cells.begin(), cells.end(), isName) &&
         std::set(cells.begin(), cells.end()).size() == cells.size();
}

std::string joinedCells(const Cells& cells, std::size_t first = 0) {
  std::string text;
  for (std::size_t at = first; at < cells.size(); ++at)
    text.append(at == first ? "" : ", ").append(cells[at]);
  return text;
}

// The `matrix` statement for these lines, or nothing if they are no matrix.
std::string matrixStatementOf(std::span<const PrintedLine> lines, bool hasHeading) {
  const std::span<const PrintedLine> rows = lines.subspan(hasHeading ? 1 : 0);
  const std::size_t size = rows.size();
  if (size < 2 || (rows[0].cells.size() != size && rows[0].cells.size() != size + 1)) return "";
  const std::size_t first = rows[0].cells.size() - size;
  Cells states;
  for (const PrintedLine& row : rows) {
    if (row.cells.size() != first + size || row.entries < size) return "";
    states.push_back(first == 1 ? row.cells[0] : std::to_string(states.size() + 1));
  }
  if (hasHeading) {
    Cells heading = lines[0].cells;
    // The corner may hold a word of its own.
    if (first == 1 && heading.size() == size + 1) heading.erase(heading.begin());
    if (heading.size() != size || (first == 1 && heading != states)) return "";
    states = std::move(heading);
  }
  const auto titles =
      std::count_if(lines.begin(), lines.end(), [](const auto& line) { return line.isTitled; });
  const bool hasNumber = std::any_of(rows.begin(), rows.end(), [](const auto& row) { return row.hasNumber; });
  if (titles > 1 || !hasNumber || !areStateNames(states)) return "";
  std::string statement = "matrix " + joinedCells(states) + " = [";
  for (const PrintedLine& row : rows) statement += "\n  " + joinedCells(row.cells, first);
  return statement + "]";
}

// Lines that follow each other, and the statements that they make.
struct Block {
  std::size_t first = 0, end = 0;
  std::vector<PrintedLine> lines;
};

// A transition has an arrow, and a definition on one line is not a part of a matrix.
bool mayBePrinted(const Statement& statement) try {
  if (statement.word != "=") return statement.word.empty() && !statement.scanner.holds("->");
  return !statement.scanner.holds("<") && !statement.scanner.holds("{");
} catch (const InputError&) {
  return false;
}

Block blockFrom(const Source& source, const std::vector<Statement>& statements, std::size_t first) {
  Block block{first, first};
  for (; block.end < statements.size() && mayBePrinted(statements[block.end]); ++block.end) {
    const Range range = statements[block.end].range;
    for (std::size_t begin = range.begin, end = 0; begin < range.end; begin = end + 1) {
      end = std::min(source.text().substr(0, range.end).find('\n', begin), range.end);
      PrintedLine line = printedLine({source, {begin, end}});
      if (line.range.begin < line.range.end) block.lines.push_back(std::move(line));
    }
  }
  return block;
}

// The number of lines of the matrix that these lines begin with, and its statement.
std::pair<std::size_t, std::string> matrixAt(std::span<const PrintedLine> lines) {
  const std::size_t width = lines[0].cells.size();
  const std::pair<std::size_t, bool> shapes[]{
      {width + 1, true}, {width, true}, {width, false}, {width - 1, false}};
  for (const auto& [height, hasHeading] : shapes) {
    if (width < 2 || height > lines.size()) continue;
    std::string statement = matrixStatementOf(lines.first(height), hasHeading);
    if (!statement.empty()) return {height, std::move(statement)};
  }
  return {};
}

}  // namespace

std::vector<Diagnostic> takePrintedMatrices(const Source& source, std::vector<Statement>& statements) {
  std::vector<Diagnostic> errors;
  std::set<std::size_t> taken;
  for (std::size_t next = 0; next < statements.size();) {
    const Block block = blockFrom(source, statements, next);
    next = block.end + 1;
    std::size_t first = block.first;
    for (std::size_t line = 0; line < block.lines.size(); ++line) {
      const auto [height, statement] = matrixAt(std::span(block.lines).subspan(line));
      if (height == 0) continue;
      // A line such as `P = (` may stand above the rows, and a bracket below them.
      const bool isUnderTitle = line > 0 && block.lines[line - 1].cells.empty();
      Range range{block.lines[isUnderTitle ? line - 1 : line].range.begin, 0};
      line += height - 1;
      if (line + 1 < block.lines.size() && block.lines[line + 1].cells.empty() &&
          !block.lines[line + 1].isTitled)
        ++line;
      range.end = block.lines[line].range.end;
      for (; first < block.end && statements[first].range.begin < range.end; ++first) {
        if (statements[first].range.end > range.begin) taken.insert(statements[first].range.begin);
      }
      errors.push_back(source.about(range,
                                    "this is a matrix as books print it; write it as " +
                                        inBackticks(statement.substr(0, statement.find('\n')) + "…]") +
                                        ", with only its rows inside",
                                    statement));
    }
  }
  std::erase_if(statements,
                [&](const Statement& statement) { return taken.contains(statement.range.begin); });
  return errors;
}

}  // namespace pbisim::language
