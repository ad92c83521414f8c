#include "core/questions/bisim/json.hpp"

#include "core/questions/bisim/steps.hpp"
#include "core/questions/bisim/story_json.hpp"
#include "core/questions/game/json.hpp"
#include "core/questions/json/formula_json.hpp"

namespace pbisim::questions {

namespace {

class ComparisonWriter : public AnswerWriter {
 public:
  ComparisonWriter(Workspace& workspace, ComparisonAnswer answer)
      : AnswerWriter(workspace), answer_(std::move(answer)) {}

  Json fields() const override {
    return joined({{"holds", std::holds_alternative<Related>(answer_.verdict)},
                   {"subjects", json_.subjects(answer_.question.subjects)}},
                  std::visit([&](const auto& verdict) { return evidenceOf(verdict); }, answer_.verdict));
  }

  void steps(Trace& trace) const override { traceBisim(trace, json_, answer_.question); }

  std::optional<Json> detail(const std::string& kind, const Json& request) override {
    if (isGameDetail(kind)) return gameDetail(json_, playedGame(), kind, request);
    if (const auto* related = std::get_if<Related>(&answer_.verdict)) {
      if (kind != "pair") return std::nullopt;
      return json_.matches(
          matchesWithin(workspace_, answer_.question.kind, *related, json_.pairFrom(request.at("pair"))));
    }
    const std::optional<DistinguishingFormula>& formula = std::get<Unrelated>(answer_.verdict).formula;
    return formula ? FormulaJson(workspace_.model, formula->tree).detail(kind, request) : std::nullopt;
  }

 private:
  Json evidenceOf(const Related& related) const {
    if (related.pairs)
      return {{"relation", json_.pairs(related.pairs->pairs())}, {"onTheFly", related.isOnTheFly}};
    return {{"classes", json_.classes(workspace_.bisimilarity.classes())}, {"onTheFly", related.isOnTheFly}};
  }

  Json evidenceOf(const Unrelated& unrelated) const {
    return joined(
        {{"mismatch", json_.mismatch(unrelated.mismatch)}},
        unrelated.formula
            ? joined(fieldsOf(*unrelated.formula),
                     {{"story", describeStory(json_, answer_.question.subjects, *unrelated.formula)}})
            : Json{{"noFormula", "the formula that tells them apart is too large to work out"}});
  }

  // As the defender, the machine keeps to the answer's relation.
  GameWithMachine& playedGame() {
    if (game_) return *game_;
    const auto* related = std::get_if<Related>(&answer_.verdict);
    const bool hasPairs = related != nullptr && related->pairs;
    return game_.emplace(workspace_, answer_.question.kind, answer_.question.subjects,
                         hasPairs ? related->pairs->asRelation() : nullptr);
  }

  ComparisonAnswer answer_;
  std::optional<GameWithMachine> game_;
};

}  // namespace

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, ComparisonAnswer answer) {
  return std::make_unique<ComparisonWriter>(workspace, std::move(answer));
}

}  // namespace pbisim::questions
