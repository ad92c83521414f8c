// Finds the square matrix in a table, and the names of its states.
#pragma once

#include "core/formats/csv_cells.hpp"
#include "core/model/names.hpp"

namespace pbisim::formats {

struct MatrixLayout {
  // Each with its probabilities alone, one for each state.
  std::vector<Record> rows;
  // Of the rows. Empty if the table names no states.
  Names names;
  // The state of each column.
  std::vector<StateId> columns;
  std::vector<language::Diagnostic> notices;
};

// Throws an InputError if there is no such matrix.
MatrixLayout layoutOf(const language::Source& source, std::vector<Record> records);

}  // namespace pbisim::formats
