#include "core/logic/weak_shortening.hpp"

#include "core/logic/evaluator.hpp"
#include "core/logic/shortening.hpp"
#include "core/model/limits.hpp"

namespace pbisim::logic {

namespace {

std::vector<FormulaId> replacementsFor(const Formulas& formulas, FormulaId id) {
  const Formula& formula = formulas[id];
  if (formula.isAboutDistributions() || id == Formulas::kTrue) return {};
  std::vector<FormulaId> replacements{Formulas::kTrue};
  if (formula.op == Op::Not && formulas[formula.parts[0]].op == Op::Not)
    return formulas[formula.parts[0]].parts;
  if (!formula.isModality()) return replacements;
  for (const FormulaId branch : formulas[formula.parts[0]].parts) {
    if (branch != Formulas::kTrue) replacements.push_back(branch);
  }
  return replacements;
}

}  // namespace

FormulaId shortenedWeakly(const Plts& model, Formulas& formulas, FormulaId root, DistributionView left,
                          DistributionView right) {
  // Each formula in the pool is evaluated once, in every state.
  const std::uint64_t size = std::uint64_t{model.stateCount()} + model.transitionCount();
  const auto isAffordable = [&] { return formulas.size() * size <= kMaxWeakShorteningWork; };
  const EquationSystem none;
  Evaluator evaluator(model, formulas, none);
  for (bool hasChanged = true; hasChanged;) {
    hasChanged = false;
    const std::vector<FormulaId> nodes = formulas.below({root});
    for (auto id = nodes.rbegin(); id != nodes.rend() && !hasChanged; ++id) {
      for (const FormulaId replacement : replacementsFor(formulas, *id)) {
        if (hasChanged || !isAffordable()) break;
        const FormulaId candidate = withReplaced(formulas, nodes, *id, replacement);
        hasChanged = evaluator.satisfies(left, candidate) && !evaluator.satisfies(right, candidate);
        if (hasChanged) root = candidate;
      }
    }
  }
  return root;
}

}  // namespace pbisim::logic
