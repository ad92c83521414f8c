#pragma once

#include "core/questions/characterise/answer.hpp"
#include "core/questions/json/answer_writer.hpp"

namespace pbisim::questions {

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, CharacteriseAnswer answer);

}  // namespace pbisim::questions
