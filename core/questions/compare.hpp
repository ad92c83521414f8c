// `compare s t`: every relation between two subjects, and their distance. Each cell is a question of its own.
#pragma once

#include "core/questions/question_list.hpp"

namespace pbisim::questions {

// It takes the options of `distance` too.
ParsedQuestion parseCompare(Arguments& arguments);

}  // namespace pbisim::questions
