#include "core/bisimulation/levels.hpp"

#include <set>

#include "core/lifting/by_classes.hpp"

namespace pbisim::bisimulation {

namespace {

bool isRelatedAt(Index parting, Index level) { return parting == kNone || parting > level; }

using Signature = std::pair<ActionId, std::vector<std::pair<Index, Rational>>>;

// What a move looks like at a level.
Signature signatureOf(const Plts& model, const Levels& levels, MoveId move, Index level) {
  Signature signature{model.action(move), {}};
  for (Mass& mass : lump(model.target(move), [&](StateId state) { return levels.keyOf(state, level); }))
    signature.second.emplace_back(mass.state, std::move(mass.probability));
  return signature;
}

}  // namespace

Index Levels::partingLevel(StateId s, StateId t) const {
  switch (kind_) {
    case RelationKind::Bisimilarity:
      return approximants_->partingLevel(s, t);
    case RelationKind::Similarity:
      return similarity_->partingLevel(classes_->classOf(s), classes_->classOf(t));
  }
  unreachable();
}

Relation Levels::relation(Index level) const {
  return
      [levels = *this, level](StateId s, StateId t) { return isRelatedAt(levels.partingLevel(s, t), level); };
}

Index Levels::keyOf(StateId state, Index level) const {
  switch (kind_) {
    case RelationKind::Bisimilarity:
      return approximants_->blockAt(state, level);
    case RelationKind::Similarity:
      return classes_->classOf(state);
  }
  unreachable();
}

Lifting Levels::lift(DistributionView left, DistributionView right, Index level) const {
  const auto key = [&](StateId state) { return keyOf(state, level); };
  Lifting byKeys = lifting::checkByClasses(left, right, key);
  if (isEquivalence(kind_) || holds(byKeys)) return byKeys;
  return lifting::checkByClasses(left, right, key, [&](Index s, Index t) {
    return isRelatedAt(similarity_->partingLevel(s, t), level);
  });
}

Index Levels::partingLevel(DistributionView left, DistributionView right) const {
  Index low = 0;
  Index high = 1;
  while (holds(lift(left, right, high))) low = std::exchange(high, 2 * high);
  while (low < high) {
    const Index middle = low + (high - low) / 2;
    if (holds(lift(left, right, middle))) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

SidedMove partingMove(const Plts& model, const Levels& levels, Pair pair) {
  const Index level = levels.partingLevel(pair.first, pair.second) - 1;
  SidedMove best{Side::Left, kNone};
  std::size_t fewest = kNone;
  for (const Side side : attackingSides(levels.kind())) {
    const StateId attacker = stateOn(side, pair);
    const StateId defender = stateOn(opposite(side), pair);
    std::set<Signature> offered;
    for (const MoveId reply : model.moves(defender)) offered.insert(signatureOf(model, levels, reply, level));
    for (const MoveId move : model.moves(attacker)) {
      const std::span<const MoveId> replies = model.moves(defender, model.action(move));
      if (replies.size() >= fewest || offered.contains(signatureOf(model, levels, move, level))) continue;
      const auto answers = [&](MoveId reply) {
        return holds(levels.lift(model.target(move), model.target(reply), level));
      };
      // Under an equivalence, only a reply with the same signature can answer.
      if (!isEquivalence(levels.kind()) && std::any_of(replies.begin(), replies.end(), answers)) continue;
      best = {side, move};
      fewest = replies.size();
    }
  }
  if (best.move == kNone) throw std::logic_error("a pair parts without a reason");
  return best;
}

}  // namespace pbisim::bisimulation
