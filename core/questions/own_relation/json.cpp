#include "core/questions/own_relation/json.hpp"

namespace pbisim::questions {

namespace {

class OwnRelationWriter : public AnswerWriter {
 public:
  OwnRelationWriter(Workspace& workspace, OwnRelationAnswer answer)
      : AnswerWriter(workspace), answer_(std::move(answer)) {}

  Json fields() const override {
    const std::optional<OwnRelationAnswer::Failure>& failure = answer_.failure;
    Json fields = ownRelationFields(json_, answer_.question, answer_.relation.pairs(), !failure);
    if (!failure) return fields;
    return joined(joined(std::move(fields), describeViolation(failure->first)),
                  repairFields(json_, failure->failing, failure->repair));
  }

  std::optional<Json> detail(const std::string& kind, const Json& request) override {
    if (kind != "pair" && kind != "fault") return std::nullopt;
    const Relation related = answer_.relation.pairs().asRelation();
    const Pair pair = json_.relatedPairFrom(request.at("pair"), related);
    const std::optional<ExplainedViolation> violation = answer_.relation.explain(pair);
    requireFittingDetail(violation.has_value(), kind);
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

Json ownRelationFields(const ModelJson& json, const OwnRelationQuestion& question, const PairSet& pairs,
                       bool holds) {
  return {
      {"holds", holds}, {"relationName", question.relation.name}, {"relation", json.pairs(pairs.pairs())}};
}

Json repairFields(const ModelJson& json, const std::vector<Pair>& failing,
                  const bisimulation::RelationRepair& repair) {
  return {{"failing", json.pairs(failing)},
          {"mend", {{"remove", json.pairs(repair.removed)}, {"add", json.pairs(repair.added)}}}};
}

void requireFittingDetail(bool fails, const std::string& kind) {
  if (fails != (kind == "fault"))
    throw std::invalid_argument(fails ? "that pair fails; ask for its `fault`" : "that pair has no fault");
}

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, OwnRelationAnswer answer) {
  return std::make_unique<OwnRelationWriter>(workspace, std::move(answer));
}

}  // namespace pbisim::questions
