// Formulas and their reasons, in the shapes of wasm/protocol/logic.ts.
#pragma once

#include "core/questions/json/model_json.hpp"
#include "core/questions/shared/distinguishing_formula.hpp"
#include "core/questions/shared/formula_reasons.hpp"

namespace pbisim::questions {

// The field `tree` for any formula of a pool, or no field if the formula is too large to draw.
Json treeField(const logic::Formulas& formulas, logic::FormulaId root,
               const logic::EquationSystem& system = {});
Json treeField(const FormulaTree& tree);

// `formula`, `depth` and perhaps `tree`.
Json fieldsOf(const DistinguishingFormula& formula);

// What refers to the subformulas of one tree by their numbers. It refers to the model and the tree.
class FormulaJson {
 public:
  FormulaJson(const Plts& model, const FormulaTree& tree) : json_(model), tree_(tree) {}

  // Null for kNone, which stands for the equations.
  Json node(logic::FormulaId formula) const;
  Json rounds(const std::vector<logic::Round>& rounds) const;
  // `states` and `count`. Of many states, only the first are listed.
  Json set(const logic::StateSet& states) const;
  // For the goal of this sum.
  Json reply(logic::FormulaId sum, const Reply& reply) const;
  // The details `satisfying` and `why`. Nothing for any other kind.
  std::optional<Json> detail(const std::string& kind, const Json& request) const;

 private:
  std::vector<logic::Round> roundsFrom(const Json& request) const;
  Json claims(const std::vector<Claim>& claims) const;
  Json sums(const std::vector<SumReason>& sums) const;
  Json reason(logic::FormulaId formula, const Reason& reason) const;

  ModelJson json_;
  const FormulaTree& tree_;
};

}  // namespace pbisim::questions
