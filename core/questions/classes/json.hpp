#pragma once

#include "core/questions/classes/answer.hpp"
#include "core/questions/json/answer_writer.hpp"

namespace pbisim::questions {

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, ClassesAnswer answer);
std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, ApproximantsAnswer answer);

}  // namespace pbisim::questions
