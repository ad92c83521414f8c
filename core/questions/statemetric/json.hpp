#pragma once

#include "core/questions/json/answer_writer.hpp"
#include "core/questions/statemetric/answer.hpp"

namespace pbisim::questions {

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, StateMetricAnswer answer);

}  // namespace pbisim::questions
