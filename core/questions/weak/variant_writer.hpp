#pragma once

#include "core/questions/json/answer_writer.hpp"

namespace pbisim::questions {

// Adds the field `variant` to the answer about a relation, and the detail `freer` if `holdsWith` is given.
std::unique_ptr<AnswerWriter> withVariantField(Workspace& workspace, std::unique_ptr<AnswerWriter> writer,
                                               Variant variant, std::function<bool(Variant)> holdsWith);

}  // namespace pbisim::questions
