#include "core/questions/json/formula_json.hpp"

#include "core/language/formulas/notation.hpp"
#include "core/questions/json/reply_json.hpp"

namespace pbisim::questions {

namespace {

Index numberIn(const std::vector<logic::FormulaId>& nodes, logic::FormulaId id) {
  return static_cast<Index>(std::lower_bound(nodes.begin(), nodes.end(), id) - nodes.begin());
}

Json describeSigns(const std::vector<language::Sign>& signs, const std::vector<logic::FormulaId>& nodes);

Json describeSign(const language::Sign& sign, const std::vector<logic::FormulaId>& nodes) {
  switch (sign.kind) {
    case language::Sign::Kind::Symbol:
      return sign.text;
    case language::Sign::Kind::Action:
      return {{"action", sign.text}};
    case language::Sign::Kind::Label:
      return {{"label", sign.text}};
    case language::Sign::Kind::Variable:
      return {{"variable", sign.text}};
    case language::Sign::Kind::Weight:
      return {{"weight", sign.text}};
    case language::Sign::Kind::Threshold:
      return {{"atLeast", sign.text}};
    case language::Sign::Kind::Part:
      return {{"part", numberIn(nodes, sign.part)}, {"bracketed", sign.isBracketed}};
    case language::Sign::Kind::Alias:
      return {{"alias", sign.text}, {"of", numberIn(nodes, sign.part)}};
    case language::Sign::Kind::Definition:
      return {{"definition", describeSigns(sign.signs, nodes)}};
  }
  unreachable();
}

Json describeSigns(const std::vector<language::Sign>& signs, const std::vector<logic::FormulaId>& nodes) {
  return listOf(signs, [&](const language::Sign& sign) { return describeSign(sign, nodes); });
}

}  // namespace

Json treeField(const logic::Formulas& formulas, logic::FormulaId root, const logic::EquationSystem& system) {
  // In the order of Op.
  constexpr std::array kOps{"true",    "false", "label", "variable", "not", "and",  "or",
                            "diamond", "box",   "mu",    "nu",       "sum", "anyOf"};
  const std::vector<logic::FormulaId> roots = rootsOf(root, system);
  const std::vector<logic::FormulaId> nodes = formulas.below(roots);
  if (nodes.size() > kMaxSubformulasDrawn) return Json::object();
  const language::Notation notation(formulas, roots, language::Alphabet::Paper);
  const auto number = [&](logic::FormulaId id) { return numberIn(nodes, id); };

  const auto describeNode = [&](logic::FormulaId id) {
    const logic::Formula& formula = formulas[id];
    Json node{{"op", kOps.at(static_cast<std::size_t>(formula.op))},
              {"parts", listOf(formula.parts, number)}};
    if (formula.name != kNone) node["name"] = formulas.nameOf(id);
    if (!isStrong(formula.variant)) node["variant"] = wordFor(formula.variant);
    if (formula.op == logic::Op::Sum)
      node["weights"] = listOf(formula.weights, [](const Mass& mass) { return fraction(mass.probability); });
    if (notation.aliases().contains(id)) node["alias"] = notation.aliases().at(id);
    return node;
  };
  const auto describeEquation = [&](const logic::Equation& equation) -> Json {
    return {{"variable", formulas.variableName(equation.variable)}, {"body", number(equation.body)}};
  };
  const auto signsOfNode = [&](logic::FormulaId id) {
    return describeSigns(notation.signsOf(id, notation.scopeOf(id)), nodes);
  };
  const auto signsOfRoot = [&](logic::FormulaId id) { return describeSigns(notation.whole(id), nodes); };
  return {{"tree",
           {{"nodes", listOf(nodes, describeNode)},
            {"root", number(root)},
            {"equations", listOf(system, describeEquation)},
            {"notation", {{"nodes", listOf(nodes, signsOfNode)}, {"roots", listOf(roots, signsOfRoot)}}}}}};
}

Json treeField(const FormulaTree& tree) { return treeField(tree.formulas(), tree.root(), tree.system()); }

Json fieldsOf(const DistinguishingFormula& formula) {
  return joined({{"formula", formula.text}, {"depth", formula.depth}}, treeField(formula.tree));
}

Json FormulaJson::node(logic::FormulaId formula) const {
  return formula == kNone ? Json() : Json(numberIn(tree_.nodes(), formula));
}

Json FormulaJson::rounds(const std::vector<logic::Round>& rounds) const {
  return listOf(rounds, [&](const logic::Round& round) -> Json {
    return {{"node", node(round.fixedPoint)}, {"round", round.count == kNone ? Json() : Json(round.count)}};
  });
}

Json FormulaJson::set(const logic::StateSet& states) const {
  std::vector<StateId> listed;
  for (StateId state = 0; state < states.size() && listed.size() < kMaxSatisfyingStatesListed; ++state) {
    if (states[state]) listed.push_back(state);
  }
  return {{"states", json_.states(listed)}, {"count", std::count(states.begin(), states.end(), true)}};
}

std::optional<Json> FormulaJson::detail(const std::string& kind, const Json& request) const {
  if (kind != "why" && kind != "satisfying") return std::nullopt;
  const FormulaReasons reasons(json_.model(), tree_);
  const logic::FormulaId formula = tree_.nodes().at(request.at("node").get<Index>());
  if (kind == "satisfying") return set(reasons.satisfying(formula, roundsFrom(request)));
  const StateOrDistribution about =
      request.contains("distribution")
          ? StateOrDistribution{json_.distributionFrom(request.at("distribution"))}
          : StateOrDistribution::of(json_.stateFrom(request.at("state")));
  return reason(formula, reasons.why(formula, roundsFrom(request), about));
}

std::vector<logic::Round> FormulaJson::roundsFrom(const Json& request) const {
  std::vector<logic::Round> given;
  for (const Json& round : request.value("rounds", Json::array())) {
    const Json& number = round.at("node");
    const Json& count = round.at("round");
    given.push_back({number.is_null() ? kNone : tree_.nodes().at(number.get<Index>()),
                     count.is_null() ? kNone : count.get<Index>()});
  }
  return given;
}

Json FormulaJson::claims(const std::vector<Claim>& claims) const {
  return listOf(claims, [&](const Claim& claim) -> Json {
    return {{"node", node(claim.formula)},
            {"state", json_.state(claim.state)},
            {"rounds", rounds(claim.rounds)},
            {"holds", claim.holds}};
  });
}

Json FormulaJson::sums(const std::vector<SumReason>& sums) const {
  return listOf(sums, [&](const SumReason& sum) -> Json {
    return {{"node", node(sum.sum)},
            {"lifting", json_.lifting(sum.lifting)},
            {"claims", listOf(sum.claims, [&](const std::vector<Claim>& branch) { return claims(branch); })}};
  });
}

Json FormulaJson::reply(logic::FormulaId sum, const Reply& reply) const {
  return describeReply(json_, reply, [&](const Reply::Target& target) {
    const logic::FormulaId branch = tree_.formulas()[sum].parts[target.of[0].state];
    Json fields = tree_.isDrawn() ? Json{{"node", node(branch)}} : Json::object();
    if (branch == logic::Formulas::kTrue) fields["any"] = true;
    return fields;
  });
}

Json FormulaJson::reason(logic::FormulaId formula, const Reason& reason) const {
  const auto describeMove = [&](const MoveReason& move) -> Json {
    return {
        {"transition", json_.transition(move.transition)}, {"holds", move.holds}, {"sums", sums(move.sums)}};
  };
  Json fields{{"parts", claims(reason.parts)},
              {"moves", listOf(reason.moves, describeMove)},
              {"sums", sums(reason.sums)},
              {"holds", reason.holds}};
  for (const auto& [sum, own] : reason.replies) fields["replies"].push_back(reply(sum, own));
  if (reason.scheduler)
    fields["scheduler"] =
        describeScheduler(json_, *reason.scheduler, weak::isSilentName(tree_.formulas().nameOf(formula)));
  if (const std::optional<FixedPointReason>& fixedPoint = reason.fixedPoint) {
    Json& about = fields["fixedPoint"] = {{"isLeast", fixedPoint->isLeast}};
    if (fixedPoint->round != kNone) about["round"] = fixedPoint->round;
    if (fixedPoint->changedIn != kNone) about["changedIn"] = fixedPoint->changedIn;
  }
  return fields;
}

}  // namespace pbisim::questions
