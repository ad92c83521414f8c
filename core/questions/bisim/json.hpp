#pragma once

#include "core/questions/bisim/answer.hpp"
#include "core/questions/json/answer_writer.hpp"

namespace pbisim::questions {

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, ComparisonAnswer answer);

}  // namespace pbisim::questions
