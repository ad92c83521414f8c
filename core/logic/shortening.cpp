#include "core/logic/shortening.hpp"

#include <map>

#include "core/model/limits.hpp"

namespace pbisim::logic {

namespace {

FormulaId tidied(Formulas& formulas, FormulaId id, std::vector<FormulaId> parts) {
  if (formulas[id].op == Op::And) return tidyConjunction(formulas, std::move(parts));
  if (formulas[id].op != Op::Sum) return formulas.withParts(id, std::move(parts));
  std::vector<Branch> branches;
  for (const Mass& weight : formulas[id].weights)
    branches.push_back({weight.probability, parts[weight.state]});
  return tidySum(formulas, branches);
}

class Shortener {
 public:
  Shortener(Formulas& formulas, LocalEvaluator& evaluator, DistributionView left, DistributionView right)
      : formulas_(formulas), evaluator_(evaluator), left_(left), right_(right) {}

  FormulaId run(FormulaId formula) {
    nodes_ = formulas_.below({formula});
    limit_ = work() + kMaxShorteningWork;
    for (bool hasChanged = true; hasChanged;) {
      hasChanged = false;
      // From the root down, since dropping a part near the root takes the most with it.
      for (std::size_t fromRoot = 0; fromRoot < nodes_.size() && work() < limit_;) {
        if (dropPartOf(nodes_[nodes_.size() - 1 - fromRoot])) {
          hasChanged = true;
        } else {
          ++fromRoot;
        }
      }
    }
    return nodes_.back();
  }

 private:
  // Up to this many nodes, the only branch that says something is tried too. It is seldom spare.
  static constexpr std::size_t kSmall = 200;

  std::uint64_t work() const { return visited_ + 4 * std::uint64_t{formulas_.size()} + evaluator_.work(); }

  bool dropPartOf(FormulaId id) {
    if (formulas_[id].op != Op::And && formulas_[id].op != Op::Sum) return false;
    const std::vector<FormulaId> parts = formulas_[id].parts;
    const std::size_t telling = parts.size() - (parts.back() == Formulas::kTrue ? 1 : 0);
    if (telling == 1 && nodes_.size() > kSmall) return false;
    for (std::size_t at = telling; at-- > 0 && work() < limit_;) {
      std::vector<FormulaId> fewer = parts;
      fewer[at] = Formulas::kTrue;
      const FormulaId whole = rebuilt(id, tidied(formulas_, id, std::move(fewer)));
      // The formula has the least possible depth, so a shallower one cannot work.
      if (formulas_[whole].depth < formulas_[nodes_.back()].depth) continue;
      if (evaluator_.holds(right_, whole) || !evaluator_.holds(left_, whole)) continue;
      nodes_ = formulas_.below({whole});
      return true;
    }
    return false;
  }

  FormulaId rebuilt(FormulaId old, FormulaId replacement) {
    visited_ +=
        static_cast<std::uint64_t>(nodes_.end() - std::upper_bound(nodes_.begin(), nodes_.end(), old));
    return withReplaced(formulas_, nodes_, old, replacement);
  }

  Formulas& formulas_;
  LocalEvaluator& evaluator_;
  DistributionView left_, right_;
  // The present formula's nodes. Its root is the last.
  std::vector<FormulaId> nodes_;
  std::uint64_t visited_ = 0;
  std::uint64_t limit_ = 0;
};

}  // namespace

FormulaId tidyConjunction(Formulas& formulas, std::vector<FormulaId> conjuncts) {
  std::erase(conjuncts, Formulas::kTrue);
  sortUnique(conjuncts);
  std::stable_sort(conjuncts.begin(), conjuncts.end(),
                   [&](FormulaId a, FormulaId b) { return formulas[a].depth < formulas[b].depth; });
  return formulas.junction(Op::And, std::move(conjuncts));
}

FormulaId tidySum(Formulas& formulas, const std::vector<Branch>& branches) {
  Distribution masses;
  for (const Branch& branch : branches) masses.push_back({branch.formula, branch.probability});
  normalise(masses);
  if (masses[0].state == Formulas::kTrue) std::rotate(masses.begin(), masses.begin() + 1, masses.end());
  std::vector<Branch> merged;
  for (const Mass& mass : masses) merged.push_back({mass.probability, mass.state});
  return formulas.sum(merged);
}

FormulaId withReplaced(Formulas& formulas, const std::vector<FormulaId>& nodes, FormulaId old,
                       FormulaId replacement) {
  std::map<FormulaId, FormulaId> changed{{old, replacement}};
  for (auto node = std::upper_bound(nodes.begin(), nodes.end(), old); node != nodes.end(); ++node) {
    std::vector<FormulaId> parts = formulas[*node].parts;
    for (FormulaId& part : parts) {
      if (const auto found = changed.find(part); found != changed.end()) part = found->second;
    }
    if (parts != formulas[*node].parts) changed[*node] = tidied(formulas, *node, std::move(parts));
  }
  return changed[nodes.back()];
}

FormulaId shorten(Formulas& formulas, LocalEvaluator& evaluator, FormulaId formula, DistributionView left,
                  DistributionView right) {
  return Shortener(formulas, evaluator, left, right).run(formula);
}

}  // namespace pbisim::logic
