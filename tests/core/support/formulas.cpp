#include "tests/core/support/formulas.hpp"

#include "tests/core/support/definitions.hpp"

namespace pbisim {

namespace {

class FormulaMaker {
 public:
  explicit FormulaMaker(Random& random) : random_(random) {}

  // `even` and `odd` are the variables by the number of negations since their binders.
  std::string make(int depth, std::vector<std::string> even, std::vector<std::string> odd) {
    const auto part = [&] { return make(depth - 1, even, odd); };
    const Index kind = depth == 0 ? 0 : random_.below(12);
    if (kind == 0) {
      constexpr std::array kAtoms{"true", "false", "\"p\"", "\"q\"", "<b>true", "[a]false"};
      return !even.empty() && !random_.oneIn(4) ? even[random_.below(countOf(even))]
                                                : kAtoms.at(random_.below(kAtoms.size()));
    }
    if (kind == 1) return "!" + make(depth - 1, odd, even);
    std::string text;
    if (kind <= 5) {
      text = "(" + part() + (kind % 2 == 0 ? " & " : " | ");
      return text + part() + ")";
    }
    if (kind <= 8) {
      text = std::array{"<a>", "[a]", "<b>", "[b]"}.at(random_.below(4));
      if (random_.oneIn(2)) return text + part();
      text += "(" + sum(part);
      return text + (random_.oneIn(3) ? " | " + sum(part) : "") + ")";
    }
    const std::string name = "V" + std::to_string(names_++);
    if (kind == 9) {
      text = "(let " + name + " = " + part() + " in ";
    } else {
      text = (kind == 10 ? "(mu " : "(nu ") + name + ". ";
    }
    even.push_back(name);
    return text + part() + ")";
  }

 private:
  std::string sum(const std::function<std::string()>& part) {
    std::string text;
    for (const Mass& mass : random_.distribution(3, 3))
      text += (text.empty() ? "{" : " + ") + mass.probability.toString() + " " + part();
    return text + "}";
  }

  Random& random_;
  int names_ = 0;
};

class Semantics {
 public:
  explicit Semantics(const language::ModelWithDefinitions& defined)
      : model_(*defined.model),
        formulas_(defined.formulas),
        all_((1U << model_.stateCount()) - 1),
        values_(formulas_.variableCount()) {
    const logic::EquationSystem& system = defined.equations;
    std::vector<unsigned> greatest(values_.size());
    for (unsigned guess = 0; guess < 1U << (model_.stateCount() * system.size()); ++guess) {
      for (Index at = 0; at < system.size(); ++at)
        values_[system[at].variable] = (guess >> (at * model_.stateCount())) & all_;
      const auto isPostFixed = [&](const logic::Equation& equation) {
        return (values_[equation.variable] & ~of(equation.body)) == 0;
      };
      if (!std::all_of(system.begin(), system.end(), isPostFixed)) continue;
      for (const logic::Equation& equation : system)
        greatest[equation.variable] |= values_[equation.variable];
    }
    values_ = greatest;
  }

  unsigned of(logic::FormulaId id) {
    const logic::Formula& formula = formulas_[id];
    if (formula.op == logic::Op::Variable) return values_[formula.name];
    if (formula.op == logic::Op::Not) return all_ & ~of(formula.parts[0]);
    if (formula.isFixedPoint()) return fixedPoint(formula);
    if (formula.isModality()) return modality(id);
    const bool isMeet = formula.op == logic::Op::And || formula.op == logic::Op::True;
    unsigned states = isMeet ? all_ : 0;
    for (const logic::FormulaId part : formula.parts) states = isMeet ? states & of(part) : states | of(part);
    for (StateId state = 0; state < model_.stateCount() && formula.op == logic::Op::Label; ++state)
      states |= model_.hasLabel(state, model_.labelNames().find(formulas_.nameOf(id))) ? 1U << state : 0;
    return states;
  }

 private:
  unsigned fixedPoint(const logic::Formula& formula) {
    unsigned result = formula.op == logic::Op::Mu ? all_ : 0;
    for (unsigned guess = 0; guess <= all_; ++guess) {
      values_[formula.name] = guess;
      const unsigned image = of(formula.parts[0]);
      if (formula.op == logic::Op::Mu && (image & ~guess) == 0) result &= guess;
      if (formula.op == logic::Op::Nu && (guess & ~image) == 0) result |= guess;
    }
    return result;
  }

  unsigned modality(logic::FormulaId id) {
    std::vector<bool> isMet(model_.moveCount());
    for (const logic::FormulaId sum : formulas_.sumsOf(formulas_[id].parts[0])) {
      std::vector<unsigned> branches;
      for (const logic::FormulaId part : formulas_[sum].parts) branches.push_back(of(part));
      const Relation fits = [&](StateId state, Index branch) {
        return ((branches[branch] >> state) & 1U) != 0;
      };
      for (MoveId move = 0; move < isMet.size(); ++move)
        isMet[move] = isMet[move] || liftsByDefinition(model_.target(move), formulas_[sum].weights, fits);
    }
    unsigned states = 0;
    for (StateId state = 0; state < model_.stateCount(); ++state) {
      const auto moves = model_.moves(state, model_.actionNames().find(formulas_.nameOf(id)));
      const auto met = static_cast<std::size_t>(
          std::count_if(moves.begin(), moves.end(), [&](MoveId move) { return isMet[move]; }));
      if (formulas_[id].op == logic::Op::Diamond ? met > 0 : met == moves.size()) states |= 1U << state;
    }
    return states;
  }

  const Plts& model_;
  const logic::Formulas& formulas_;
  unsigned all_;
  std::vector<unsigned> values_;
};

}  // namespace

std::string randomFormula(Random& random, int depth, std::vector<std::string> variables) {
  return FormulaMaker(random).make(depth, std::move(variables), {});
}

logic::FormulaId formulaOf(language::Document& document, const std::string& text) {
  const language::Source source(text);
  language::Scanner scanner(source, {0, text.size()});
  language::FormulaContext context = document.formulaContext(document.formulas, document.notices);
  const logic::FormulaId formula = language::parseFormula(scanner, context).id;
  scanner.expectEnd();
  return formula;
}

unsigned statesByDefinition(const language::ModelWithDefinitions& defined, logic::FormulaId formula) {
  return Semantics(defined).of(formula);
}

}  // namespace pbisim
