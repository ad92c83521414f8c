#include "core/metric/iterates.hpp"

#include "core/metric/exact_valuation.hpp"
#include "core/model/limits.hpp"

namespace pbisim::metric {

struct Iterates::Rounds {
  Rounds(const DistanceGame& game, const Progress& progress)
      : reporter(progress, "Iterating F"), strategies(game) {
    std::vector<bool> isUsed(game.model().moveCount());
    for (const TransitionPair& transitionPair : game.transitionPairs())
      isUsed[transitionPair.left] = isUsed[transitionPair.right] = true;
    Rational common = 1;
    for (MoveId move = 0; move < isUsed.size(); ++move) {
      if (!isUsed[move]) continue;
      for (const Mass& mass : game.model().target(move))
        common = common * (common * mass.probability).denominator();
    }
    growth = toBig(common * game.discount().denominator()).numerator;
    values.push_back({std::vector<BigInt>(game.size()), 1});
  }

  // Of the first so many rounds, in units of about a microsecond.
  std::uint64_t costOf(std::uint64_t rounds) const {
    return rounds * strategies.game.graph().edgeCount() * (1 + rounds * msb(growth) / 1024);
  }

  void advance() {
    const DistanceGame& game = strategies.game;
    valuation.values() = values.back();
    linear::ScaledFractions next{std::vector<BigInt>(game.size()), values.back().scale * growth};
    next.numerators[kApart] = next.scale;
    for (Position position = kFirstPair; position < game.size(); ++position) {
      for (Index attack = game.firstAttack(position); attack < game.firstAttack(position + 1); ++attack) {
        const BigFraction worth = defend(strategies, valuation, attack);
        next.numerators[position] =
            std::max(next.numerators[position], quotientOf(worth.numerator * growth, worth.denominator));
      }
    }
    values.push_back(std::move(next));
  }

  ProgressReporter reporter;
  Strategies strategies;
  ExactValuation valuation{strategies, {}, reporter};
  // A multiple of the denominator of every discounted mass.
  BigInt growth;
  std::vector<linear::ScaledFractions> values;
};

Iterates::Iterates(const DistanceGame& game, const Progress& progress)
    : rounds_(std::make_unique<Rounds>(game, progress)) {}

Iterates::~Iterates() = default;

bool Iterates::tryToReach(Index round) {
  if (rounds_->costOf(round) > kMaxIterateCost) return false;
  while (rounds_->values.size() <= round) rounds_->advance();
  return true;
}

Rational Iterates::at(Index round, StateId s, StateId t) {
  while (rounds_->values.size() <= round) rounds_->advance();
  const linear::ScaledFractions& values = rounds_->values[round];
  return values.fraction(rounds_->strategies.game.positionOf(s, t));
}

}  // namespace pbisim::metric
