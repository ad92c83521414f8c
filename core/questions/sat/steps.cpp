#include "core/questions/sat/steps.hpp"

#include "core/questions/json/formula_json.hpp"

namespace pbisim::questions {

namespace {

class EvaluationSteps : public logic::EvaluationObserver {
 public:
  EvaluationSteps(Trace& trace, const FormulaJson& json, const logic::Formulas& formulas)
      : trace_(trace), json_(json), formulas_(formulas) {}

  void onSubformula(logic::FormulaId formula, const logic::StateSet& states,
                    const std::vector<logic::Round>& rounds) override {
    trace_.add("subformula", countOf(rounds), [&] {
      return joined({{"node", json_.node(formula)}, {"rounds", json_.rounds(rounds)}}, json_.set(states));
    });
  }

  void onRound(logic::VariableId variable, const logic::StateSet& states,
               const std::vector<logic::Round>& rounds, bool isStable) override {
    trace_.add("round", countOf(rounds) - 1, [&] {
      return joined({{"node", json_.node(rounds.back().fixedPoint)},
                     {"variable", formulas_.variableName(variable)},
                     {"round", rounds.back().count},
                     {"stable", isStable},
                     {"rounds", json_.rounds(rounds)}},
                    json_.set(states));
    });
  }

 private:
  Trace& trace_;
  const FormulaJson& json_;
  const logic::Formulas& formulas_;
};

}  // namespace

void traceEvaluation(Trace& trace, const Workspace& workspace, const SatQuestion& question) {
  const FormulaTree& tree = question.formula;
  if (!tree.isDrawn()) return trace.cutShort();
  const FormulaJson json(workspace.model, tree);
  EvaluationSteps observer(trace, json, tree.formulas());
  logic::Evaluator(workspace.model, tree.formulas(), tree.system(), workspace.progress, &observer)
      .evaluate(tree.root());
  if (tree.formulas()[tree.root()].isAboutDistributions() || (question.at && !question.at->isState))
    trace.add("whole", 0, [&] { return Json{{"node", json.node(tree.root())}}; });
}

}  // namespace pbisim::questions
