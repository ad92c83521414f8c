#include "core/questions/sat/json.hpp"

#include "core/questions/json/formula_json.hpp"
#include "core/questions/sat/steps.hpp"

namespace pbisim::questions {

namespace {

class SatWriter : public AnswerWriter {
 public:
  SatWriter(Workspace& workspace, SatAnswer answer) : AnswerWriter(workspace), answer_(std::move(answer)) {}

  Json fields() const override {
    const SatQuestion& question = answer_.question;
    Json fields = Json::object();
    if (question.at) fields = {{"holds", answer_.holds.value()}, {"at", json_.subject(*question.at)}};
    fields = joined(std::move(fields), {{"states", json_.states(answer_.states)},
                                        {"total", workspace_.model.stateCount()},
                                        {"text", question.text}});
    if (answer_.check == evidence::FixedPointCheck::CutShort) {
      fields["checkCutShort"] =
          "each fixed point was checked to be one, but confirming that it is the least or the greatest would "
          "take more than " +
          withCommas(kMaxFixedPointCheckSteps) + " steps or " + withCommas(kMaxFixedPointCheckNesting) +
          " nested iterations";
    }
    return joined(std::move(fields), treeField(question.formula));
  }

  void steps(Trace& trace) const override { traceEvaluation(trace, workspace_, answer_.question); }

  std::optional<Json> detail(const std::string& kind, const Json& request) override {
    return FormulaJson(workspace_.model, answer_.question.formula).detail(kind, request);
  }

 private:
  SatAnswer answer_;
};

}  // namespace

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, SatAnswer answer) {
  return std::make_unique<SatWriter>(workspace, std::move(answer));
}

}  // namespace pbisim::questions
