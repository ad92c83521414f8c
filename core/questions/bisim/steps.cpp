#include "core/questions/bisim/steps.hpp"

#include "core/bisimulation/on_the_fly.hpp"
#include "core/questions/json/flow_steps.hpp"

namespace pbisim::questions {

namespace {

// In the order of BisimStep's alternatives.
constexpr std::array kStepKinds{"bis",   "match",        "labels",      "action",         "distribution",
                                "close", "actionResult", "matchResult", "wrongAssumption"};
static_assert(kStepKinds.size() == std::variant_size_v<bisimulation::BisimStep>);

namespace step = bisimulation::step;

const char* queryOf(RelationKind kind) {
  switch (kind) {
    case RelationKind::Bisimilarity:
      return "bisim";
    case RelationKind::Similarity:
      return "sim";
  }
  unreachable();
}

class BisimSteps : public bisimulation::BisimObserver {
 public:
  BisimSteps(Trace& trace, const ModelJson& json, RelationKind kind)
      : trace_(trace), model_(json.model()), json_(json), kind_(kind), flow_(trace, json) {}

  void onStep(Index depth, const bisimulation::BisimStep& step) override {
    trace_.add(kStepKinds.at(step.index()), depth,
               [&] { return std::visit([&](const auto& taken) { return fieldsOf(taken); }, step); });
    if (std::holds_alternative<step::WrongAssumption>(step)) trace_.markLast(Trace::Mark::Restart);
    const auto* result = std::get_if<step::MatchResult>(&step);
    if (result != nullptr && !result->holds) trace_.markLast(Trace::Mark::Failure);
  }

  lifting::FlowObserver& onCheck(Index depth) override {
    flow_.setDepth(depth);
    return flow_;
  }

 private:
  static Json fieldsOf(const step::Bis& bis) { return {{"run", bis.run}, {"known", bis.knownFailures}}; }

  Json fieldsOf(const step::Match& match) const {
    const auto name = [&](ActionId action) { return json_.action(action); };
    return about(match.pair,
                 {{"actions", listOf(bisimulation::actionsToMatch(model_, match.pair, kind_), name)}});
  }

  Json fieldsOf(const step::LabelsDiffer& labels) const {
    return about(labels.pair,
                 {{"left", json_.labels(labels.pair.first)}, {"right", json_.labels(labels.pair.second)}});
  }

  Json fieldsOf(const step::MatchAction& match) const {
    const auto transitions = [&](StateId state) {
      return listOf(model_.moves(state, match.action), [&](MoveId move) {
        return json_.transition({state, move});
      });
    };
    return about(match.pair, {{"action", json_.action(match.action)},
                              {"left", transitions(match.pair.first)},
                              {"right", transitions(match.pair.second)}});
  }

  Json fieldsOf(const step::MatchDistribution& match) const {
    Json fields{{"left", json_.distribution(match.left)}, {"right", json_.distribution(match.right)}};
    if (!match.entry) return fields;
    const step::MatchAction caller = match.entry->caller;
    const auto idOf = [&](StateId state, Index place) {
      return model_.transitionId(state, model_.moves(state, caller.action)[place]);
    };
    fields["cell"] = listOf({match.entry->i, match.entry->j});
    fields["ids"] =
        listOf({idOf(caller.pair.first, match.entry->i), idOf(caller.pair.second, match.entry->j)});
    return fields;
  }

  Json fieldsOf(const step::Close& close) const {
    constexpr std::array kOutcomes{"refuted", "assumed", "new"};
    return about(close.pair, {{"outcome", kOutcomes.at(static_cast<std::size_t>(close.outcome))},
                              {"open", close.isOpen}});
  }

  Json fieldsOf(const step::ActionResult& result) const {
    const auto [s, t] = result.pair;
    Json fields = about(
        result.pair,
        {{"action", json_.action(result.action)},
         {"holds", !result.unmatched},
         {"counts", listOf({model_.moves(s, result.action).size(), model_.moves(t, result.action).size()})}});
    if (const auto unmatched = result.unmatched) {
      fields["unmatched"] = {
          {"side", sideName(unmatched->side)},
          {"transition", json_.transition({stateOn(unmatched->side, result.pair), unmatched->move})}};
    }
    return fields;
  }

  Json fieldsOf(const step::MatchResult& result) const {
    return about(result.pair, {{"holds", result.holds}});
  }
  Json fieldsOf(const step::WrongAssumption& wrong) const { return about(wrong.pair, Json::object()); }

  Json about(Pair pair, Json more) const { return joined({{"pair", json_.pair(pair)}}, std::move(more)); }

  Trace& trace_;
  const Plts& model_;
  const ModelJson& json_;
  RelationKind kind_;
  FlowSteps flow_;
};

}  // namespace

void traceBisim(Trace& trace, const ModelJson& json, const ComparisonQuestion& question) {
  trace.add("start", 0, [&]() -> Json {
    return {{"query", queryOf(question.kind)}, {"subjects", json.subjects(question.subjects)}};
  });
  BisimSteps observer(trace, json, question.kind);
  const auto& [left, right] = question.subjects;
  const std::optional<bisimulation::OnTheFlyResult> search =
      bisimulation::searchOnTheFly(json.model(), question.kind, left, right, kMaxSteps, &observer);
  if (!search) return trace.cutShort();
  trace.add("done", 0, [&]() -> Json {
    return {{"holds", search->holds}, {"runs", search->runs}, {"size", search->relation.size()}};
  });
}

}  // namespace pbisim::questions
