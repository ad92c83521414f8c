#pragma once

#include "core/questions/json/answer_writer.hpp"
#include "core/questions/own_relation/answer.hpp"

namespace pbisim::questions {

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, OwnRelationAnswer answer);

}  // namespace pbisim::questions
