#include "core/questions/lift/json.hpp"

#include "core/lifting/check.hpp"
#include "core/questions/json/flow_steps.hpp"

namespace pbisim::questions {

namespace {

class LiftWriter : public AnswerWriter {
 public:
  LiftWriter(Workspace& workspace, LiftAnswer answer) : AnswerWriter(workspace), answer_(std::move(answer)) {}

  Json fields() const override {
    Json fields =
        joined(json_.lifting(answer_.lifting), {{"subjects", json_.subjects(answer_.question.subjects)},
                                                {"relationName", answer_.question.relation.name}});
    if (!answer_.classMasses) return fields;
    fields["classMasses"] = listOf(*answer_.classMasses, [&](const ClassMass& mass) -> Json {
      return {{"states", json_.states(mass.states)},
              {"left", fraction(mass.left)},
              {"right", fraction(mass.right)}};
    });
    return fields;
  }

  void steps(Trace& trace) const override {
    FlowSteps observer(trace, json_);
    lifting::check(answer_.lifting.left, answer_.lifting.right, answer_.related, &observer);
  }

  std::optional<Json> detail(const std::string& kind, const Json& request) override {
    if (kind != "split" || !answer_.lifting.holds()) return std::nullopt;
    std::map<StateId, Rational> shares;
    for (const Json& entry : request.at("shares")) {
      const Rational share = fractionFrom(entry.at(1));
      if (share > 1) throw std::invalid_argument("a share is at most 1");
      shares[json_.stateFrom(entry.at(0))] = share;
    }
    const auto describePart = [&](const lifting::Part& part) -> Json {
      return {{"p", fraction(part.probability)},
              {"left", json_.distribution(part.left)},
              {"right", json_.distribution(part.right)}};
    };
    return Json{
        {"parts", listOf(checkedSplit(answer_, [&](StateId state) { return shares[state]; }), describePart)}};
  }

 private:
  LiftAnswer answer_;
};

}  // namespace

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, LiftAnswer answer) {
  return std::make_unique<LiftWriter>(workspace, std::move(answer));
}

}  // namespace pbisim::questions
