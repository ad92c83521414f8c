#include "core/questions/shared/distinguishing_formula.hpp"

#include "core/evidence/story_checker.hpp"
#include "core/language/formulas/formula_printer.hpp"
#include "core/logic/distinguishing.hpp"

namespace pbisim::questions {

std::optional<DistinguishingFormula> distinguishingFormula(const Plts& model,
                                                           const bisimulation::Levels& levels,
                                                           const StateOrDistribution& left,
                                                           const StateOrDistribution& right,
                                                           const Progress& progress) {
  logic::Formulas formulas;
  const std::optional<logic::FormulaId> found =
      logic::distinguish(model, levels, left, right, formulas, progress);
  std::optional<std::string> text =
      found ? language::printFormula(formulas, *found, kMaxDistinguishingBytes) : std::nullopt;
  if (!text) return std::nullopt;
  FormulaTree tree = FormulaTree::fromText(model, *text);
  const Index depth = left.isState && right.isState
                          ? levels.partingLevel(left.state(), right.state())
                          : levels.partingLevel(left.distribution, right.distribution);
  const evidence::Claims claims = evidence::verifyDistinguishes(
      model, tree.formulas(), tree.root(), levels.kind(), left.distribution, right.distribution, depth);
  logic::Story story = logic::tellStory(model, levels, tree.formulas(), tree.root(), claims, left, right);
  evidence::verifyStory(model, tree.formulas(), tree.root(), claims, left, right, story);
  return DistinguishingFormula{std::move(*text), depth, std::move(tree), std::move(story)};
}

}  // namespace pbisim::questions
