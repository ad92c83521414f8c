#include "core/questions/weak/evidence_json.hpp"

#include "core/model/require.hpp"
#include "core/questions/json/formula_json.hpp"
#include "core/questions/json/reply_json.hpp"

namespace pbisim::questions {

namespace {

// What a target gets is shared among its successors by their weights.
Coupling couplingOf(const Reply& reply, Side side) {
  std::map<Pair, Rational> masses;
  for (const weak::Flow::Stop& stop : reply.flow()->stops) {
    const Reply::Target& target = reply.targets[stop.place];
    for (const Mass& successor : target.of)
      masses[pairFrom(side, successor.state, stop.node.state)] +=
          stop.amount * successor.probability / target.weight;
  }
  Coupling coupling;
  for (const auto& [pair, mass] : masses) coupling.push_back({pair.first, pair.second, mass});
  return coupling;
}

Json describeExcess(const ModelJson& json, const Subjects& subjects, const FormulaTree& tree,
                    const WeakExcess& excess) {
  const FormulaJson formulas(json.model(), tree);
  const auto node = [&](logic::FormulaId id) { return formulas.node(id); };
  const Json shortfall{
      {"targets", tree.isDrawn() ? listOf(excess.branches, node) : Json::array()},
      {"states",
       listOf(excess.parts, [&](const Distribution& part) { return json.states(supportOf(part)); })},
      {"masses", listOf(excess.parts, [](const Distribution& part) { return fraction(totalOf(part)); })},
      {"gap", fraction(totalOf(excess.parts[0]) - totalOf(excess.parts[1]))}};
  Json step{{"kind", "mass"}, {"subjects", json.subjects(subjects)}, {"side", sideName(Side::Left)},
            {"choices", 1},   {"replies", Json::array({shortfall})}, {"more", 0}};
  if (tree.isDrawn()) step["node"] = node(tree.root());
  return step;
}

Json describeWeakStep(const ModelJson& json, const FormulaTree& tree, const WeakStoryStep& step) {
  const FormulaJson formulas(json.model(), tree);
  const auto subject = [&](StateId state) {
    return Subject{StateOrDistribution::of(state), json.state(state)};
  };
  Json fields{{"kind", step.replies.empty() ? "label" : "replies"},
              {"subjects", json.subjects({subject(step.pair.first), subject(step.pair.second)})},
              {"side", sideName(step.side)}};
  if (tree.isDrawn()) fields["node"] = formulas.node(step.formula);
  if (step.replies.empty())
    return joined(std::move(fields), {{"label", tree.formulas().nameOf(step.formula)}});
  const logic::FormulaId sum = tree.formulas()[step.formula].parts[0];
  return joined(std::move(fields), {{"can", formulas.reply(sum, step.replies[0])},
                                    {"cannot", formulas.reply(sum, step.replies[1])}});
}

}  // namespace

Json describeMismatch(const ModelJson& json, const WeakMismatch& mismatch) {
  const auto* move = std::get_if<UnansweredMove>(&mismatch);
  if (move == nullptr) return json.mismatch(std::get<Mismatch>(mismatch));
  Json fields = json.mismatch(MoveMismatch{move->side, move->attack});
  if (move->reply) fields["reply"] = describeReply(json, *move->reply);
  return fields;
}

Json describeReplies(const ModelJson& json, WeakSearch& search, RelationKind kind, Pair pair,
                     const Relation& related) {
  Json moves = Json::array();
  for (const Side side : attackingSides(kind)) {
    for (const MoveId move : json.model().moves(stateOn(side, pair))) {
      moves.push_back(
          {{"side", sideName(side)}, {"transition", json.transition({stateOn(side, pair), move})}});
      const std::optional<Reply> reply = replyTo(search, pair, {side, move}, related);
      if (!reply) continue;
      require(reply->holds(), "a related pair has a move without an answer");
      moves.back()["reply"] = describeReply(json, *reply);
      moves.back()["weights"] = json.coupling(couplingOf(*reply, side));
    }
  }
  return {{"moves", std::move(moves)}};
}

Json fieldsOf(const ModelJson& json, const Subjects& subjects, const WeakFormula& formula) {
  const FormulaTree& tree = formula.tree;
  Json story = Json::array();
  if (formula.story.excess) story.push_back(describeExcess(json, subjects, tree, *formula.story.excess));
  for (const WeakStoryStep& step : formula.story.steps) story.push_back(describeWeakStep(json, tree, step));
  return joined(
      joined({{"formula", formula.text}, {"depth", tree.formulas()[tree.root()].depth}}, treeField(tree)),
      {{"story", std::move(story)}});
}

}  // namespace pbisim::questions
