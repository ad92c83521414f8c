#pragma once

#include "core/questions/json/answer_writer.hpp"
#include "core/questions/kantorovich/answer.hpp"

namespace pbisim::questions {

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, KantorovichAnswer answer);

}  // namespace pbisim::questions
