#include "core/formats/csv_layout.hpp"

#include <numeric>

#include "core/language/text/characters.hpp"

namespace pbisim::formats {

namespace {

bool isText(const Cell& cell) { return !cell.text.empty() && !looksNumeric(cell); }

bool isWholeNumber(const Cell& cell) {
  return !cell.text.empty() && std::all_of(cell.text.begin(), cell.text.end(), language::isDigit);
}

// The number of cells up to the last that is not empty.
std::size_t filledWidth(const Record& record) {
  std::size_t width = record.size();
  while (width > 0 && record[width - 1].text.empty()) --width;
  return width;
}

// A title or a note.
bool isCaption(const Record& record) {
  const auto isFilled = [](const Cell& cell) { return !cell.text.empty(); };
  return std::count_if(record.begin(), record.end(), isFilled) == 1 &&
         isText(record[filledWidth(record) - 1]);
}

bool isTotal(const Cell& cell) {
  std::string word(cell.text);
  for (char& letter : word)
    letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter | ' ') : letter;
  return word == "sum" || word == "total" || word == "row sum" || word == "σ" || word == "Σ";
}

// Whole numbers, of which none is repeated.
bool areStateNumbers(const std::vector<Cell>& cells) {
  Names seen;
  for (const Cell& cell : cells) {
    const Index before = seen.size();
    if (!isWholeNumber(cell) || seen.intern(cell.text) < before) return false;
  }
  return true;
}

class LayoutFinder {
 public:
  LayoutFinder(const language::Source& source, std::vector<Record> records)
      : source_(source), rows_(std::move(records)) {}

  MatrixLayout find() && {
    dropCaptions();
    if (rows_.empty())
      source_.fail({}, "expected a square matrix of probabilities, but the file has no numbers");
    dropEmptyColumns();
    const bool hasRowNames = seesRowNames();
    if (seesHeader(hasRowNames)) {
      header_ = std::move(rows_.front());
      rows_.erase(rows_.begin());
    }
    if (rows_.empty())
      fail(header_, "expected the rows of a matrix after these names; the file may be cut off");
    refuseEdgeList();
    for (Record& row : rows_) {
      if (!hasRowNames) break;
      rowNames_.push_back(row.front());
      row.erase(row.begin());
    }
    trimHeader(hasRowNames);
    dropTotals();
    requireSquare();
    matchNames();
    layout_.rows = std::move(rows_);
    return std::move(layout_);
  }

 private:
  language::Range rangeOf(const Record& record) const {
    return {source_.rangeOf(record.front().text).begin, source_.rangeOf(record.back().text).end};
  }
  [[noreturn]] void fail(const Record& record, std::string message) const {
    source_.fail(rangeOf(record), std::move(message));
  }

  void dropCaptions() {
    const auto first = std::find_if_not(rows_.begin(), rows_.end(), isCaption);
    // The header of one state is a single word too.
    const bool isHeader = first != rows_.begin() && rows_.end() - first == 1 && filledWidth(*first) <= 2 &&
                          filledWidth(first[-1]) == filledWidth(*first);
    rows_.erase(rows_.begin(), isHeader ? first - 1 : first);
    while (rows_.size() > 1 && isCaption(rows_.back())) rows_.pop_back();
  }

  // Those left of the table. In a matrix without names, an empty column may be one of zeros.
  void dropEmptyColumns() {
    std::size_t empty = rows_[0].size();
    for (const Record& row : rows_) {
      std::size_t first = 0;
      while (row[first].text.empty()) ++first;
      empty = std::min(empty, first);
      width_ = std::max(width_, filledWidth(row));
    }
    const auto hasText = [](const Record& row) { return std::any_of(row.begin(), row.end(), isText); };
    if (width_ <= rows_.size() && std::none_of(rows_.begin(), rows_.end(), hasText)) return;
    for (Record& row : rows_) row.erase(row.begin(), row.begin() + static_cast<std::ptrdiff_t>(empty));
    width_ -= empty;
  }

  bool seesRowNames() const {
    const std::size_t skipped = rows_.size() > 1 ? 1 : 0;
    Record column;
    bool exceedsOne = false;
    for (const Record& row : std::span(rows_).subspan(skipped)) {
      column.push_back(row[0]);
      const auto isPositive = [](const Cell& cell) {
        return cell.text.find_first_of("123456789") != std::string_view::npos;
      };
      exceedsOne = exceedsOne || (isPositive(row[0]) && std::any_of(row.begin() + 1, row.end(), isPositive));
    }
    if (std::any_of(column.begin(), column.end(), isText)) return true;
    // Numbers are names if a row would sum to more than 1 with them, and the table has room for names.
    const bool hasRoom =
        !looksNumeric(rows_[0][0]) || width_ > rows_.size() || filledWidth(rows_[0]) + 1 == width_;
    return exceedsOne && hasRoom && areStateNumbers(column);
  }

  bool seesHeader(bool hasRowNames) const {
    const Record& first = rows_[0];
    const std::size_t corner = hasRowNames ? 1 : 0;
    const Record cells(first.begin() + static_cast<std::ptrdiff_t>(std::min(corner, filledWidth(first))),
                       first.begin() + static_cast<std::ptrdiff_t>(filledWidth(first)));
    // One word among numbers is more likely a slip than a name.
    const auto words = static_cast<std::size_t>(std::count_if(cells.begin(), cells.end(), isText));
    const bool isOneTooMany = rows_.size() + corner == width_ + 1;
    if (words > 0) return isOneTooMany || 2 * words > cells.size();
    const bool isRowOfZeros = !hasRowNames && first.size() >= rows_.size() && cells.size() <= 2;
    return isOneTooMany && !isRowOfZeros && areStateNumbers(cells);
  }

