#include "core/evidence/violation_checker.hpp"

#include "core/evidence/lifting_checker.hpp"

namespace pbisim::evidence {

void verifyViolation(const Plts& model, RelationKind kind, const Relation& related,
                     const bisimulation::Violation& violation) {
  const auto [s, t] = violation.pair;
  if (!violation.move) return require(model.labelSet(s) != model.labelSet(t), "a violation has no reason");
  const auto [side, move] = *violation.move;
  const bool isLeft = side == Side::Left;
  switch (kind) {
    case RelationKind::Bisimilarity:
      break;
    case RelationKind::Similarity:
      require(isLeft, "a simulation need not answer the right state");
      break;
  }
  const std::span<const MoveId> own = model.moves(isLeft ? s : t);
  require(std::find(own.begin(), own.end(), move) != own.end(), "the move that fails is not the state's");
  const std::span<const MoveId> replies = model.moves(isLeft ? t : s, model.action(move));
  require(replies.size() == violation.cuts.size(), "a reply has no cut");
  for (std::size_t at = 0; at < replies.size(); ++at) {
    verifyLifting(model.target(isLeft ? move : replies[at]), model.target(isLeft ? replies[at] : move),
                  related, violation.cuts[at]);
  }
}

void verifyRefutation(const Plts& model, RelationKind kind, const std::vector<Pair>& pairs,
                      const std::vector<bisimulation::Violation>& violations) {
  PairSet refuted;
  const Relation possible = [&](StateId s, StateId t) { return !refuted.contains({s, t}); };
  for (const bisimulation::Violation& violation : violations) {
    verifyViolation(model, kind, possible, violation);
    refuted.insert(violation.pair);
  }
  for (const Pair& pair : pairs) require(refuted.contains(pair), "a pair that must go has no violation");
}

}  // namespace pbisim::evidence
