#include "core/questions/json/reply_json.hpp"

#include <map>

namespace pbisim::questions {

namespace {

Json fractions(const std::vector<Rational>& values) { return listOf(values, fraction); }

Json describeHull(const ModelJson& json, const Reply::Hull& hull) {
  Json groups = listOf(hull.groups, [&](const std::vector<StateId>& states) {
    return Json{{"states", json.states(states)}};
  });
  for (Index at = 0; at < hull.targets.size(); ++at) groups[at]["target"] = hull.targets[at];
  const auto describeMove = [&](const std::pair<Transition, weak::Point>& move) -> Json {
    return {{"transition", json.transition(move.first)}, {"point", fractions(move.second)}};
  };
  return {{"groups", std::move(groups)},
          {"corners", listOf(hull.corners, fractions)},
          {"moves", listOf(hull.moves, describeMove)},
          {"needed", fractions(hull.needed)},
          {"atLeast", hull.isAtLeast}};
}

Json describeProof(const ModelJson& json, const Reply& reply) {
  if (const auto* flow = std::get_if<weak::Flow>(&reply.proof)) {
    std::map<Pair, Rational> shares;
    for (const weak::Flow::Stop& stop : flow->stops) shares[{stop.node.state, stop.place}] += stop.amount;
    const auto describeShare = [&](const auto& share) -> Json {
      return {{"state", json.state(share.first.first)},
              {"target", share.first.second},
              {"mass", fraction(share.second)}};
    };
    return {{"scheduler", describeScheduler(json, *flow, reply.isSilent)},
            {"shares", listOf(shares, describeShare)}};
  }
  if (const auto* unable = std::get_if<Reply::Unable>(&reply.proof))
    return {{"refutation", {{"kind", "action"}, {"possible", unable->isPossible}}}};
  const auto& outscored = std::get<Reply::Outscored>(reply.proof);
  const auto describeScore = [&](const auto& score) {
    return listOf({json.state(score.first), score.second ? fraction(*score.second) : Json()});
  };
  return {{"refutation",
           {{"kind", "scores"},
            {"prices", fractions(outscored.prices)},
            {"scores", listOf(outscored.scores, describeScore)},
            {"needed", fraction(outscored.needed)},
            {"best", fraction(outscored.best)},
            {"closest", describeScheduler(json, outscored.closest, reply.isSilent)}}}};
}

}  // namespace

Json describeScheduler(const ModelJson& json, const weak::Flow& flow, bool isSilent) {
  const auto keyOf = [](weak::Node node) { return Pair(node.state, static_cast<Index>(node.phase)); };
  std::map<Pair, Rational> visits;
  for (const weak::Flow::Use& use : flow.uses) visits[keyOf(use.node)] += use.amount;
  for (const weak::Flow::Stop& stop : flow.stops) visits[keyOf(stop.node)] += stop.amount;
  const auto describeUse = [&](const weak::Flow::Use& use) -> Json {
    return {{"transition", json.transition({use.node.state, use.move})},
            {"after", !isSilent && use.node.mayStop()},
            {"flow", fraction(use.amount)},
            {"chance", fraction(use.amount / visits[keyOf(use.node)])}};
  };
  return {{"steps", listOf(flow.uses, describeUse)}, {"result", json.distribution(flow.result())}};
}

Json describeReply(const ModelJson& json, const Reply& reply,
                   const std::function<Json(const Reply::Target&)>& about) {
  const auto describeTarget = [&](const Reply::Target& target) {
    return joined({{"weight", fraction(target.weight)}, {"states", json.states(target.states)}},
                  about(target));
  };
  Json fields{{"variant", wordFor(reply.variant)},
              {"state", json.state(reply.state)},
              {"action", reply.action},
              {"silent", reply.isSilent},
              {"holds", reply.holds()},
              {"targets", listOf(reply.targets, describeTarget)}};
  if (reply.hull) fields["hull"] = describeHull(json, *reply.hull);
  return joined(std::move(fields), describeProof(json, reply));
}

Json describeReply(const ModelJson& json, const Reply& reply) {
  return describeReply(json, reply, [&](const Reply::Target& target) {
    return Json{{"of", json.states(supportOf(target.of))}};
  });
}

Variant variantFrom(const Json& request) {
  const std::string word = request.value("variant", wordFor(Variant::Strong));
  for (const Variant variant : kVariants) {
    if (word == wordFor(variant)) return variant;
  }
  throw std::invalid_argument("there is no variant " + word);
}

}  // namespace pbisim::questions
