#pragma once

#include "core/questions/json/answer_writer.hpp"
#include "core/questions/weak/own_relation.hpp"

namespace pbisim::questions {

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, WeakComparisonAnswer answer);
std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, WeakClassesAnswer answer);
std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, OwnWeakRelationAnswer answer);

}  // namespace pbisim::questions
