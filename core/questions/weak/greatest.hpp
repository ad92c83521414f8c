// Combined or weak bisimilarity or similarity, as far as some states reach. All of it has been checked.
#pragma once

#include "core/questions/shared/workspace.hpp"
#include "core/weak/similarity.hpp"

namespace pbisim::questions {

// A question about a relation, with a variant other than the strong one.
template <typename Question>
struct WithVariant {
  Question question;
  Variant variant;
};

class GreatestRelation {
 public:
  // It refers to the workspace. With `mayEndEarly`, similarity on a small model is left too large once it has
  // dropped the one pair that was asked about.
  GreatestRelation(Workspace& workspace, RelationKind kind, Variant variant, const std::vector<StateId>& left,
                   const std::vector<StateId>& right, bool mayEndEarly);

  RelationKind kind() const { return kind_; }
  WeakBisimilarity& bisimilarity() const { return bisimilarity_; }
  // Null for bisimilarity.
  const weak::Similarity* similarity() const { return similarity_ ? &*similarity_ : nullptr; }

  // It is worked out on a model that can be smaller, in which each state has a stand-in.
  WeakSearch& search() const { return *search_; }
  StateId standIn(StateId state) const;
  Distribution standIns(DistributionView distribution) const;
  Relation onStandIns() const;
  Relation onStates() const;

  // A move of an unrelated pair with equal labels that has no answer: a visible one with few successors, if
  // possible.
  SidedMove unansweredMove(Pair pair) const;

 private:
  RelationKind kind_;
  const Plts& model_;
  WeakBisimilarity& bisimilarity_;
  std::unique_ptr<WeakSearch> onQuotient_;
  WeakSearch* search_;
  std::optional<weak::Similarity> similarity_;
};

// The moves that a pair must answer, those that are easiest to follow first.
std::vector<SidedMove> attacksOn(const weak::Rules& rules, RelationKind kind, Pair pair);

}  // namespace pbisim::questions
