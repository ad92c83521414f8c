#include "core/metric/qualitative_analysis.hpp"

#include <deque>
#include <stdexcept>

#include "core/lifting/check.hpp"

namespace pbisim::metric {

namespace {

class Exits {
 public:
  explicit Exits(const DistanceGame& game) : game_(game) {}

  // Whether no reply has a coupling within the set.
  bool forcesOut(Index attack, const std::vector<bool>& isIn) {
    const DistanceAttack& line = game_.attacks()[attack];
    for (Index reply = 0; reply < line.replies; ++reply) {
      const Index transitionPair = line.transitionPair(reply);
      const DistributionView left = game_.left(transitionPair);
      const DistributionView right = game_.right(transitionPair);
      const std::span<const Position> cells = game_.cells(transitionPair);
      const auto related = [&](StateId s, StateId t) {
        return isIn[cells[placeOf(left, s) * right.size() + placeOf(right, t)]];
      };
      if (check_(left, right, related)) return false;
    }
    return true;
  }

  // Whether every coupling of every reply lies within the set.
  bool staysIn(Index attack, const std::vector<bool>& isIn) const {
    const DistanceAttack& line = game_.attacks()[attack];
    for (Index reply = 0; reply < line.replies; ++reply) {
      for (const Position next : game_.cells(line.transitionPair(reply))) {
        if (!isIn[next]) return false;
      }
    }
    return true;
  }

 private:
  const DistanceGame& game_;
  lifting::QuickCheck check_;
};

}  // namespace

QualitativeAnalysis::QualitativeAnalysis(const DistanceGame& game, const Progress& progress)
    : game_(game),
      predecessors_(game.size(),
                    [&](auto put) {
                      for (Position position = kFirstPair; position < game.size(); ++position) {
                        for (const Position next : game.graph()[position]) {
                          if (next >= kFirstPair) put(next, position);
                        }
                      }
                    }),
      reporter_(progress, "Searching the pairs") {}

// Takes pairs out of the set for as long as `leaves` holds of any.
template <typename Leaves>
void QualitativeAnalysis::takeAway(std::vector<bool>& isIn, Leaves leaves) {
  std::deque<Position> queue;
  std::vector<bool> isQueued = isIn;
  // Later pairs lie further from the roots, and so mostly nearer to the ends.
  for (Position position = game_.size(); position-- > kFirstPair;) {
    if (isIn[position]) queue.push_back(position);
  }
  for (; !queue.empty(); queue.pop_front()) {
    const Position position = queue.front();
    isQueued[position] = false;
    reporter_.tick(game_.graph()[position].size());
    if (!leaves(position)) continue;
    isIn[position] = false;
    for (const Position earlier : predecessors_[position]) {
      if (!isIn[earlier] || isQueued[earlier]) continue;
      isQueued[earlier] = true;
      queue.push_back(earlier);
    }
  }
}

template <typename Test>
Index QualitativeAnalysis::firstAttackThat(Position position, Test test) const {
  for (Index attack = game_.firstAttack(position); attack < game_.firstAttack(position + 1); ++attack) {
    if (test(attack)) return attack;
  }
  return kNone;
}

std::vector<bool> QualitativeAnalysis::distanceOnePairs(std::vector<Index>& attackAt) {
  Exits exits(game_);
  std::vector<bool> isAtOne(game_.size(), true);
  isAtOne[kSame] = false;
  for (bool hasShrunk = true; hasShrunk;) {
    const auto isSafe = [&](Index attack) { return exits.staysIn(attack, isAtOne); };
    takeAway(isAtOne, [&](Position position) { return firstAttackThat(position, isSafe) == kNone; });

    // Where the attacker can stay among the candidates only by getting nowhere, he must take a risk.
    std::vector<bool> isStuck = isAtOne;
    isStuck[kApart] = false;
    takeAway(isStuck, [&](Position position) {
      attackAt[position] = firstAttackThat(
          position, [&](Index attack) { return isSafe(attack) && exits.forcesOut(attack, isStuck); });
      return attackAt[position] != kNone;
    });
    hasShrunk = false;
    for (Position position = kFirstPair; position < game_.size(); ++position) {
      if (!isStuck[position]) continue;
      isAtOne[position] = false;
      hasShrunk = true;
    }
  }
  return isAtOne;
}

bool QualitativeAnalysis::isProper(const std::vector<Index>& attackAt) {
  std::vector<Index> proper = attackAt;
  makeProper(proper);
  return proper == attackAt;
}

std::vector<Index> QualitativeAnalysis::makeProper(std::vector<Index>& attackAt) {
  Exits exits(game_);
  std::vector<Index> rank(game_.size(), 0);
  std::vector<bool> isIn(game_.size(), true);
  isIn[kSame] = isIn[kApart] = false;
  Index taken = kFirstPair;
  for (const bool mayChange : {false, true}) {
    const auto forcesOut = [&](Index attack) { return attack != kNone && exits.forcesOut(attack, isIn); };
    takeAway(isIn, [&](Position position) {
      if (!forcesOut(attackAt[position])) {
        const Index other = mayChange ? firstAttackThat(position, forcesOut) : kNone;
        if (other == kNone) return false;
        attackAt[position] = other;
      }
      rank[position] = taken++;
      return true;
    });
  }
  if (taken < game_.size()) throw std::logic_error("distances were asked of a model with bisimilar states");
  return rank;
}

Lifting QualitativeAnalysis::escapeFrom(Index transitionPair, const std::vector<Index>& ranks, Index least) {
  const DistributionView left = game_.left(transitionPair);
  const DistributionView right = game_.right(transitionPair);
  const Position* cell = game_.cells(transitionPair).data();
  edges_.clear();
  for (Index row = 0; row < left.size(); ++row) {
    for (Index column = 0; column < right.size(); ++column) {
      if (ranks[*cell++] >= least) edges_.push_back({row, column});
    }
  }
  flow_.solve({left, right, edges_});
  return flow_.result();
}

}  // namespace pbisim::metric
