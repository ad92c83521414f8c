#include "core/questions/classes/json.hpp"

#include "core/questions/classes/steps.hpp"

namespace pbisim::questions {

namespace {

Json describe(const ModelJson& json, const ClassesAnswer& answer) {
  return {{"classes", json.classes(answer.classes)}};
}

Json describe(const ModelJson& json, const ApproximantsAnswer& answer) {
  return {{"levels", listOf(answer.levels, [&](const Partition& level) { return json.classes(level); })}};
}

template <typename Answer>
class LevelsWriter : public AnswerWriter {
 public:
  LevelsWriter(Workspace& workspace, Answer answer) : AnswerWriter(workspace), answer_(std::move(answer)) {}

  Json fields() const override { return describe(json_, answer_); }
  void steps(Trace& trace) const override {
    traceLevels(trace, json_, workspace_.bisimilarity.approximants());
  }

 private:
  Answer answer_;
};

}  // namespace

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, ClassesAnswer answer) {
  return std::make_unique<LevelsWriter<ClassesAnswer>>(workspace, answer);
}

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, ApproximantsAnswer answer) {
  return std::make_unique<LevelsWriter<ApproximantsAnswer>>(workspace, std::move(answer));
}

}  // namespace pbisim::questions
