#include "core/questions/shared/formula_reasons.hpp"

namespace pbisim::questions {

// kNone for a variable of the equations.
logic::FormulaId FormulaReasons::binderOf(logic::VariableId variable) const {
  const auto binds = [&](logic::FormulaId id) {
    return formulas_[id].isFixedPoint() && formulas_[id].name == variable;
  };
  const auto found = std::find_if(tree_.nodes().begin(), tree_.nodes().end(), binds);
  return found == tree_.nodes().end() ? kNone : *found;
}

// A round for each fixed point that the formula depends on, outermost first.
std::vector<logic::Round> FormulaReasons::roundsFor(logic::FormulaId formula,
                                                    const std::vector<logic::Round>& given) const {
  std::vector<logic::FormulaId> binders;
  for (std::vector<logic::FormulaId> waiting{formula}; !waiting.empty();) {
    const logic::FormulaId inner = waiting.back();
    waiting.pop_back();
    for (const logic::FreeVariable& free : formulas_[inner].free) {
      const logic::FormulaId binder = binderOf(free.variable);
      if (std::find(binders.begin(), binders.end(), binder) != binders.end()) continue;
      binders.push_back(binder);
      if (binder != kNone) waiting.push_back(binder);
    }
  }
  std::sort(binders.rbegin(), binders.rend());
  std::vector<logic::Round> found;
  for (const logic::FormulaId binder : binders) {
    found.push_back({binder, kNone});
    for (const logic::Round& round : given) {
      if (round.fixedPoint == binder && round.count != kNone) found.back() = round;
    }
  }
  return found;
}

logic::Evaluator FormulaReasons::evaluatorAt(const std::vector<logic::Round>& rounds) const {
  logic::Evaluator evaluator(model_, formulas_, tree_.system());
  for (const logic::Round& round : rounds) evaluator.stopAt(round);
  return evaluator;
}

logic::StateSet FormulaReasons::satisfying(logic::FormulaId formula,
                                           const std::vector<logic::Round>& rounds) const {
  logic::Evaluator evaluator = evaluatorAt(roundsFor(formula, rounds));
  logic::StateSet states(model_.stateCount());
  for (StateId state = 0; state < states.size(); ++state)
    states[state] = evaluator.satisfies(pointAt(state), formula);
  return states;
}

Reason FormulaReasons::why(logic::FormulaId formula, const std::vector<logic::Round>& rounds,
                           const StateOrDistribution& about) const {
  const std::vector<logic::Round> at = roundsFor(formula, rounds);
  logic::Evaluator evaluator = evaluatorAt(at);
  const auto claim = [&](logic::FormulaId part, StateId state) {
    return Claim{part, state, at, evaluator.wasTrue(part, state)};
  };
  const logic::Formula& whole = formulas_[formula];
  Reason reason{evaluator.satisfies(about.distribution, formula)};
  if (whole.isAboutDistributions()) {
    reason.sums = explainSums(evaluator, formula, about.distribution, at);
  } else if (!about.isState) {
    for (const Mass& mass : about.distribution) reason.parts.push_back(claim(formula, mass.state));
  } else if (whole.op == logic::Op::Variable || whole.isFixedPoint()) {
    unfoldFixedPoint(formula, about.state(), at, reason);
  } else if (!isStrong(whole.variant)) {
    explainWeakModality(evaluator, formula, about.state(), at, reason);
  } else if (whole.isModality()) {
    const logic::FormulaId after = whole.parts[0];
    for (const MoveId move :
         model_.moves(about.state(), model_.actionNames().find(formulas_.nameOf(formula)))) {
      const DistributionView target = model_.target(move);
      reason.moves.push_back({{about.state(), move},
                              evaluator.satisfies(target, after),
                              explainSums(evaluator, after, target, at)});
    }
  } else {
    for (const logic::FormulaId part : whole.parts) reason.parts.push_back(claim(part, about.state()));
  }
  return reason;
}

// If the state joined or left in some round, the reason lies in the round before that, so following such
// reasons comes to an end. Otherwise it lies in the same fixed point, and may come round again.
void FormulaReasons::unfoldFixedPoint(logic::FormulaId formula, StateId state, std::vector<logic::Round> at,
                                      Reason& reason) const {
  const logic::VariableId variable = formulas_[formula].name;
  const logic::FormulaId binder = binderOf(variable);
  const auto own = std::find_if(at.begin(), at.end(),
                                [&](const logic::Round& round) { return round.fixedPoint == binder; });
  logic::Round round = own == at.end() ? logic::Round{binder, kNone} : *own;
  at.erase(own, at.end());

  reason.fixedPoint = {binder != kNone && formulas_[binder].op == logic::Op::Mu, round.count};
  if (round.count == 0) return;
  const Index change = evaluatorAt(at).roundOfChange(round, variable, state);
  reason.fixedPoint->changedIn = change;
  if (change != kNone) round.count = change;
  if (round.count != kNone) --round.count;
  at.push_back(round);

  const logic::EquationSystem& system = tree_.system();
  const auto defines = [&](const logic::Equation& equation) { return equation.variable == variable; };
  const logic::FormulaId body = binder == kNone ? std::find_if(system.begin(), system.end(), defines)->body
                                                : formulas_[binder].parts[0];
  reason.parts.push_back({body, state, at, evaluatorAt(at).statesOf(body)[state]});
}

void FormulaReasons::explainWeakModality(const logic::Evaluator& evaluator, logic::FormulaId formula,
                                         StateId state, const std::vector<logic::Round>& at,
                                         Reason& reason) const {
  WeakSearch search(model_, formulas_[formula].variant, nullptr);
  const logic::Truth truth = [&](logic::FormulaId part, StateId end) { return evaluator.wasTrue(part, end); };
  const std::string& action = formulas_.nameOf(formula);
  const auto claim = [&](logic::FormulaId part, StateId end) {
    reason.parts.push_back({part, end, at, truth(part, end)});
  };

  if (formulas_[formula].op == logic::Op::Box) {
    // The answer that is least likely to end in the operand is the best one for ending outside it.
    const logic::FormulaId operand = logic::operandOfBox(formulas_, formula);
    const weak::Goal outside{search.rules().demandOf(action), pointAt(0),
                             [&](StateId end, Index) { return !truth(operand, end); }};
    const std::optional<Reply> reply = replyTo(search, outside, Targets::Branches, state, action);
    if (!reply || reply->flow() == nullptr) return;
    if (!reason.holds) reason.scheduler = *reply->flow();
    for (const bool holds : {false, true}) {
      for (const StateId end : reply->ends) {
        if (truth(operand, end) == holds) claim(operand, end);
      }
    }
    return;
  }

  for (const logic::FormulaId sum : formulas_.sumsOf(formulas_[formula].parts[0])) {
    std::optional<Reply> reply =
        replyTo(search, logic::goalOf(search.rules(), formulas_, formula, sum, truth), Targets::Branches,
                state, action);
    if (!reply || reply->holds() != reason.holds) continue;
    const Distribution result = reply->flow() == nullptr ? Distribution() : reply->flow()->result();
    for (const logic::FormulaId part : formulas_[sum].parts) {
      for (const Mass& mass : result) claim(part, mass.state);
    }
    reason.replies.emplace_back(sum, std::move(*reply));
    if (reason.holds) return;
  }
}

std::vector<SumReason> FormulaReasons::explainSums(const logic::Evaluator& evaluator,
                                                   logic::FormulaId formula, DistributionView distribution,
                                                   const std::vector<logic::Round>& at) const {
  const Index states = model_.stateCount();
  std::vector<SumReason> reasons;
  for (const logic::FormulaId sum : formulas_.sumsOf(formula)) {
    const std::vector<logic::FormulaId>& parts = formulas_[sum].parts;
    const Distribution branches = lump(formulas_[sum].weights, [&](Index branch) { return states + branch; });
    const Relation fits = [&](StateId state, Index branch) {
      return evaluator.wasTrue(parts[branch - states], state);
    };
    reasons.push_back({sum, checkedLifting(distribution, branches, fits)});
    for (const logic::FormulaId part : parts) {
      std::vector<Claim>& claims = reasons.back().claims.emplace_back();
      for (const Mass& mass : distribution)
        claims.push_back({part, mass.state, at, evaluator.wasTrue(part, mass.state)});
    }
  }
  return reasons;
}

}  // namespace pbisim::questions
