#pragma once

#include "core/questions/json/answer_writer.hpp"
#include "core/questions/lift/answer.hpp"

namespace pbisim::questions {

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, LiftAnswer answer);

}  // namespace pbisim::questions