  void refuseEdgeList() const {
    const auto isEdge = [](const Record& row) { return filledWidth(row) >= 3 && isText(row[1]); };
    const auto isFrom = [](const Cell& cell) { return cell.text == "from" || cell.text == "source"; };
    const bool isNamedSo =
        header_.size() > 1 && isFrom(header_[0]) && (header_[1].text == "to" || header_[1].text == "target");
    if (!isNamedSo && (width_ > 4 || !std::all_of(rows_.begin(), rows_.end(), isEdge))) return;
    fail(rows_[0],
         "this is a list of edges, and a CSV file is read as a square matrix; make a pivot table of it, or "
         "type "
         "each state's edges as one transition, as in `s --> 1/2 t + 1/2 u`");
  }

  // R leaves out the cell in the corner.
  void trimHeader(bool hasRowNames) {
    header_.resize(filledWidth(header_));
    if (hasRowNames && !header_.empty() && (header_.size() == width_ || header_[0].text.empty()))
      header_.erase(header_.begin());
  }

  void dropTotals() {
    const bool hasRow = !rowNames_.empty() && isTotal(rowNames_.back());
    const bool hasColumn = !header_.empty() && isTotal(header_.back());
    // In both places, it is a state if a row's other cells do not sum to it.
    if (hasRow && hasColumn && !isSumOfRow()) return;
    if (hasRow) {
      rows_.pop_back();
      rowNames_.pop_back();
    }
    if (!hasColumn || header_.size() != rows_.size() + 1) return;
    header_.pop_back();
    for (Record& row : rows_) row.resize(std::min(row.size(), header_.size()));
  }

  bool isSumOfRow() const {
    const Record& row = rows_[0];
    if (row.size() < header_.size()) return false;
    Rational others;
    for (std::size_t at = 0; at + 1 < header_.size(); ++at) others += probabilityIn(source_, row[at]).written;
    return others > Rational(1, 2) &&
           probabilityIn(source_, row[header_.size() - 1]).written > Rational(1, 2);
  }

  void requireSquare() {
    const std::size_t size = rows_.size();
    if (size == 0)
      source_.fail({}, "expected a square matrix of probabilities, but the file has only a total");
    const std::string shape = "a Markov chain is a square matrix, and this one has " + counted(size, "row");
    const auto advice = [&](std::size_t found) {
      return found > size ? "; a row may be missing, or the file cut off"
                          : "; it needs a column for each row";
    };
    if (!header_.empty() && header_.size() != size)
      fail(header_, shape + ", but names " + counted(header_.size(), "column") + advice(header_.size()));
    for (std::size_t at = 0; at < size; ++at) {
      Record& row = rows_[at];
      const std::size_t found = row.size() < size ? row.size() : std::max(size, filledWidth(row));
      if (found != size)
        fail(row.empty() ? Record{rowNames_[at]} : row,
             shape + ", but " + counted(found, "column") + " here" + advice(found));
      row.resize(size);
    }
  }

  Names namesIn(const Record& cells, const std::string& noun) const {
    Names names;
    for (const Cell& cell : cells) {
      if (cell.text.empty()) fail({cell}, "this " + noun + " has no name, and the others have; give it one");
      const Index before = names.size();
      if (names.intern(cell.name()) < before)
        fail({cell}, "two " + noun + "s are named " + inBackticks(cell.name()) + "; rename one");
    }
    return names;
  }

  void matchNames() {
    const Names ofRows = namesIn(rowNames_, "row");
    const Names ofColumns = namesIn(header_, "column");
    layout_.columns.resize(rows_.size());
    std::iota(layout_.columns.begin(), layout_.columns.end(), 0);
    const auto isRow = [&](const std::string& name) { return ofRows.find(name) != kNone; };
    if (std::any_of(ofColumns.all().begin(), ofColumns.all().end(), isRow)) {
      for (Index column = 0; column < ofColumns.size(); ++column) {
        layout_.columns[column] = ofRows.find(ofColumns[column]);
        if (layout_.columns[column] != kNone) continue;
        fail({header_[column]}, "no row is named " + inBackticks(ofColumns[column]) +
                                    "; rows and columns need the same names, in any order");
      }
      layout_.names = ofRows;
      return;
    }
    const bool prefersRows = header_.empty() || std::any_of(rowNames_.begin(), rowNames_.end(), isText);
    layout_.names = prefersRows ? ofRows : ofColumns;
    if (header_.empty() || rowNames_.empty()) return;
    layout_.notices.push_back(source_.about(
        rangeOf(header_),
        std::string("the rows and columns have different names, so they are taken to be in the same "
                    "order, and the states are named as the ") +
            (prefersRows ? "rows" : "columns") + " are"));
  }

  const language::Source& source_;
  std::vector<Record> rows_;
  Record header_, rowNames_;
  // Of the widest record, without empty cells at its end.
  std::size_t width_ = 0;
  MatrixLayout layout_;
};

}  // namespace

MatrixLayout layoutOf(const language::Source& source, std::vector<Record> records) {
  return LayoutFinder(source, std::move(records)).find();
}

}  // namespace pbisim::formats
