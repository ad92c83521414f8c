#include "core/evidence/checked_solver.hpp"

namespace pbisim::evidence {

weak::Verdicts CheckedSolver::decide(const weak::Goal& goal, const std::vector<StateId>& states) {
  weak::Verdicts verdicts = prover_(rules_.variant(), goal, states);
  checker_.verifyVerdicts(goal, states, verdicts);
  return verdicts;
}

std::vector<bool> CheckedSolver::holdsIn(const logic::Formulas& formulas, logic::FormulaId modality,
                                         const logic::Truth& truth, const std::vector<StateId>& states) {
  std::vector<bool> holds(states.size());
  if (formulas[modality].op == logic::Op::Box) {
    const weak::Goal anywhere{rules_.demandOf(formulas.nameOf(modality)), pointAt(0),
                              [](StateId, Index) { return true; }};
    const std::vector<bool> canFail = checker_.canEndIn(
        anywhere.demand, decide(anywhere, allStatesOf(rules_.model())).meets,
        [&](StateId state) { return !truth(logic::operandOfBox(formulas, modality), state); });
    for (Index at = 0; at < states.size(); ++at) holds[at] = !canFail[states[at]];
    return holds;
  }
  for (const logic::FormulaId sum : formulas.sumsOf(formulas[modality].parts[0])) {
    const std::vector<bool> meets =
        decide(logic::goalOf(rules_, formulas, modality, sum, truth), states).meets;
    for (Index at = 0; at < states.size(); ++at) holds[at] = holds[at] || meets[at];
  }
  return holds;
}

std::vector<Pair> CheckedSolver::failingPairs(RelationKind kind, const PairSet& pairs) {
  const Plts& model = rules_.model();
  std::vector<bool> fails;
  for (const auto& [s, t] : pairs.pairs()) fails.push_back(model.labelSet(s) != model.labelSet(t));
  for (const Side side : attackingSides(kind)) {
    for (const auto& [state, partners] : weak::partnersOn(side, pairs.pairs())) {
      for (const MoveId move : model.moves(state)) {
        const std::vector<bool> meets =
            decide(weak::goalOf(rules_, {side, move}, pairs.asRelation()), partners).meets;
        for (Index at = 0; at < partners.size(); ++at) {
          if (!meets[at]) fails[pairs.find(pairFrom(side, state, partners[at]))] = true;
        }
      }
    }
  }
  std::vector<Pair> failing;
  for (Index id = 0; id < pairs.size(); ++id) {
    if (fails[id]) failing.push_back(pairs[id]);
  }
  return failing;
}

}  // namespace pbisim::evidence
