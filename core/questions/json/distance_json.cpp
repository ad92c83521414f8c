#include "core/questions/json/distance_json.hpp"

#include "core/model/limits.hpp"
#include "core/questions/shared/state_distances.hpp"

namespace pbisim::questions {

Json describeUnfolding(const ModelJson& json, Pair pair, const metric::Unfolding& unfolding,
                       std::optional<SidedMove> attack) {
  Json tables = listOf(unfolding.tables, [&](const metric::HausdorffTable& table) {
    Json costs = Json::array();
    for (Index row = 0; row < table.rows.size(); ++row) {
      costs.push_back(
          listOf(std::span(table.entries).subspan(row * table.columns.size(), table.columns.size()),
                 [](const metric::Transport& entry) { return fraction(entry.cost); }));
    }
    const auto movesOf = [&](StateId state, std::span<const MoveId> moves) {
      return listOf(moves, [&](MoveId move) { return Json{{"transition", json.transition({state, move})}}; });
    };
    return Json{{"action", json.action(table.action)},
                {"left", movesOf(pair.first, table.rows)},
                {"right", movesOf(pair.second, table.columns)},
                {"costs", std::move(costs)}};
  });
  Index best = unfolding.best;
  for (Index at = 0; at < unfolding.lines.size(); ++at) {
    const metric::Line& line = unfolding.lines[at];
    Json& described = tables[line.table][sideName(line.side)][line.line];
    described["worth"] = fraction(line.worth);
    if (line.reply != kNone) described["reply"] = line.reply;
    if (attack && attack->side == line.side &&
        attack->move == unfolding.tables[line.table].lines(line.side)[line.line])
      best = at;
  }
  Json result{{"pair", json.pair(pair)}, {"value", fraction(unfolding.value)}, {"tables", std::move(tables)}};
  if (json.model().labelSet(pair.first) != json.model().labelSet(pair.second)) {
    result["labels"] = json.labels(pair);
  } else if (best != kNone) {
    const metric::Line& line = unfolding.lines[best];
    result["attack"] = {{"table", line.table}, {"side", sideName(line.side)}, {"line", line.line}};
  }
  return result;
}

Json couplingDetail(const ModelJson& json, DistributionView left, DistributionView right,
                    const Metric& metric) {
  const metric::Transport transport = checkedTransport(left, right, metric);
  const auto costOf = [&](const Weight& weight) { return fraction(metric(weight.from, weight.to)); };
  Json result{{"left", json.distribution(left)},
              {"right", json.distribution(right)},
              {"cost", fraction(transport.cost)},
              {"plan", json.coupling(transport.coupling)},
              {"planCosts", listOf(transport.coupling, costOf)}};
  if (left.size() * right.size() > kMaxTransportCostsListed) return result;
  result["costs"] = listOf(left, [&](const Mass& from) {
    return listOf(right, [&](const Mass& to) { return fraction(metric(from.state, to.state)); });
  });
  return result;
}

Json tableDetail(const ModelJson& json, const std::string& kind, const Json& request, const Metric& metric,
                 const Rational& discount, std::optional<SidedMove> attack) {
  const Plts& model = json.model();
  const Pair pair = json.pairFrom(request.at("pair"));
  if (kind == "hausdorff")
    return describeUnfolding(json, pair, checkedUnfolding(model, pair, metric, discount), attack);
  const MoveId left = json.transitionFrom(pair.first, request.at("transitions").at(0)).move;
  const MoveId right = json.transitionFrom(pair.second, request.at("transitions").at(1)).move;
  if (model.action(left) != model.action(right))
    throw std::invalid_argument("the two transitions differ in action");
  return couplingDetail(json, model.target(left), model.target(right), metric);
}

}  // namespace pbisim::questions
