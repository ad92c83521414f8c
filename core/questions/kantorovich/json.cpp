#include "core/questions/kantorovich/json.hpp"

#include "core/model/limits.hpp"
#include "core/questions/kantorovich/steps.hpp"

namespace pbisim::questions {

namespace {

class KantorovichWriter : public AnswerWriter {
 public:
  KantorovichWriter(Workspace& workspace, KantorovichAnswer answer)
      : AnswerWriter(workspace), answer_(std::move(answer)) {}

  Json fields() const override {
    const transport::Kantorovich& optimum = answer_.optimum;
    Json potentials = Json::object();
    for (const transport::Potential& potential : optimum.potentials)
      potentials[json_.state(potential.state)] = fraction(potential.x);
    Json fields{{"value", fraction(optimum.value)},
                {"plan", json_.coupling(optimum.coupling)},
                {"potentials", std::move(potentials)},
                {"subjects", json_.subjects(answer_.question.subjects)},
                {"metricName", answer_.question.metric.name},
                {"kernel", json_.lifting(answer_.kernel)},
                {"repairs", optimum.repairs}};
    const std::vector<StateId> states = bothSupports(left(), right());
    if (states.size() > kMaxGroundMetricStates) return fields;
    const auto row = [&](StateId s) {
      return listOf(states, [&](StateId t) { return fraction(answer_.metric(s, t)); });
    };
    fields["ground"] = {{"states", json_.states(states)}, {"distances", listOf(states, row)}};
    return fields;
  }

  void steps(Trace& trace) const override { traceTransport(trace, json_, left(), right(), answer_.metric); }

 private:
  DistributionView left() const { return answer_.question.subjects[0].distribution; }
  DistributionView right() const { return answer_.question.subjects[1].distribution; }

  KantorovichAnswer answer_;
};

}  // namespace

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, KantorovichAnswer answer) {
  return std::make_unique<KantorovichWriter>(workspace, std::move(answer));
}

}  // namespace pbisim::questions
