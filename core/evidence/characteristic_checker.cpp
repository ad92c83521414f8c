#include "core/evidence/characteristic_checker.hpp"

#include <map>
#include <set>

#include "core/model/require.hpp"

namespace pbisim::evidence {

namespace {

class EquationChecker {
 public:
  EquationChecker(const Plts& model, const logic::Formulas& formulas, const logic::Characteristic& system)
      : model_(model), formulas_(formulas) {
    require(system.states.size() == system.equations.size(), "an equation has no state");
    for (std::size_t at = 0; at < system.states.size(); ++at)
      stateOf_[system.equations[at].variable] = system.states[at];
    require(stateOf_.size() == system.states.size(), "a variable has two equations");
  }

  void verify(StateId state, logic::FormulaId body) const {
    std::set<LabelId> labels;
    std::set<ActionId> boxed;
    std::set<MoveId> possible;
    std::set<MoveId> allowed;
    const bool isList = formulas_[body].op == logic::Op::And || formulas_[body].op == logic::Op::True;
    for (const logic::FormulaId conjunct :
         isList ? formulas_[body].parts : std::vector<logic::FormulaId>{body}) {
      const logic::Formula& formula = formulas_[conjunct];
      if (formula.isModality()) {
        const ActionId action = model_.actionNames().find(formulas_.nameOf(conjunct));
        require(action != kNone, "an equation names an unknown action");
        if (formula.op == logic::Op::Box) require(boxed.insert(action).second, "an action has two boxes");
        require(formula.op == logic::Op::Box || formulas_[formula.parts[0]].op == logic::Op::Sum,
                "a diamond offers a choice");
        const bool isNever =
            formulas_[formula.parts[0]].parts == std::vector<logic::FormulaId>{logic::Formulas::kFalse};
        if (formula.op == logic::Op::Diamond || !isNever)
          addMoves(state, action, formula.parts[0], formula.op == logic::Op::Box ? allowed : possible);
        continue;
      }
      const logic::FormulaId atom = formula.op == logic::Op::Not ? formula.parts[0] : conjunct;
      require(formulas_[atom].op == logic::Op::Label, "an equation has a conjunct of the wrong kind");
      const LabelId label = model_.labelNames().find(formulas_.nameOf(atom));
      require(label != kNone && model_.hasLabel(state, label) == (atom == conjunct),
              "an equation has a wrong label");
      labels.insert(label);
    }
    require(labels.size() == model_.labelNames().size(), "an equation leaves a label open");
    require(boxed.size() == model_.actionNames().size(), "an equation leaves an action open");
    require(possible == allowed && possible.size() == model_.moves(state).size(),
            "an equation leaves out a move");
  }

 private:
  void addMoves(StateId state, ActionId action, logic::FormulaId sums, std::set<MoveId>& moves) const {
    for (const logic::FormulaId sum : formulas_.sumsOf(sums)) {
      Distribution target;
      for (const Mass& weight : formulas_[sum].weights) {
        const logic::Formula& branch = formulas_[formulas_[sum].parts[weight.state]];
        require(branch.op == logic::Op::Variable && stateOf_.contains(branch.name),
                "a branch is not a variable of the system");
        target.push_back({stateOf_.at(branch.name), weight.probability});
      }
      normalise(target);
      const std::span<const MoveId> own = model_.moves(state, action);
      const auto found = std::find_if(own.begin(), own.end(), [&](MoveId move) {
        return std::equal(target.begin(), target.end(), model_.target(move).begin(),
                          model_.target(move).end());
      });
      require(found != own.end(), "an equation has a move that its state lacks");
      moves.insert(*found);
    }
  }

  const Plts& model_;
  const logic::Formulas& formulas_;
  std::map<logic::VariableId, StateId> stateOf_;
};

}  // namespace

void verifyCharacteristic(const Plts& model, const logic::Formulas& formulas,
                          const logic::Characteristic& system) {
  const EquationChecker checker(model, formulas, system);
  for (std::size_t at = 0; at < system.states.size(); ++at)
    checker.verify(system.states[at], system.equations[at].body);
}

}  // namespace pbisim::evidence
