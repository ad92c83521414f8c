#include "core/evidence/distance_checker.hpp"

#include "core/evidence/lifting_checker.hpp"
#include "core/number/long_sum.hpp"

namespace pbisim::evidence {

namespace {

void verifyShape(const metric::ClaimedDistances& claim) {
  require(claim.scale > 0 && claim.numerators.size() == claim.pairs.size(),
          "the bounds are not one for each pair");
  require(claim.discount > 0 && claim.discount <= 1, "the discount lies outside (0, 1]");
  for (const auto& [s, t] : claim.pairs.pairs())
    require(s < t && t < claim.model.stateCount(), "a pair is out of order");
}

bool differAtOnce(const Plts& model, StateId s, StateId t) {
  const auto hasUnanswered = [&](StateId from, StateId other) {
    return std::any_of(model.moves(from).begin(), model.moves(from).end(),
                       [&](MoveId move) { return model.moves(other, model.action(move)).empty(); });
  };
  return model.labelSet(s) != model.labelSet(t) || hasUnanswered(s, t) || hasUnanswered(t, s);
}

bool areMovesOf(const Plts& model, StateId state, std::vector<MoveId>& moves) {
  sortUnique(moves);
  std::vector<MoveId> own(model.moves(state).begin(), model.moves(state).end());
  sortUnique(own);
  return moves == own;
}

// What the dual program is worth, and so at most what any coupling costs.
template <typename Cost>
LongSum worthOfPotentials(DistributionView left, DistributionView right,
                          const std::vector<BigInt>& rowPotentials, Cost cost) {
  require(rowPotentials.size() == left.size(), "the prices are not one for each row");
  LongSum worth;
  for (std::size_t row = 0; row < left.size(); ++row) worth.add(left[row].probability, rowPotentials[row]);
  BigInt potential;
  BigInt room;
  for (const Mass& to : right) {
    for (std::size_t row = 0; row < left.size(); ++row) {
      subtract(room, cost(left[row].state, to.state), rowPotentials[row]);
      if (row == 0 || room < potential) potential.swap(room);
    }
    worth.add(to.probability, potential);
  }
  return worth;
}

}  // namespace

void verifyUpperBounds(const metric::ClaimedDistances& upper,
                       const std::function<std::vector<metric::MatchedMoves>(Index)>& matchesAt,
                       const Progress& progress) {
  verifyShape(upper);
  const Plts& model = upper.model;
  ProgressReporter reporter(progress, "Checking upper bounds");
  std::vector<MoveId> lefts;
  std::vector<MoveId> rights;
  for (Index id = 0; id < upper.pairs.size(); ++id) {
    require(upper.numerators[id] >= 0, "an upper bound is negative");
    if (upper.numerators[id] >= upper.scale) continue;
    const auto [s, t] = upper.pairs[id];
    require(model.labelSet(s) == model.labelSet(t), "states with different labels are less than 1 apart");
    lefts.clear();
    rights.clear();
    for (const auto& [left, right, coupling] : matchesAt(id)) {
      require(std::max(left, right) < model.moveCount() && model.action(left) == model.action(right),
              "a reply has another action");
      lefts.push_back(left);
      rights.push_back(right);
      verifyCoupling(model.target(left), model.target(right), coupling);
      LongSum cost;
      for (const auto& [from, to, mass] : coupling) {
        if (from == to) continue;
        const Index next = upper.pairs.find(std::minmax(from, to));
        cost.add(mass, next == kNone ? upper.scale : upper.numerators[next]);
      }
      require(compare(std::move(cost).times(upper.discount), upper.numerators[id]) <= 0,
              "a coupling costs more than the upper bound");
      reporter.tick(4 * coupling.size(), id, upper.pairs.size());
    }
    require(areMovesOf(model, s, lefts) && areMovesOf(model, t, rights),
            "the matched moves are not the states' moves");
  }
}

void verifyLowerBounds(const metric::ClaimedDistances& lower,
                       const std::function<metric::ProvenAttack(Index)>& attackAt,
                       const std::function<Index(Index)>& rankOf, const Progress& progress) {
  verifyShape(lower);
  const Plts& model = lower.model;
  const BigInt zero = 0;
  const auto boundAt = [&](StateId s, StateId t) -> const BigInt& {
    const Index id = lower.pairs.find(std::minmax(s, t));
    if (id != kNone) return lower.numerators[id];
    return differAtOnce(model, s, t) ? lower.scale : zero;
  };
  ProgressReporter reporter(progress, "Checking lower bounds");
  for (Index id = 0; id < lower.pairs.size(); ++id) {
    if (lower.numerators[id] <= 0) continue;
    require(lower.numerators[id] <= lower.scale, "a lower bound is above 1");
    const metric::ProvenAttack attack = attackAt(id);
    const auto [side, move] = attack.move;
    const auto [s, t] = lower.pairs[id];
    const std::span<const MoveId> own = model.moves(side == Side::Left ? s : t);
    require(std::find(own.begin(), own.end(), move) != own.end(), "the attack is not a move of its state");
    const std::span<const MoveId> replies = model.moves(side == Side::Left ? t : s, model.action(move));
    require(replies.size() == attack.replies.size(), "a reply is not accounted for");

    const auto isNoNearer = [&](StateId from, StateId to) {
      const Index next = lower.pairs.find(std::minmax(from, to));
      return next != kNone && lower.numerators[next] > 0 && rankOf(next) >= rankOf(id);
    };
    for (std::size_t at = 0; at < replies.size(); ++at) {
      const DistributionView left = model.target(side == Side::Left ? move : replies[at]);
      const DistributionView right = model.target(side == Side::Left ? replies[at] : move);
      const metric::ReplyBound& bound = attack.replies[at];
      require(compare(worthOfPotentials(left, right, bound.rowPotentials, boundAt).times(lower.discount),
                      lower.numerators[id]) >= 0,
              "a reply's prices are worth less than the lower bound");
      reporter.tick(4 * left.size() * right.size(), id, lower.pairs.size());
      if (lower.discount < 1) continue;
      require(!holds(bound.escape), "the defender may be able to stay for ever");
      verifyLifting(left, right, isNoNearer, bound.escape);
    }
  }
}

}  // namespace pbisim::evidence
