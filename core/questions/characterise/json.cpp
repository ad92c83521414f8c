#include "core/questions/characterise/json.hpp"

#include "core/language/formulas/formula_printer.hpp"
#include "core/questions/characterise/steps.hpp"
#include "core/questions/json/formula_json.hpp"

namespace pbisim::questions {

namespace {

class CharacteriseWriter : public AnswerWriter {
 public:
  CharacteriseWriter(Workspace& workspace, CharacteriseAnswer answer)
      : AnswerWriter(workspace), answer_(std::move(answer)) {}

  Json fields() const override {
    const logic::Formulas& formulas = answer_.formulas;
    const auto describeEquation = [&](const logic::Equation& equation) {
      return listOf({formulas.variableName(equation.variable),
                     language::printFormula(formulas, equation.body, kNone).value()});
    };
    Json fields{{"state", json_.state(answer_.state)},
                {"equations", listOf(answer_.system.equations, describeEquation)},
                {"states", json_.states(answer_.states)}};
    if (answer_.formula) {
      fields["formula"] = answer_.formula->text;
      return joined(std::move(fields), treeField(answer_.formula->tree));
    }
    fields["noFormula"] =
        "rule 2 copies one equation into others, which here would make a formula of more than " +
        withCommas(kMaxCharacteristicBytes) +
        " characters, or one nested too deeply; the equations say the same";
    return fields;
  }

  void steps(Trace& trace) const override { traceRewriting(trace, json_, answer_); }

  std::optional<Json> detail(const std::string& kind, const Json& request) override {
    if (!answer_.formula) return std::nullopt;
    return FormulaJson(workspace_.model, answer_.formula->tree).detail(kind, request);
  }

 private:
  CharacteriseAnswer answer_;
};

}  // namespace

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, CharacteriseAnswer answer) {
  return std::make_unique<CharacteriseWriter>(workspace, std::move(answer));
}

}  // namespace pbisim::questions
