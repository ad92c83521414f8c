#include "core/logic/formula.hpp"

#include <queue>

namespace pbisim::logic {

bool Formula::hasFree(VariableId variable) const {
  const auto found = std::lower_bound(free.begin(), free.end(), FreeVariable{variable, false});
  return found != free.end() && found->variable == variable;
}

Formulas::Formulas() {
  add({Op::True});
  add({Op::False});
}

const std::string& Formulas::nameOf(FormulaId id) const {
  const Formula& formula = nodes_[id];
  return formula.op == Op::Variable || formula.isFixedPoint() ? variables_[formula.name]
                                                              : words_[formula.name];
}

VariableId Formulas::newVariable(std::string name) {
  variables_.push_back(std::move(name));
  return countOf(variables_) - 1;
}

FormulaId Formulas::junction(Op op, std::vector<FormulaId> parts) {
  if (parts.empty()) return op == Op::And ? kTrue : kFalse;
  return parts.size() == 1 ? parts[0] : add({op, kNone, std::move(parts)});
}

FormulaId Formulas::modality(Op op, std::string_view action, FormulaId after, Variant variant) {
  return add({op, words_.intern(action), {aboutDistributions(after)}, {}, variant});
}

FormulaId Formulas::sum(const std::vector<Branch>& branches) {
  Formula formula{Op::Sum};
  for (const Branch& branch : branches) {
    if (branch.probability.isZero()) continue;
    formula.weights.push_back({countOf(formula.parts), branch.probability});
    formula.parts.push_back(branch.formula);
  }
  return add(std::move(formula));
}

FormulaId Formulas::withParts(FormulaId id, std::vector<FormulaId> parts) {
  return add({nodes_[id].op, nodes_[id].name, std::move(parts), nodes_[id].weights, nodes_[id].variant});
}

std::vector<FormulaId> Formulas::sumsOf(FormulaId id) const {
  return nodes_[id].op == Op::AnyOf ? nodes_[id].parts : std::vector<FormulaId>{id};
}

std::vector<FormulaId> Formulas::below(const std::vector<FormulaId>& roots,
                                       const std::function<bool(FormulaId)>& enter) const {
  std::vector<FormulaId> found;
  std::priority_queue<FormulaId> waiting(roots.begin(), roots.end());
  for (FormulaId last = kNone; !waiting.empty();) {
    const FormulaId id = waiting.top();
    waiting.pop();
    if (std::exchange(last, id) == id || (enter && !enter(id))) continue;
    found.push_back(id);
    for (const FormulaId part : nodes_[id].parts) waiting.push(part);
  }
  std::reverse(found.begin(), found.end());
  return found;
}

FormulaId Formulas::add(Formula formula) {
  std::uint64_t hash = mix(static_cast<std::uint64_t>(formula.op) << 32U, formula.name);
  for (const FormulaId part : formula.parts) hash = mix(hash, part);
  for (const Mass& weight : formula.weights) hash = mix(hash, weight.probability.hash());
  const FormulaId id = table_.intern(hash, [&](FormulaId other) {
    const Formula& known = nodes_[other];
    return known.op == formula.op && known.name == formula.name && known.parts == formula.parts &&
           known.weights == formula.weights && numberOf(known.variant) == numberOf(formula.variant);
  });
  if (id < size()) return id;

  if (formula.op == Op::Variable) formula.free.push_back({formula.name, false});
  for (const FormulaId part : formula.parts) {
    formula.depth = std::max(formula.depth, nodes_[part].depth);
    for (const auto [variable, isNegated] : nodes_[part].free) {
      if (formula.isFixedPoint() && variable == formula.name) continue;
      formula.free.push_back({variable, isNegated != (formula.op == Op::Not)});
    }
  }
  sortUnique(formula.free);
  if (formula.isModality()) ++formula.depth;
  nodes_.push_back(std::move(formula));
  return id;
}

}  // namespace pbisim::logic
