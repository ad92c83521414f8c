#include "core/questions/shared/mismatch.hpp"

#include <map>

#include "core/bisimulation/attacks.hpp"
#include "core/model/limits.hpp"
#include "core/model/require.hpp"

namespace pbisim::questions {

namespace {

CheckedLifting failureAt(const bisimulation::Levels& levels, DistributionView left, DistributionView right,
                         Index level) {
  // A cut takes quadratic time to verify, so on wide supports one state stands for its class.
  constexpr std::uint64_t kWideNetwork = 1'000'000;
  const bool isWide = std::uint64_t{left.size()} * right.size() > kWideNetwork;
  std::map<Index, StateId> firstOf;
  const auto standIn = [&](StateId state) {
    return isWide ? firstOf.try_emplace(levels.keyOf(state, level), state).first->second : state;
  };
  const Distribution from = lump(left, standIn);
  const Distribution to = lump(right, standIn);
  CheckedLifting failure = checkedLifting(from, to, levels.relation(level), levels.lift(from, to, level));
  require(!failure.holds(), "a move that was said to have no reply has one");
  return failure;
}

}  // namespace

Mismatch mismatchBetween(const Plts& model, const bisimulation::Levels& levels,
                         const StateOrDistribution& left, const StateOrDistribution& right, Index level) {
  const auto lift = [&](DistributionView from, DistributionView to) {
    return failureAt(levels, from, to, level);
  };
  if (!left.isState || !right.isState)
    return DistributionMismatch{lift(left.distribution, right.distribution)};
  const Pair pair{left.state(), right.state()};
  if (model.labelSet(pair.first) != model.labelSet(pair.second)) return LabelMismatch{pair};
  return mismatchAt(model, pair, bisimulation::partingMove(model, levels, pair), lift);
}

Mismatch mismatchAt(const Plts& model, Pair pair, std::optional<SidedMove> unanswered,
                    const std::function<CheckedLifting(DistributionView, DistributionView)>& lift) {
  if (!unanswered) return LabelMismatch{pair};
  const bisimulation::Attack attack = bisimulation::attackAt(model, pair, *unanswered);
  MoveMismatch mismatch{attack.side, {stateOn(attack.side, pair), attack.move}};
  for (const MoveId reply : attack.replies.first(std::min(attack.replies.size(), kMaxRepliesListed))) {
    const auto [left, right] = attack.with(reply);
    mismatch.replies.push_back(
        {{stateOn(opposite(attack.side), pair), reply}, lift(model.target(left), model.target(right))});
  }
  mismatch.more = attack.replies.size() - mismatch.replies.size();
  return mismatch;
}

}  // namespace pbisim::questions
