#include "core/evidence/relation_checker.hpp"

#include <map>

#include "core/evidence/lifting_checker.hpp"

namespace pbisim::evidence {

void verifyRelation(const Plts& model, RelationKind kind, const bisimulation::RelationProof& proof) {
  require(proof.weights.size() == proof.matches.size(), "a match has no weight function");
  for (Index match = 0; match < proof.matches.size(); ++match) {
    const auto [left, right] = proof.matches[match];
    verifyWeights(model.target(left), model.target(right), proof.pairs.asRelation(), proof.weights[match]);
  }
  std::map<std::pair<Side, MoveId>, std::vector<MoveId>> partners;
  for (const auto& [left, right] : proof.matches.pairs()) {
    partners[{Side::Left, left}].push_back(right);
    partners[{Side::Right, right}].push_back(left);
  }
  const auto requireReplies = [&](StateId attacker, StateId defender, Side side) {
    for (const MoveId move : model.moves(attacker)) {
      const std::span<const MoveId> replies = model.moves(defender, model.action(move));
      const std::span<const MoveId> listed = partners[{side, move}];
      const auto isMatch = [&](MoveId reply) {
        return std::binary_search(replies.begin(), replies.end(), reply) &&
               proof.matches.contains(side == Side::Left ? Pair(move, reply) : Pair(reply, move));
      };
      const std::span<const MoveId> shorter = listed.size() < replies.size() ? listed : replies;
      require(std::any_of(shorter.begin(), shorter.end(), isMatch),
              "a related pair has a move without a match");
    }
  };
  for (const auto& [s, t] : proof.pairs.pairs()) {
    require(model.labelSet(s) == model.labelSet(t), "a related pair has different labels");
    switch (kind) {
      case RelationKind::Bisimilarity:
        requireReplies(s, t, Side::Left);
        requireReplies(t, s, Side::Right);
        break;
      case RelationKind::Similarity:
        requireReplies(s, t, Side::Left);
        break;
    }
  }
}

}  // namespace pbisim::evidence
