#include "core/questions/characterise/steps.hpp"

#include "core/questions/json/formula_json.hpp"

namespace pbisim::questions {

void traceRewriting(Trace& trace, const ModelJson& json, const CharacteriseAnswer& answer) {
  const logic::Characteristic& system = answer.system;
  logic::Formulas rewritten = answer.formulas;
  const auto about = [&](const logic::Equation& equation, Json fields) {
    fields["variable"] = rewritten.variableName(equation.variable);
    return joined(std::move(fields), treeField(rewritten, equation.body));
  };
  for (std::size_t at = 0; at < system.states.size(); ++at)
    trace.add("equation", 1, [&] {
      return about(system.equations[at], {{"state", json.state(system.states[at])}});
    });
  const auto solved = logic::solveByRules(system.equations, rewritten, [&](const logic::Rewrite& rewrite) {
    trace.add("rule", rewrite.rule == 3 ? 0 : 1, [&] {
      return about(rewrite.result,
                   {{"rule", rewrite.rule}, {"last", rewritten.variableName(rewrite.variable)}});
    });
  });
  if (!solved) return trace.cutShort();
  trace.add("solved", 0, [&] { return about({system.equations[0].variable, *solved}, Json::object()); });
}

}  // namespace pbisim::questions
