#include "core/formats/csv_layout.hpp"
#include "core/formats/rounding.hpp"

namespace pbisim::formats {

namespace {

bool isNearOne(const Rational& total) { return total > Rational(99, 100) && total < Rational(101, 100); }

std::string adviceOnSum(const Rational& total, const std::vector<Rational>& columnTotals) {
  const bool isRounded = total > Rational(97, 100) && total < Rational(103, 100);
  if (isRounded)
    return "a spreadsheet saves numbers as it shows them, so show more digits or write fractions";
  if (std::all_of(columnTotals.begin(), columnTotals.end(), isNearOne))
    return "the columns do, but here a row holds the probabilities of leaving one state, so transpose the "
           "matrix";
  if (total.isZero()) return "give a state that is never left a 1 in its own column";
  if (total == 100) return "if these are percentages, put `%` after each";
  return total < 1 ? "a number may be missing"
                   : "if these are counts or rates, divide each by the sum of its row";
}

// Whether these cells are probabilities that sum to 1.
bool isStochastic(const language::Source& source, std::span<const Cell> cells) {
  Rational total;
  for (const Cell& cell : cells) {
    if (!cell.text.empty() && !looksNumeric(cell)) return false;
    total += probabilityIn(source, cell).written;
  }
  return isNearOne(total);
}

bool beginsWithStatement(const language::Source& source) {
  Cursor line = firstLineOf(source);
  const auto& words = language::kStatementWords;
  if (line.rest().find('=') != std::string_view::npos) return true;
  // A table's first state may be called `hide`, and rows of numbers never follow a `hide` statement.
  const std::string_view first = line.word();
  return first != "hide" && std::count(words.begin(), words.end(), first) > 0 &&
         line.rest().find('\t') == std::string_view::npos;
}

// Its first lines are as wide as each other, and the last of them is a row of probabilities, perhaps after a
// name.
bool looksLikeMatrix(const language::Source& source) {
  constexpr std::size_t kRecordsSeen = 4;
  const std::vector<Record> records = readRecords(source, kRecordsSeen);
  if (records.size() < 2 || records.back().size() < 2) return false;
  const Record& first = records.front();
  const std::span<const Cell> last = records.back();
  if (first.size() != last.size()) return false;
  // The header of a `.tra` file is a line of numbers too, but they are counts.
  if (std::all_of(first.begin(), first.end(), looksNumeric))
    return isStochastic(source, first) && isStochastic(source, last);
  return isStochastic(source, last) || isStochastic(source, last.subspan(1));
}

}  // namespace

bool isCsv(const language::Source& source) try {
  if (isDrn(source)) return false;
  // A corner cell may say `from -> to`.
  if (hasExtension(source.file(), "csv") || hasExtension(source.file(), "tsv"))
    return !isPlts(source) || firstLineOf(source).rest().find_first_of(",;\t") != std::string_view::npos;
  if (isPlts(source)) return false;
  return !hasExtension(source.file(), "lab") && !beginsWithStatement(source) && looksLikeMatrix(source);
} catch (const language::InputError&) {
  return false;
}

std::optional<language::ModelWithDefinitions> readCsv(const language::Source& source,
                                                      const Reading& reading) {
  MatrixLayout layout = layoutOf(source, readRecords(source, kNone));
  const Index size = countOf(layout.rows);
  const StateNames names = layout.names.size() == 0 ? StateNames(size) : StateNames(std::move(layout.names));
  PltsBuilder builder(reading.settings.observables);
  Rounding rounding;
  std::vector<Rational> columnTotals(size);
  ProgressReporter reporter(reading.progress, "Reading");
  for (StateId state = 0; state < size; ++state) {
    const Record& row = layout.rows[state];
    std::vector<WrittenMass> masses;
    for (Index column = 0; column < size; ++column) {
      if (row[column].text.empty() || row[column].text == "0") continue;
      const Index id = rounding.read(row[column].text, [&] { return probabilityIn(source, row[column]); });
      masses.push_back({layout.columns[column], id});
      columnTotals[column] += rounding.written(id);
    }
    const std::string_view place =
        source.text({source.rangeOf(row.front().text).begin, source.rangeOf(row.back().text).end});
    rounding.addRow(place, state, builder.action(""), masses);
    reporter.tick(size, state, size);
  }
  rounding.resolveRows({source, source.text()}, reading, builder, [&](StateId state, const Rational& total) {
    return "the row of " + inBackticks(names[state]) + " sums to " + inBackticks(total.toString()) +
           ", not 1; " + adviceOnSum(total, columnTotals);
  });

  language::ModelWithDefinitions defined;
  defined.isRounded = rounding.isRounded();
  defined.numerals = rounding.numerals();
  defined.build(std::move(builder), names);
  for (language::Diagnostic& notice : layout.notices) warn(reading, defined, std::move(notice));
  if (names.areNumbers())
    reading.notices.push_back(source.about({}, "the matrix names no states, so they are numbered from 0"));
  // A matrix has no initial state, so `minimise` keeps all of it. To compare two, one has to be chosen.
  defined.distributions.declare("init") = pointAt(0);
  defined.caveats.push_back({"a matrix has no initial state, so that of its first row is taken", "init"});
  return defined;
}

}  // namespace pbisim::formats
