#include "core/questions/weak/json.hpp"

#include "core/questions/json/formula_json.hpp"
#include "core/questions/own_relation/json.hpp"
#include "core/questions/weak/evidence_json.hpp"
#include "core/questions/weak/steps.hpp"

namespace pbisim::questions {

namespace {

class WeakComparisonWriter : public AnswerWriter {
 public:
  WeakComparisonWriter(Workspace& workspace, WeakComparisonAnswer answer)
      : AnswerWriter(workspace),
        answer_(std::move(answer)),
        bisimilarity_(answer_.greatest->bisimilarity()),
        yes_(std::get_if<WeakComparisonAnswer::Yes>(&answer_.verdict)),
        no_(std::get_if<WeakComparisonAnswer::No>(&answer_.verdict)) {}

  Json fields() const override {
    const Subjects& subjects = answer_.question.subjects;
    Json fields{{"holds", yes_ != nullptr}, {"subjects", json_.subjects(subjects)}};
    if (no_ != nullptr) {
      fields["mismatch"] = describeMismatch(json_, no_->mismatch);
      return joined(std::move(fields),
                    no_->formula
                        ? fieldsOf(json_, subjects, *no_->formula)
                        : Json{{"noFormula", "the formula that tells them apart is too large to work out"}});
    }
    if (yes_->pairs) {
      const auto stateOf = [&](Index id) {
        return bisimilarity_.isSmall() ? id : bisimilarity_.classes().firstOf(id);
      };
      fields["relation"] = listOf(yes_->pairs->pairs(), [&](Pair pair) {
        return json_.pair({stateOf(pair.first), stateOf(pair.second)});
      });
    }
    if (isEquivalence(answer_.question.kind) || !bisimilarity_.isSmall())
      fields["classes"] = json_.classes(bisimilarity_.classes());
    fields["onTheFly"] = false;
    return fields;
  }

  void steps(Trace& trace) const override {
    switch (answer_.question.kind) {
      case RelationKind::Bisimilarity:
        return traceSeparations(trace, json_, bisimilarity_, &answer_.question.subjects);
      case RelationKind::Similarity:
        return traceDrops(trace, json_, *answer_.greatest, answer_.question.subjects[1].state(),
                          yes_ != nullptr);
    }
  }

  std::optional<Json> detail(const std::string& kind, const Json& request) override {
    if (no_ != nullptr)
      return no_->formula ? FormulaJson(workspace_.model, no_->formula->tree).detail(kind, request)
                          : std::nullopt;
    if (kind != "replies") return std::nullopt;
    const Relation related = [&](StateId s, StateId t) {
      const auto idOf = [&](StateId state) {
        return bisimilarity_.isSmall() ? state : bisimilarity_.classes().classOf(state);
      };
      return yes_->pairs ? yes_->pairs->contains({idOf(s), idOf(t)}) : idOf(s) == idOf(t);
    };
    return describeReplies(json_, bisimilarity_.onModel(), answer_.question.kind,
                           json_.relatedPairFrom(request.at("pair"), related), related);
  }

 private:
  WeakComparisonAnswer answer_;
  WeakBisimilarity& bisimilarity_;
  // One of the two is null.
  const WeakComparisonAnswer::Yes* yes_;
  const WeakComparisonAnswer::No* no_;
};

class WeakClassesWriter : public AnswerWriter {
 public:
  WeakClassesWriter(Workspace& workspace, WeakClassesAnswer answer)
      : AnswerWriter(workspace), bisimilarity_(answer.bisimilarity) {}

  Json fields() const override { return {{"classes", json_.classes(bisimilarity_.classes())}}; }
  void steps(Trace& trace) const override { traceSeparations(trace, json_, bisimilarity_, nullptr); }

 private:
  WeakBisimilarity& bisimilarity_;
};

class OwnWeakRelationWriter : public AnswerWriter {
 public:
  OwnWeakRelationWriter(Workspace& workspace, OwnWeakRelationAnswer answer)
      : AnswerWriter(workspace), answer_(std::move(answer)) {}

  Json fields() const override {
    const std::optional<OwnWeakRelationAnswer::Failure>& failure = answer_.failure;
    Json fields = ownRelationFields(json_, answer_.question, answer_.relation.pairs(), !failure);
    if (!failure) return fields;
    return joined(joined(std::move(fields), describeViolation(failure->first)),
                  repairFields(json_, failure->failing, failure->repair));
  }

  std::optional<Json> detail(const std::string& kind, const Json& request) override {
    if (kind != "replies" && kind != "fault") return std::nullopt;
    const Relation related = answer_.relation.pairs().asRelation();
    const Pair pair = json_.relatedPairFrom(request.at("pair"), related);
    const std::optional<OwnWeakRelation::Violation> violation = answer_.relation.explain(pair);
    requireFittingDetail(violation.has_value(), kind);
    if (violation) return describeViolation(*violation);
    return describeReplies(json_, answer_.relation.search(), answer_.question.kind, pair, related);
  }

 private:
  Json describeViolation(const OwnWeakRelation::Violation& violation) const {
    Json fields{{"pair", json_.pair(violation.pair)},
                {"mismatch", describeMismatch(json_, violation.mismatch)}};
    if (const auto* move = std::get_if<UnansweredMove>(&violation.mismatch))
      fields["move"] = json_.transition(move->attack);
    if (violation.missing) fields["missing"] = json_.pairs(*violation.missing);
    return fields;
  }

  OwnWeakRelationAnswer answer_;
};

}  // namespace

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, WeakComparisonAnswer answer) {
  return std::make_unique<WeakComparisonWriter>(workspace, std::move(answer));
}

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, WeakClassesAnswer answer) {
  return std::make_unique<WeakClassesWriter>(workspace, answer);
}

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, OwnWeakRelationAnswer answer) {
  return std::make_unique<OwnWeakRelationWriter>(workspace, std::move(answer));
}

}  // namespace pbisim::questions
