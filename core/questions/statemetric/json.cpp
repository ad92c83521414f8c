#include "core/questions/statemetric/json.hpp"

#include "core/questions/json/distance_json.hpp"

namespace pbisim::questions {

namespace {

class StateMetricWriter : public AnswerWriter {
 public:
  StateMetricWriter(Workspace& workspace, StateMetricAnswer answer)
      : AnswerWriter(workspace), answer_(std::move(answer)) {}

  Json fields() const override {
    Json fields{{"holds", !answer_.violation},
                {"metricName", answer_.question.metric.name},
                {"discount", fraction(answer_.question.discount)}};
    if (answer_.violation) return joined(std::move(fields), describeViolation(*answer_.violation));
    const auto entry = [&](const MetricEntry& each) { return describeEntry(each); };
    return joined(std::move(fields),
                  {{"checked", answer_.checked}, {"entries", listOf(answer_.entries, entry)}});
  }

  std::optional<Json> detail(const std::string& kind, const Json& request) override {
    if (kind != "hausdorff" && kind != "coupling") return std::nullopt;
    return tableDetail(json_, kind, request, answer_.metric, answer_.question.discount);
  }

 private:
  Json describeEntry(const MetricEntry& entry) const {
    return {{"pair", json_.pair(entry.pair)},
            {"claimed", fraction(entry.claimed)},
            {"needed", fraction(entry.needed)}};
  }

  Json describeViolation(const MetricViolation& violation) const {
    Json fields = describeEntry(violation.entry);
    if (!violation.attack) return joined(std::move(fields), {{"labels", json_.labels(violation.entry.pair)}});
    fields["side"] = sideName(violation.attack->side);
    fields["move"] = json_.transition(violation.attack->move);
    if (violation.attack->reply) fields["reply"] = json_.transition(*violation.attack->reply);
    return fields;
  }

  StateMetricAnswer answer_;
};

}  // namespace

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, StateMetricAnswer answer) {
  return std::make_unique<StateMetricWriter>(workspace, std::move(answer));
}

}  // namespace pbisim::questions
