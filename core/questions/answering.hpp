// Each question goes through the same three functions of its folder: it is parsed, it is answered and
// checked, and only then is the answer given to what writes JSON.
#pragma once

#include "core/questions/bisim/json.hpp"
#include "core/questions/characterise/json.hpp"
#include "core/questions/classes/json.hpp"
#include "core/questions/distance/json.hpp"
#include "core/questions/kantorovich/json.hpp"
#include "core/questions/lift/json.hpp"
#include "core/questions/noise_in_answers.hpp"
#include "core/questions/own_relation/json.hpp"
#include "core/questions/question_list.hpp"
#include "core/questions/sat/json.hpp"
#include "core/questions/statemetric/json.hpp"
#include "core/questions/weak/json.hpp"
#include "core/questions/weak/variant_writer.hpp"

namespace pbisim::questions {

template <typename Question>
ParsedQuestion answering(Question question) {
  return [question = std::move(question)](Workspace& workspace) {
    auto found = answer(workspace, question);
    const Noise noise = canHaveNoise(workspace.document) ? noiseIn(workspace, found) : Noise::None;
    return Answered{writerOf(workspace, std::move(found)), caveatAbout(noise)};
  };
}

// For a question about a relation.
template <typename Question>
ParsedQuestion answering(const Question& question, Variant variant) {
  const ParsedQuestion plain =
      isStrong(variant) ? answering(question) : answering(WithVariant<Question>{question, variant});
  return [=](Workspace& workspace) {
    std::function<bool(Variant)> holds;
    if constexpr (!std::is_same_v<Question, ClassesQuestion>)
      holds = [&workspace, question](Variant other) {
        return holdsWith(workspace, WithVariant<Question>{question, other});
      };
    Answered answered = plain(workspace);
    answered.writer = withVariantField(workspace, std::move(answered.writer), variant, std::move(holds));
    return answered;
  };
}

}  // namespace pbisim::questions
