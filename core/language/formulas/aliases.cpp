#include "core/language/formulas/aliases.hpp"

#include <set>

namespace pbisim::language {

namespace {

// A to W, then A1 to W1, and so on. X, Y and Z are left to the fixed points.
std::string aliasNumber(Index number) {
  constexpr std::string_view kLetters = "ABCDEFGHJKLMNPQRSUVW";
  const std::size_t round = number / kLetters.size();
  return kLetters[number % kLetters.size()] + (round == 0 ? "" : std::to_string(round));
}

}  // namespace

std::map<logic::FormulaId, std::string> aliasesFor(const logic::Formulas& formulas,
                                                   const std::vector<logic::FormulaId>& roots) {
  constexpr Index kWorthSharing = 5;
  constexpr Index kTallest = 50;
  struct Shape {
    Index uses = 0, size = 1, height = 1;
  };
  const std::vector<logic::FormulaId> nodes = formulas.below(roots);
  std::vector<Shape> shapes(nodes.size());
  const auto shapeOf = [&](logic::FormulaId id) -> Shape& {
    return shapes[static_cast<std::size_t>(std::lower_bound(nodes.begin(), nodes.end(), id) - nodes.begin())];
  };
  std::set<std::string> taken;
  for (auto id = nodes.rbegin(); id != nodes.rend(); ++id) {
    const logic::Formula& formula = formulas[*id];
    // A sum cannot be named, so each use of it writes its branches again.
    const Index times = formula.isAboutDistributions() ? std::max<Index>(shapeOf(*id).uses, 1) : 1;
    for (const logic::FormulaId part : formula.parts)
      shapeOf(part).uses = std::min<Index>(shapeOf(part).uses + times, 2);
    if (formula.op == logic::Op::Variable || formula.isFixedPoint()) taken.insert(formulas.nameOf(*id));
  }

  std::map<logic::FormulaId, std::string> aliases;
  Index next = 0;
  for (const logic::FormulaId id : nodes) {
    const logic::Formula& formula = formulas[id];
    Shape& shape = shapeOf(id);
    if (formula.op == logic::Op::Sum && formula.parts.size() == 1) shape.size = 0;
    if (formula.op == logic::Op::And) shape.size = kWorthSharing;
    for (const logic::FormulaId part : formula.parts) {
      shape.size = std::min(shape.size + shapeOf(part).size, kWorthSharing);
      shape.height = std::max(shape.height, shapeOf(part).height + 1);
    }
    const bool isShared = shape.uses > 1 && shape.size == kWorthSharing;
    if (formula.isAboutDistributions() || shape.uses == 0 || !(isShared || shape.height >= kTallest))
      continue;
    while (taken.contains(aliasNumber(next))) ++next;
    aliases[id] = aliasNumber(next++);
    shape.size = shape.height = 1;
  }
  return aliases;
}

}  // namespace pbisim::language
