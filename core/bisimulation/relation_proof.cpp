#include "core/bisimulation/relation_proof.hpp"

#include <map>

namespace pbisim::bisimulation {

namespace {

constexpr std::size_t kFewReplies = 16;

class Prover {
 public:
  Prover(const Plts& model, const Lift& lift, const Partition* classes)
      : model_(model), lift_(lift), classes_(classes) {}

  RelationProof run(RelationKind kind, const std::vector<Pair>& seeds) && {
    for (const Pair& seed : seeds) proof_.pairs.insert(seed);
    for (Index next = 0; next < proof_.pairs.size(); ++next) {
      const Pair pair = proof_.pairs[next];
      for (const Side side : attackingSides(kind)) {
        for (const MoveId move : model_.moves(stateOn(side, pair)))
          answer({side, move}, stateOn(opposite(side), pair));
      }
    }
    return std::move(proof_);
  }

 private:
  void answer(SidedMove attack, StateId defender) {
    const std::span<const MoveId> replies = model_.moves(defender, model_.action(attack.move));
    const auto with = [&](MoveId reply) {
      return attack.side == Side::Left ? Pair(attack.move, reply) : Pair(reply, attack.move);
    };
    if (std::binary_search(replies.begin(), replies.end(), attack.move) && match(with(attack.move))) return;
    if (classes_ != nullptr && replies.size() > kFewReplies) {
      const MoveId twin = twinOf(attack.move, defender);
      if (twin != kNone && match(with(twin))) return;
    }
    for (const MoveId reply : replies) {
      if (proof_.matches.contains(with(reply))) return;
    }
    for (const MoveId reply : replies) {
      if (match(with(reply))) return;
    }
  }

  std::uint64_t hashOf(MoveId move) const {
    std::uint64_t hash = model_.action(move);
    for (const Mass& mass :
         lump(model_.target(move), [&](StateId state) { return classes_->classOf(state); }))
      hash = mix(mix(hash << 1U, mass.probability.hash()), mass.state);
    return hash;
  }

  // Only a guess, which `match` then tests.
  MoveId twinOf(MoveId move, StateId defender) {
    const auto [entry, isNew] = movesByHash_.try_emplace(defender);
    for (const MoveId reply : isNew ? model_.moves(defender) : std::span<const MoveId>())
      entry->second.emplace(hashOf(reply), reply);
    const auto twin = entry->second.find(hashOf(move));
    return twin == entry->second.end() || model_.action(twin->second) != model_.action(move) ? kNone
                                                                                             : twin->second;
  }

  bool match(Pair moves) {
    if (proof_.matches.contains(moves)) return true;
    Lifting lifting = lift_(model_.target(moves.first), model_.target(moves.second));
    if (!holds(lifting)) return false;
    proof_.matches.insert(moves);
    proof_.weights.push_back(std::get<Coupling>(std::move(lifting)));
    for (const Weight& weight : proof_.weights.back()) proof_.pairs.insert({weight.from, weight.to});
    return true;
  }

  const Plts& model_;
  const Lift& lift_;
  const Partition* classes_;
  std::map<StateId, std::map<std::uint64_t, MoveId>> movesByHash_;
  RelationProof proof_;
};

}  // namespace

RelationProof proveRelation(const Plts& model, RelationKind kind, const std::vector<Pair>& seeds,
                            const Lift& lift, const Partition* classes) {
  return Prover(model, lift, classes).run(kind, seeds);
}

}  // namespace pbisim::bisimulation
