#pragma once

#include "core/questions/json/answer_writer.hpp"
#include "core/questions/sat/answer.hpp"

namespace pbisim::questions {

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, SatAnswer answer);

}  // namespace pbisim::questions
