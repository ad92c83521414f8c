#include "core/evidence/formula_checker.hpp"

#include <map>
#include <memory>

#include "core/evidence/lifting_checker.hpp"
#include "core/lifting/check.hpp"
#include "core/model/limits.hpp"

namespace pbisim::evidence {

namespace {

// The model, with a checked solver for each variant that is met.
class Semantics {
 public:
  Semantics(const Plts& system, Prover prover) : model(system), prover_(std::move(prover)) {}

  CheckedSolver& solverFor(Variant variant) {
    return solvers_.try_emplace(numberOf(variant), model, variant, prover_).first->second;
  }

  const Plts& model;

 private:
  Prover prover_;
  std::map<std::size_t, CheckedSolver> solvers_;
};

// One subformula other than a variable, with its label or action looked up once.
class Definition {
 public:
  Definition(Semantics& semantics, const logic::Formulas& formulas, logic::FormulaId id)
      : semantics_(semantics), model_(semantics.model), formulas_(formulas), id_(id), formula_(formulas[id]) {
    if (formula_.op == logic::Op::Label) word_ = model_.labelNames().find(formulas.nameOf(id));
    if (formula_.isModality()) word_ = model_.actionNames().find(formulas.nameOf(id));
  }

  // The states in which its parts are needed, perhaps with repeats.
  std::vector<StateId> operandStates(const std::vector<StateId>& states) const {
    if (!formula_.isModality()) return states;
    if (!isStrong(formula_.variant)) {
      CheckedSolver& solver = semantics_.solverFor(formula_.variant);
      return solver.checker().endsOf(solver.rules().demandOf(formulas_.nameOf(id_)), states);
    }
    std::vector<StateId> successors;
    for (const StateId state : states) {
      for (const MoveId move : moves(state)) {
        for (const Mass& mass : model_.target(move)) successors.push_back(mass.state);
      }
    }
    return successors;
  }

  std::vector<bool> holdsIn(const std::vector<StateId>& states, const Claims& claims) const {
    if (!isStrong(formula_.variant))
      return semantics_.solverFor(formula_.variant).holdsIn(formulas_, id_, claims, states);
    std::vector<bool> values(states.size());
    for (Index at = 0; at < states.size(); ++at) values[at] = holds(states[at], claims);
    return values;
  }

 private:
  std::span<const MoveId> moves(StateId state) const { return model_.moves(state, word_); }

  bool holds(StateId state, const Claims& claims) const {
    if (formula_.op == logic::Op::Label) return model_.hasLabel(state, word_);
    std::size_t cases = formula_.parts.size();
    std::size_t met = 0;
    if (formula_.isModality()) {
      cases = moves(state).size();
      for (const MoveId move : moves(state))
        met += satisfiesByDefinition(formulas_, claims, model_.target(move), formula_.parts[0]) ? 1 : 0;
    } else {
      for (const logic::FormulaId part : formula_.parts) met += claims(part, state) ? 1 : 0;
    }
    if (formula_.op == logic::Op::Not) return met == 0;
    const bool needsOne =
        formula_.op == logic::Op::Diamond || formula_.op == logic::Op::Or || formula_.op == logic::Op::False;
    return needsOne ? met > 0 : met == cases;
  }

  Semantics& semantics_;
  const Plts& model_;
  const logic::Formulas& formulas_;
  logic::FormulaId id_;
  const logic::Formula& formula_;
  Index word_ = kNone;
};

// The semantics as the paper gives it: each fixed point is iterated from its start, and nothing is reused.
class PlainIteration {
 public:
  struct TooLong {};

  PlainIteration(Semantics& semantics, const logic::Formulas& formulas)
      : semantics_(semantics), model_(semantics.model), formulas_(formulas), all_(allStatesOf(model_)) {}

  bool holds(logic::FormulaId id, StateId state) {
    return (formulas_[id].op == logic::Op::Variable ? variables_[formulas_[id].name] : sets_[id])[state];
  }

  void solve(const logic::EquationSystem& equations, bool start) {
    std::vector<logic::FormulaId> bodies;
    for (const logic::Equation& equation : equations) {
      variables_[equation.variable].assign(model_.stateCount(), start);
      bodies.push_back(equation.body);
    }
    for (bool isStable = false; !isStable;) {
      evaluate(bodies);
      isStable = true;
      for (const logic::Equation& equation : equations) {
        for (StateId state = 0; state < model_.stateCount(); ++state) {
          const bool value = holds(equation.body, state);
          isStable = isStable && variables_[equation.variable][state] == value;
          variables_[equation.variable][state] = value;
        }
      }
    }
  }

