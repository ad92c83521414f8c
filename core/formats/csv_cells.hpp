// Cuts the text that a spreadsheet, R, pandas or NumPy saves into cells.
#pragma once

#include "core/formats/decimals.hpp"

namespace pbisim::formats {

struct Cell {
  // A piece of the source, without the blanks and quotes around it.
  std::string_view text;
  bool isQuoted = false;

  // With each doubled quote made one.
  std::string name() const;
};

// One line of the table. A quoted cell may hold line breaks.
using Record = std::vector<Cell>;

// The first `most` records that have a cell which is not empty. It finds the separator itself: a tab, `;`,
// `,` or spaces. Throws an InputError at a quote that is not closed.
std::vector<Record> readRecords(const language::Source& source, std::size_t most);

// Whether the cell is meant as a number, be it a probability or not.
bool looksNumeric(const Cell& cell);

// A decimal with a point or a comma, a percentage or a fraction. An empty cell is 0. Throws an InputError at
// anything else.
Decimal probabilityIn(const language::Source& source, const Cell& cell);

}  // namespace pbisim::formats
