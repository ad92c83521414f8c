#include "core/language/formulas/notation.hpp"

#include "core/language/formulas/aliases.hpp"
#include "core/language/text/characters.hpp"
#include "core/model/unreachable.hpp"

namespace pbisim::language {

Notation::Notation(const logic::Formulas& formulas, const std::vector<logic::FormulaId>& roots,
                   Alphabet alphabet)
    : formulas_(formulas), alphabet_(alphabet), aliases_(aliasesFor(formulas, roots)) {}

Notation::Scope Notation::scopeOf(logic::FormulaId id) const {
  Scope scope;
  for (const logic::FreeVariable& free : formulas_[id].free) scope.insert(free.variable);
  return scope;
}

std::vector<Sign> Notation::whole(logic::FormulaId root) const {
  std::vector<logic::FormulaId> below = formulas_.below({root});
  std::erase(below, root);
  std::vector<Sign> signs = definitions(below, scopeOf(root));
  signs.push_back(writtenOut(root, Precedence::Binder));
  return signs;
}

std::vector<Sign> Notation::signsOf(logic::FormulaId id, const Scope& scope) const {
  const logic::Formula& formula = formulas_[id];
  switch (formula.op) {
    case logic::Op::True:
      return {symbol("true", "⊤")};
    case logic::Op::False:
      return {symbol("false", "⊥")};
    case logic::Op::Label:
      return {{Sign::Kind::Label, quoted(formulas_.nameOf(id))}};
    case logic::Op::Variable:
      return {{Sign::Kind::Variable, formulas_.nameOf(id)}};
    case logic::Op::Not:
      return {symbol("!", "¬"), slot(formula.parts[0], Precedence::Prefix)};
    case logic::Op::And:
      return list(formula, symbol(" & ", " ∧ "), Precedence::Prefix);
    case logic::Op::Or:
    case logic::Op::AnyOf:
      // ∧ and ∨ look alike, so in the paper's symbols a conjunction gets brackets that it does not need.
      return list(formula, symbol(" | ", " ∨ "),
                  alphabet_ == Alphabet::Paper ? Precedence::Prefix : Precedence::And);
    case logic::Op::Diamond:
    case logic::Op::Box:
      return modality(id);
    case logic::Op::Mu:
    case logic::Op::Nu:
      return fixedPoint(formula, scope);
    case logic::Op::Sum: {
      std::vector<Sign> signs = list(formula, symbol(" + ", " ⊕ "), Precedence::Prefix);
      signs.insert(signs.begin(), symbol("{", "{"));
      signs.push_back(symbol("}", "}"));
      return signs;
    }
  }
  unreachable();
}

Sign Notation::symbol(const char* ascii, const char* paper) const {
  return {Sign::Kind::Symbol, alphabet_ == Alphabet::Paper ? paper : ascii};
}

Sign Notation::writtenOut(logic::FormulaId id, Precedence place) const {
  const logic::Formula& formula = formulas_[id];
  Precedence own = formula.isFixedPoint() ? Precedence::Binder : Precedence::Prefix;
  if (formula.op == logic::Op::And) own = Precedence::And;
  if (formula.op == logic::Op::Or || formula.op == logic::Op::AnyOf) own = Precedence::Or;
  return {Sign::Kind::Part, "", id, own < place};
}

Sign Notation::slot(logic::FormulaId id, Precedence place) const {
  const auto alias = aliases_.find(id);
  return alias == aliases_.end() ? writtenOut(id, place) : Sign{Sign::Kind::Alias, alias->second, id};
}

// Defines those candidates that have an alias, and whose variables are all in scope.
std::vector<Sign> Notation::definitions(const std::vector<logic::FormulaId>& candidates,
                                        const Scope& scope) const {
  std::vector<Sign> signs;
  for (const logic::FormulaId id : candidates) {
    const std::vector<logic::FreeVariable>& free = formulas_[id].free;
    const auto isBound = [&](const logic::FreeVariable& use) { return scope.contains(use.variable); };
    if (!aliases_.contains(id) || !std::all_of(free.begin(), free.end(), isBound)) continue;
    signs.push_back({.kind = Sign::Kind::Definition,
                     .signs = {symbol("let ", "let "), slot(id, Precedence::Or), symbol(" = ", " = "),
                               writtenOut(id, Precedence::Or), symbol(" in ", " in ")}});
  }
  return signs;
}

std::vector<Sign> Notation::list(const logic::Formula& formula, const Sign& between, Precedence place) const {
  std::vector<Sign> signs;
  for (std::size_t at = 0; at < formula.parts.size(); ++at) {
    if (at > 0) signs.push_back(between);
    if (formula.op == logic::Op::Sum) {
      signs.push_back({Sign::Kind::Weight, formula.weights[at].probability.toString()});
      signs.push_back(symbol(" ", "·"));
    }
    signs.push_back(slot(formula.parts[at], place));
  }
  return signs;
}

std::vector<Sign> Notation::modality(logic::FormulaId id) const {
  const logic::Formula& formula = formulas_[id];
  const bool isDiamond = formula.op == logic::Op::Diamond;
  const auto bracket = [&](Sign sign) {
    if (takesSilentSteps(formula.variant)) sign.text += sign.text;
    return sign;
  };
  std::vector<Sign> signs{bracket(isDiamond ? symbol("<", "⟨") : symbol("[", "["))};
  const bool isMix = !isStrong(formula.variant) && !takesSilentSteps(formula.variant);
  if (isMix) signs[0].text += "mix ";
  // `<mix >` would name the action `mix`.
  if (const std::string& action = formulas_.nameOf(id); !action.empty() || isMix) {
    // The paper's notation writes the sign of a complement outside any quotes, as a process term does.
    const bool showsSign = alphabet_ == Alphabet::Paper && action.size() > 1 && action[0] == '\'';
    signs.push_back({Sign::Kind::Action, showsSign ? "'" + spelled(action.substr(1)) : spelled(action)});
  }
  signs.push_back(bracket(isDiamond ? symbol(">", "⟩") : symbol("]", "]")));
  const logic::Formula& sum = formulas_[formula.parts[0]];
  const std::vector<logic::FormulaId>& branches = sum.parts;
  // `true` takes any rest, so ⟨a⟩{p φ ⊕ (1 − p) ⊤} gives φ at least p.
  if (alphabet_ == Alphabet::Paper && isDiamond && sum.op == logic::Op::Sum && branches.size() == 2 &&
      std::count(branches.begin(), branches.end(), logic::Formulas::kTrue) > 0) {
    const std::size_t bounded = branches[1] == logic::Formulas::kTrue ? 0 : 1;
    signs.push_back({Sign::Kind::Threshold, sum.weights[bounded].probability.toString()});
    signs.push_back(slot(branches[bounded], Precedence::Prefix));
    return signs;
  }
  // A sum of one branch is written as that branch.
  signs.push_back(slot(branches.size() == 1 ? branches[0] : formula.parts[0], Precedence::Prefix));
  return signs;
}

std::vector<Sign> Notation::fixedPoint(const logic::Formula& formula, Scope scope) const {
  scope.insert(formula.name);
  const logic::FormulaId body = formula.parts[0];
  std::vector<Sign> signs = definitions(
      formulas_.below({body}, [&](logic::FormulaId part) { return formulas_[part].hasFree(formula.name); }),
      scope);
  signs.insert(signs.begin(), {formula.op == logic::Op::Mu ? symbol("mu ", "μ") : symbol("nu ", "ν"),
                               {Sign::Kind::Variable, formulas_.variableName(formula.name)},
                               symbol(". ", ". ")});
  signs.push_back(slot(body, Precedence::Binder));
  return signs;
}

}  // namespace pbisim::language