  void evaluate(const std::vector<logic::FormulaId>& roots) {
    std::vector<logic::FormulaId> fixedPoints;
    const std::vector<logic::FormulaId> others = formulas_.below(roots, [&](logic::FormulaId id) {
      if (formulas_[id].isFixedPoint()) fixedPoints.push_back(id);
      return !formulas_[id].isFixedPoint();
    });
    steps_ += (others.size() + 1) * (std::uint64_t{model_.stateCount()} + model_.transitionCount() + 1);
    if (steps_ > kMaxFixedPointCheckSteps || ++depth_ > kMaxFixedPointCheckNesting) throw TooLong{};
    for (const logic::FormulaId id : fixedPoints) {
      solve({{formulas_[id].name, formulas_[id].parts[0]}}, formulas_[id].op == logic::Op::Nu);
      sets_[id] = variables_[formulas_[id].name];
    }
    --depth_;
    const Claims claims = [&](logic::FormulaId id, StateId state) { return holds(id, state); };
    for (const logic::FormulaId id : others) {
      if (formulas_[id].op == logic::Op::Variable || formulas_[id].isAboutDistributions()) continue;
      sets_[id] = Definition(semantics_, formulas_, id).holdsIn(all_, claims);
    }
  }

 private:
  Semantics& semantics_;
  const Plts& model_;
  const logic::Formulas& formulas_;
  std::vector<StateId> all_;
  std::map<Index, std::vector<bool>> sets_, variables_;
  std::uint64_t steps_ = 0;
  int depth_ = 0;
};

FixedPointCheck verifyExtremes(Semantics& semantics, const logic::Formulas& formulas,
                               const logic::EquationSystem& system, logic::FormulaId formula,
                               const Claims& claims) {
  const Plts& model = semantics.model;
  PlainIteration plain(semantics, formulas);
  try {
    if (!system.empty()) plain.solve(system, true);
    plain.evaluate({formula});
  } catch (const PlainIteration::TooLong&) {
    return FixedPointCheck::CutShort;
  }
  for (const logic::FormulaId id : formulas.below({formula})) {
    if (!formulas[id].free.empty() && id != formula) continue;
    if (formulas[id].isAboutDistributions()) continue;
    for (StateId state = 0; state < model.stateCount(); ++state)
      require(plain.holds(id, state) == claims(id, state), "a fixed point is not the least or greatest one");
  }
  return FixedPointCheck::Complete;
}

// The states in which a formula's value is needed, and its values there.
struct Demand {
  std::vector<StateId> states;
  std::vector<bool> values;
  // Past one in 32 states, it is cheaper to keep no list and to take them all.
  bool isAll = false;
};

void passDown(Semantics& semantics, const logic::Formulas& formulas, logic::FormulaId id,
              std::vector<Demand>& demands) {
  Demand& demand = demands[id];
  sortUnique(demand.states);
  demand.isAll = demand.isAll || demand.states.size() > 256 + semantics.model.stateCount() / 32;
  if (demand.isAll) demand.states = std::vector<StateId>();
  const std::vector<StateId> needed = Definition(semantics, formulas, id).operandStates(demand.states);
  for (const logic::FormulaId part : formulas[id].parts) {
    demands[part].isAll = demands[part].isAll || demand.isAll;
    if (demands[part].isAll || part == logic::Formulas::kTrue) continue;
    demands[part].states.insert(demands[part].states.end(), needed.begin(), needed.end());
  }
}

}  // namespace

bool satisfiesByDefinition(const logic::Formulas& formulas, const Claims& claims,
                           DistributionView distribution, logic::FormulaId formula) {
  const logic::Formula& whole = formulas[formula];
  if (whole.op == logic::Op::AnyOf) {
    return std::any_of(whole.parts.begin(), whole.parts.end(), [&](logic::FormulaId sum) {
      return satisfiesByDefinition(formulas, claims, distribution, sum);
    });
  }
  if (whole.op != logic::Op::Sum || whole.parts.size() == 1) {
    const logic::FormulaId each = whole.op == logic::Op::Sum ? whole.parts[0] : formula;
    return std::all_of(distribution.begin(), distribution.end(),
                       [&](const Mass& mass) { return claims(each, mass.state); });
  }
  const Relation fits = [&](StateId state, Index branch) { return claims(whole.parts[branch], state); };
  const Lifting lifting = lifting::check(distribution, whole.weights, fits);
  verifyLifting(distribution, whole.weights, fits, lifting);
  return holds(lifting);
}

Claims verifyDistinguishes(const Plts& model, const logic::Formulas& formulas, logic::FormulaId formula,
                           RelationKind kind, DistributionView left, DistributionView right, Index depth,
                           Variant variant, const Prover& prover) {
  Semantics semantics(model, prover);
  require(formulas[formula].depth == depth, "the formula does not have the least modal depth");
  const std::vector<logic::FormulaId> nodes = formulas.below({formula});
  const auto shared = std::make_shared<std::vector<Demand>>(formulas.size());
  std::vector<Demand>& demands = *shared;
  demands[formula].states = bothSupports(left, right);
  for (auto id = nodes.rbegin(); id != nodes.rend(); ++id) {
    const logic::Formula& node = formulas[*id];
    require(node.op != logic::Op::Variable && node.op != logic::Op::Box && !node.isFixedPoint(),
            "the formula is not of the adequate logic");
    require(!node.isModality() || numberOf(node.variant) == numberOf(variant),
            "the formula has a modality of another variant");
    switch (kind) {
      case RelationKind::Bisimilarity:
        break;
      case RelationKind::Similarity:
        require(node.op != logic::Op::Not || formulas[node.parts[0]].op == logic::Op::Label,
                "a formula for similarity negates more than a label");
        break;
    }
    passDown(semantics, formulas, *id, demands);
  }

  Claims claims = [shared](logic::FormulaId id, StateId state) -> bool {
    const Demand& demand = (*shared)[id];
    if (id == logic::Formulas::kTrue || demand.isAll)
      return id == logic::Formulas::kTrue || demand.values[state];
    const auto place = std::lower_bound(demand.states.begin(), demand.states.end(), state);
    require(place != demand.states.end() && *place == state,
            "a claim is about a state that its formula does not reach");
    return demand.values[static_cast<std::size_t>(place - demand.states.begin())];
  };
  for (const logic::FormulaId id : nodes) {
    if (formulas[id].isAboutDistributions()) continue;
    Demand& demand = demands[id];
    demand.values = Definition(semantics, formulas, id)
                        .holdsIn(demand.isAll ? allStatesOf(model) : demand.states, claims);
  }
  require(satisfiesByDefinition(formulas, claims, left, formula), "the formula is false of the left side");
  require(!satisfiesByDefinition(formulas, claims, right, formula), "the formula is true of the right side");
  return claims;
}

FixedPointCheck verifyMeaning(const Plts& model, const logic::Formulas& formulas,
                              const logic::EquationSystem& system, logic::FormulaId formula,
                              const Claims& claims, const Prover& prover) {
  Semantics semantics(model, prover);
  const std::vector<StateId> all = allStatesOf(model);
  const logic::EquationSystem used = formulas[formula].free.empty() ? logic::EquationSystem() : system;
  std::vector<logic::FormulaId> roots{formula};
  std::map<logic::VariableId, logic::FormulaId> bodies;
  for (const logic::Equation& equation : used) roots.push_back(bodies[equation.variable] = equation.body);
  const std::vector<logic::FormulaId> nodes = formulas.below(roots);
  for (const logic::FormulaId id : nodes) {
    if (formulas[id].isFixedPoint()) bodies[formulas[id].name] = formulas[id].parts[0];
  }
  for (const logic::FormulaId id : nodes) {
    if (formulas[id].isAboutDistributions()) continue;
    const logic::FormulaId body =
        formulas[id].op == logic::Op::Variable ? bodies.at(formulas[id].name) : kNone;
    const std::vector<bool> defined =
        body == kNone ? Definition(semantics, formulas, id).holdsIn(all, claims) : std::vector<bool>();
    for (const StateId state : all) {
      require(claims(id, state) == (body == kNone ? defined[state] : claims(body, state)),
              "a subformula's states do not follow from those of its parts");
    }
  }
  return bodies.empty() ? FixedPointCheck::Complete
                        : verifyExtremes(semantics, formulas, used, formula, claims);
}

}  // namespace pbisim::evidence
