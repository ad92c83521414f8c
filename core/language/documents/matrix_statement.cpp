#include "core/language/documents/matrix_statement.hpp"

#include <set>

#include "core/language/documents/definitions.hpp"

namespace pbisim::language {

namespace {

using MatrixRow = std::vector<WrittenWeight>;

class MatrixParser {
 public:
  MatrixParser(Scanner& scanner, const Constants& constants) : scanner_(scanner), constants_(constants) {}

  std::vector<MatrixRow> read() && {
    const Range opening = scanner_.ahead();
    scanner_.expect("[", "the rows in square brackets, as in `matrix a, b = [1/2 1/2; 0 1]`");
    // Each row may have brackets of its own, and then a line break does not end it.
    const bool isNested = scanner_.sees("[");
    while (!scanner_.take("]")) {
      if (scanner_.atEnd()) scanner_.fail(opening, "this `[` is not closed; add `]`");
      if (isNested) scanner_.expect("[", "`[` and the next row, or `]`");
      rows_.push_back(row(isNested));
      if (isNested) scanner_.expect("]", "`]` at the end of the row");
      if (!scanner_.take(";") && isNested) scanner_.take(",");
    }
    scanner_.expectEnd();
    return std::move(rows_);
  }

 private:
  MatrixRow row(bool isNested) {
    MatrixRow entries;
    std::size_t lineEnd = 0;
    do {
      const std::size_t begin = scanner_.here();
      if (begin >= lineEnd) lineEnd = begin + std::min(scanner_.rest().find('\n'), scanner_.rest().size());
      Scanner line = scanner_.upTo(lineEnd);
      entries.push_back(
          {readExpression(line, constants_, "a probability", Spacing::MatrixEntry), line.since(begin)});
      scanner_.advanceTo(entries.back().range.end);
      if (!scanner_.take(",")) scanner_.take("&");
    } while (!scanner_.atEnd() && !scanner_.sees("]") && !scanner_.sees(";") &&
             (isNested || scanner_.here() < lineEnd));
    return entries;
  }

  Scanner& scanner_;
  const Constants& constants_;
  std::vector<MatrixRow> rows_;
};

Range rangeOfRow(const MatrixRow& row) { return {row.front().range.begin, row.back().range.end}; }

void requireShape(const Scanner& scanner, const std::vector<MatrixRow>& rows,
                  const std::vector<Word>& states) {
  const std::string needed = "the matrix names " + counted(states.size(), "state");
  for (const MatrixRow& row : rows) {
    if (row.size() == states.size()) continue;
    const std::string_view text = scanner.source().text(rangeOfRow(row));
    const bool hasDecimalCommas = row.size() > states.size() && text.find("0,") != std::string_view::npos &&
                                  text.find(", ") == std::string_view::npos &&
                                  text.find(' ') != std::string_view::npos;
    scanner.fail(rangeOfRow(row),
                 needed + ", but this row has " + withCommas(row.size()) +
                     (row.size() == 1 ? " entry" : " entries") +
                     (hasDecimalCommas ? "; a decimal takes a point, not a comma"
                                       : "; a row has one for each state, and ends at `;` or with its line"));
  }
  if (rows.size() != states.size()) {
    scanner.fail({states.front().range.begin, states.back().range.end},
                 needed + ", but has " + counted(rows.size(), "row") + "; it needs one for each state");
  }
}

bool columnsSumToOne(const std::vector<MatrixRow>& rows) {
  for (std::size_t column = 0; column < rows.size(); ++column) {
    Rational total;
    for (const MatrixRow& row : rows) total += row[column].value;
    if (total != 1) return false;
  }
  return true;
}

std::string transposed(const Source& source, const std::vector<MatrixRow>& rows) {
  std::string text;
  for (std::size_t column = 0; column < rows.size(); ++column) {
    for (const MatrixRow& row : rows)
      text.append(&row != rows.data() ? ", "
                  : column > 0        ? "; "
                                      : "[")
          .append(source.text(row[column].range));
  }
  return text + "]";
}

}  // namespace

std::vector<Word> readMatrixStates(Scanner& scanner, const Constants& constants) {
  const Scanner start = scanner;
  std::vector<Word> states;
  std::set<std::string> seen;
  while (const std::optional<Word> state = scanner.takeStateName()) {
    if (!seen.insert(state->text).second)
      scanner.fail(state->range, "the matrix names " + inBackticks(state->text) + " twice; rename one");
    states.push_back(*state);
    scanner.take(",");
  }
  if (!states.empty() || !scanner.sees("["))
    expectDefinedAs(scanner, "the states and `=`, as in `matrix a, b = [1/2 1/2; 0 1]`");
  if (states.size() > 1) return states;

  // One name for many rows is that of the matrix, as in `P = […]`.
  Scanner ahead = scanner;
  const std::size_t rows = MatrixParser(ahead, constants).read().size();
  if (!states.empty() && rows <= 1) return states;
  const bool hasKeyword = scanner.source().text(start.since(0)).ends_with("matrix");
  std::string numbers;
  for (std::size_t row = 1; row <= std::max<std::size_t>(rows, 1); ++row)
    numbers += (row == 1 ? "" : ", ") + std::to_string(row);
  scanner.fail(
      {start.here(), scanner.here()},
      "a matrix needs a name for the state of each row, as in " + inBackticks("matrix " + numbers + " = […]"),
      (hasKeyword ? "" : "matrix ") + numbers + " = ");
}

std::vector<WrittenSum> readMatrixRows(Scanner& scanner, const Constants& constants,
                                       const std::vector<Word>& states) {
  const std::size_t begin = scanner.here();
  const std::vector<MatrixRow> rows = MatrixParser(scanner, constants).read();
  requireShape(scanner, rows, states);
  std::vector<WrittenSum> sums;
  for (const MatrixRow& row : rows) {
    WrittenSum sum{.range = rangeOfRow(row)};
    std::vector<Rational> weights;
    for (std::size_t column = 0; column < row.size(); ++column) {
      if (row[column].value < 0) requireProbability(scanner, row[column]);
      sum.branches.push_back({states[column], row[column]});
      weights.push_back(row[column].value);
    }
    try {
      requireSumOfOne(scanner, sum.range, weights);
    } catch (const InputError&) {
      if (!columnsSumToOne(rows)) throw;
      scanner.fail(scanner.since(begin),
                   "the columns of this matrix sum to 1, but its rows do not; here a row holds the "
                   "probabilities of leaving one state, so transpose it",
                   transposed(scanner.source(), rows));
    }
    sums.push_back(std::move(sum));
  }
  return sums;
}

}  // namespace pbisim::language
