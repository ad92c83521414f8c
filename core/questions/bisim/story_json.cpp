#include "core/questions/bisim/story_json.hpp"

#include "core/questions/json/formula_json.hpp"

namespace pbisim::questions {

namespace {

class StoryJson {
 public:
  StoryJson(const ModelJson& json, const Subjects& subjects, const FormulaTree& tree)
      : json_(json), model_(json.model()), subjects_(subjects), tree_(tree), formulaJson_(model_, tree) {}

  Json steps(const logic::Story& story) const {
    // The end says what the difference comes down to, so it is always told.
    constexpr std::size_t kLastSteps = 3;
    Json listed = Json::array();
    std::size_t masses = 0;
    std::size_t skipped = 0;
    for (std::size_t at = 0; at < story.size(); ++at) {
      const bool isFull = at + kLastSteps >= kMaxStorySteps || masses > kMaxStoryMasses;
      // To leave out a single step would save nothing.
      if (isFull && at + kLastSteps + (skipped == 0 ? 1 : 0) < story.size()) {
        ++skipped;
        continue;
      }
      listed.push_back(step(story[at]));
      if (skipped > 0) listed.back()["skipped"] = std::exchange(skipped, 0);
      masses += massesIn(story[at]);
    }
    return listed;
  }

 private:
  static Json leftFirst(Side side, const Json& own, const Json& other) {
    return side == Side::Left ? listOf({own, other}) : listOf({other, own});
  }

  std::size_t massesIn(const logic::StoryStep& told) const {
    if (told.move == kNone) return 0;
    std::size_t masses = model_.target(told.move).size();
    for (const logic::Shortfall& reply : told.replies)
      masses += model_.target(reply.reply).size() + reply.own.states.size();
    return masses;
  }

  Json subject(StateId state) const {
    return json_.subject({StateOrDistribution::of(state), json_.state(state)});
  }

  Json step(const logic::StoryStep& told) const {
    Json fields = Json::object();
    const bool isLast = told.replies.empty();
    fields["kind"] = !isLast ? "mass" : told.move == kNone ? "label" : "action";
    fields["subjects"] = told.own == kNone ? json_.subjects(subjects_)
                                           : leftFirst(told.side, subject(told.own), subject(told.other));
    fields["side"] = sideName(told.side);
    if (tree_.isDrawn()) fields["node"] = formulaJson_.node(told.formula);
    if (told.move != kNone) {
      fields["transition"] = json_.transition({told.own, told.move});
    } else if (isLast) {
      fields["label"] = tree_.formulas().nameOf(told.formula);
    }
    if (isLast) return fields;
    fields["choices"] = told.move == kNone ? 1 : model_.moves(told.own, model_.action(told.move)).size();
    fields["replies"] =
        listOf(told.replies, [&](const logic::Shortfall& reply) { return shortfall(told, reply); });
    fields["more"] = told.more;
    return fields;
  }

  Json shortfall(const logic::StoryStep& told, const logic::Shortfall& reply) const {
    Json fields = Json::object();
    if (reply.reply != kNone) fields["transition"] = json_.transition({told.other, reply.reply});
    fields["targets"] =
        tree_.isDrawn() ? listOf(reply.targets, [&](logic::FormulaId id) { return formulaJson_.node(id); })
                        : Json::array();
    fields["states"] = leftFirst(told.side, json_.states(reply.own.states), json_.states(reply.other.states));
    fields["masses"] = leftFirst(told.side, fraction(reply.own.mass), fraction(reply.other.mass));
    fields["gap"] = fraction(reply.own.mass - reply.other.mass);
    return fields;
  }

  const ModelJson& json_;
  const Plts& model_;
  const Subjects& subjects_;
  const FormulaTree& tree_;
  FormulaJson formulaJson_;
};

}  // namespace

Json describeStory(const ModelJson& json, const Subjects& subjects, const DistinguishingFormula& formula) {
  return StoryJson(json, subjects, formula.tree).steps(formula.story);
}

}  // namespace pbisim::questions
