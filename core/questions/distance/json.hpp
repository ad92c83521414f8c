#pragma once

#include "core/questions/distance/answer.hpp"
#include "core/questions/json/answer_writer.hpp"

namespace pbisim::questions {

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, DistanceAnswer answer);

}  // namespace pbisim::questions
