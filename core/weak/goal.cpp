#include "core/weak/goal.hpp"

namespace pbisim::weak {

Goal goalOf(const Rules& rules, SidedMove move, Relation related) {
  const DistributionView target = rules.model().target(move.move);
  return {rules.demandOf(rules.model().action(move.move)),
          {target.begin(), target.end()},
          [side = move.side, related = std::move(related)](StateId state, StateId successor) {
            return side == Side::Left ? related(successor, state) : related(state, successor);
          }};
}

std::map<StateId, std::vector<StateId>> partnersOn(Side side, const std::vector<Pair>& pairs) {
  std::map<StateId, std::vector<StateId>> partners;
  for (const Pair& pair : pairs) partners[stateOn(side, pair)].push_back(stateOn(opposite(side), pair));
  return partners;
}

Rational Prices::needed(const Goal& goal) const {
  Rational sum;
  for (Index place = 0; place < goal.weights.size(); ++place)
    sum += goal.weights[place].probability * ofTarget[place];
  return sum;
}

Score Prices::score(const Goal& goal) const {
  return [this, &goal](StateId state) {
    std::optional<Rational> best = isConfined ? std::nullopt : std::optional<Rational>(0);
    for (Index place = 0; place < goal.weights.size(); ++place) {
      if ((!best || *best < ofTarget[place]) && goal.fits(state, goal.weights[place].state))
        best = ofTarget[place];
    }
    return best;
  };
}

Prices priceOfOne(const Goal& goal, Index place) {
  Prices prices{std::vector<Rational>(goal.weights.size())};
  prices.ofTarget[place] = 1;
  return prices;
}

Prices priceOfAll(const Goal& goal, bool isConfined) {
  return {std::vector<Rational>(goal.weights.size(), 1), isConfined};
}

BlockMove& BlockMove::leave(Index block) {
  if (demand != kSilent || placeOf(blocks, block) == kNone) return *this;
  if (blocks.size() == 1) {
    blocks.clear();
  } else {
    blocks = conditioned(blocks, [&](Index other) { return other != block; });
  }
  return *this;
}

bool operator<(const BlockMove& a, const BlockMove& b) {
  if (a.blocks.size() != b.blocks.size()) return a.blocks.size() < b.blocks.size();
  if (a.demand != b.demand) return a.demand < b.demand;
  const auto [left, right] = std::mismatch(a.blocks.begin(), a.blocks.end(), b.blocks.begin());
  if (left == a.blocks.end()) return false;
  return left->state != right->state ? left->state < right->state : left->probability < right->probability;
}

}  // namespace pbisim::weak
