#include "core/questions/noise_in_answers.hpp"

namespace pbisim::questions {

namespace {

Noise noiseInWeak(const WeakMismatch& mismatch) {
  const auto* move = std::get_if<UnansweredMove>(&mismatch);
  if (move == nullptr) return noiseIn(std::get<Mismatch>(mismatch));
  return move->reply ? noiseIn(*move->reply) : Noise::Possible;
}

}  // namespace

Noise noiseIn(Workspace& workspace, const ComparisonAnswer& answer) {
  const auto* unrelated = std::get_if<Unrelated>(&answer.verdict);
  if (unrelated == nullptr) return Noise::None;
  const auto& [left, right] = answer.question.subjects;
  const Noise between = noiseBetween(workspace.bisimilarity, left.distribution, right.distribution);
  switch (answer.question.kind) {
    case RelationKind::Bisimilarity:
      return between;
    case RelationKind::Similarity:
      // States that are far from bisimilar may still be nearly similar.
      if (between != Noise::None || !unrelated->formula) return between;
      return noiseInFailure(workspace.model, unrelated->formula->tree, right.distribution);
  }
  unreachable();
}

Noise noiseIn(Workspace& workspace, const DistanceAnswer& answer) {
  if (!answer.question.subjects) return noiseInClasses(workspace.bisimilarity.quotient());
  if (answer.bounds && answer.bounds->upper.isZero()) return Noise::None;
  const auto& [left, right] = *answer.question.subjects;
  return noiseBetween(workspace.bisimilarity, left.distribution, right.distribution);
}

Noise noiseIn(Workspace& workspace, const SatAnswer& answer) {
  if (!answer.question.at || answer.holds != false) return Noise::None;
  return noiseInFailure(workspace.model, answer.question.formula, answer.question.at->distribution);
}

Noise noiseIn(Workspace& workspace, const LiftAnswer& answer) {
  if (answer.lifting.holds()) return Noise::None;
  const auto& [left, right] = answer.question.subjects;
  const NamedRelation& relation = answer.question.relation;
  const bool isOfModel = relation.pairs == nullptr && relation.name != "equal";
  return isOfModel && noiseIn(answer.lifting) == Noise::None
             ? noiseBetween(workspace.bisimilarity, left.distribution, right.distribution)
             : noiseIn(answer.lifting);
}

Noise noiseIn(Workspace& /*workspace*/, const OwnRelationAnswer& answer) {
  return answer.failure ? noiseIn(answer.failure->first.mismatch) : Noise::None;
}

Noise noiseIn(Workspace& /*workspace*/, const WeakComparisonAnswer& answer) {
  const auto* no = std::get_if<WeakComparisonAnswer::No>(&answer.verdict);
  if (no == nullptr) return Noise::None;
  if (!no->formula) return Noise::Possible;
  for (const WeakStoryStep& step : no->formula->story.steps) {
    if (!step.replies.empty() && noiseIn(step.replies[1]) == Noise::Likely) return Noise::Likely;
  }
  return noiseInWeak(no->mismatch);
}

Noise noiseIn(Workspace& /*workspace*/, const WeakClassesAnswer& answer) {
  return noiseInSplits(answer.bisimilarity.tree());
}

Noise noiseIn(Workspace& /*workspace*/, const OwnWeakRelationAnswer& answer) {
  return answer.failure ? noiseInWeak(answer.failure->first.mismatch) : Noise::None;
}

}  // namespace pbisim::questions
