#pragma once

#include "core/formats/explicit_model.hpp"

namespace pbisim::formats {

struct StateCount {
  Index states;
  // False for Storm's files, which have no header: a later file may then mention more states.
  bool isDeclared;
};

// Reads the transitions of a `.tra` file of PRISM or Storm.
StateCount readTransitions(Cursor cursor, ExplicitModel& model);

}  // namespace pbisim::formats
