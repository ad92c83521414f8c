#include "core/questions/own_relation/json.hpp"

namespace pbisim::questions {

namespace {

class OwnRelationWriter : public AnswerWriter {
 public:
  OwnRelationWriter(Workspace& workspace, OwnRelationAnswer answer)
      : AnswerWriter(workspace), answer_(std::move(answer)) {}

  Json fields() const override {
    const std::optional<OwnRelationAnswer::Failure>& failure = answer_.failure;
    Json fields{{"holds", !failure},
                {"relationName", answer_.question.relation.name},
                {"relation", json_.pairs(answer_.relation.pairs().pairs())}};
    if (!failure) return fields;
    fields = joined(std::move(fields), describeViolation(failure->first));
    fields["failing"] = json_.pairs(failure->failing);
    fields["mend"] = {{"remove", json_.pairs(failure->repair.removed)},
                      {"add", json_.pairs(failure->repair.added)}};
    return fields;
  }

  std::optional<Json> detail(const std::string& kind, const Json& request) override {
    if (kind != "pair" && kind != "fault") return std::nullopt;
    const Pair pair = json_.pairFrom(request.at("pair"));
    const Relation related = answer_.relation.pairs().asRelation();
    if (!related(pair.first, pair.second)) throw std::invalid_argument("that pair is not in the relation");
    const std::optional<ExplainedViolation> violation = answer_.relation.explain(pair);
    if (violation.has_value() != (kind == "fault"))
      throw std::invalid_argument(violation ? "that pair fails; ask for its `fault`"
                                            : "that pair has no fault");
    if (violation) return describeViolation(*violation);
    return json_.matches(matchesAt(workspace_.model, answer_.question.kind, pair, related, liftOf(related)));
  }

 private:
  Json describeViolation(const ExplainedViolation& violation) const {
    Json fields{{"pair", json_.pair(violation.pair)}, {"mismatch", json_.mismatch(violation.mismatch)}};
    if (const auto* move = std::get_if<MoveMismatch>(&violation.mismatch))
      fields["move"] = json_.transition(move->attack);
    if (violation.fix)
      fields["remedy"] = {{"reply", json_.transition(violation.fix->reply)},
                          {"add", json_.pairs(violation.fix->add)}};
    return fields;
  }

  OwnRelationAnswer answer_;
};

}  // namespace

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, OwnRelationAnswer answer) {
  return std::make_unique<OwnRelationWriter>(workspace, std::move(answer));
}

}  // namespace pbisim::questions
