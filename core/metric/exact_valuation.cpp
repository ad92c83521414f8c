#include "core/metric/exact_valuation.hpp"

#include <cassert>

#include "core/number/long_sum.hpp"

namespace pbisim::metric {

bool ExactValuation::evaluate(const Chain& chain) {
  const std::span<const Position> positions = chain.positions;
  const DistanceGame& game = strategies_.game;
  // For writing the system down, and for pricing every table afterwards.
  constexpr std::uint64_t kCellCost = 150;
  if (!budget_.spend(kCellCost * game.graph().edgeCount())) return false;

  std::vector<Index> unknown(game.size(), kNone);
  for (Index at = 0; at < positions.size(); ++at) unknown[positions[at]] = at;
  // Each equation is divided by the discount.
  const Rational whole = 1 / game.discount();
  linear::LinearSystem<Rational> system;
  for (const Position position : positions) {
    const Index transitionPair = chain.transitionPairAt(position);
    if (!strategies_.couplings.has(transitionPair))
      strategies_.couplings.optimiseExactly(transitionPair,
                                            std::vector<Rational>(game.cells(transitionPair).size()));
    const Rational* next = strategies_.couplings.masses(transitionPair).data();
    Rational diagonal = whole;
    Rational constant;
    for (const Link& link : strategies_.couplings.links(transitionPair)) {
      const Rational& mass = *next++;
      if (mass.isZero() || link.to == kSame) continue;
      if (link.to == position) {
        diagonal -= mass;
      } else if (strategies_.isAtOne[link.to]) {
        constant += mass;
      } else {
        system.addTerm(unknown[link.to], mass);
      }
    }
    system.endRow(std::move(diagonal), std::move(constant));
  }

  std::optional<linear::ScaledFractions> solution = linear::solveExactly(system, budget_, reporter_);
  if (!solution) return false;
  values_.scale = std::move(solution->scale);
  values_.numerators.assign(game.size(), 0);
  for (Position position = kApart; position < game.size(); ++position) {
    values_.numerators[position] =
        strategies_.isAtOne[position] ? values_.scale : std::move(solution->numerators[unknown[position]]);
  }
  assert(solves(chain));
  return true;
}

// Invariant 2 of policy_iteration.hpp.
bool ExactValuation::solves(const Chain& chain) {
  return std::all_of(chain.positions.begin(), chain.positions.end(), [&](Position position) {
    const BigInt& value = values_.numerators[position];
    return value >= 0 && value <= values_.scale &&
           compareAt(worth(chain.transitionPairAt(position)), position) == 0;
  });
}

bool ExactValuation::isCheapest(Index transitionPair) {
  const std::span<const Position> cells = strategies_.game.cells(transitionPair);
  const std::size_t nodes = strategies_.couplings.links(transitionPair).size() + 1;
  if (cells.size() < nodes) return true;
  strategies_.couplings.setPotentials(transitionPair, values_.numerators, potentials_);
  const std::size_t rows = strategies_.game.left(transitionPair).size();
  const Position* cell = cells.data();
  for (std::size_t row = 0; row < rows; ++row) {
    for (std::size_t column = rows; column < nodes; ++column) {
      add(sum_, potentials_[row], potentials_[column]);
      if (values_.numerators[*cell++] < sum_) return false;
    }
  }
  return true;
}

void ExactValuation::optimise(Index transitionPair) {
  const std::span<const Position> cells = strategies_.game.cells(transitionPair);
  reporter_.tick(cells.size());
  if (strategies_.couplings.has(transitionPair) && isCheapest(transitionPair)) return;
  std::vector<Rational> costs;
  for (const Position cell : cells) costs.push_back(fromBig({values_.numerators[cell], 1}));
  strategies_.couplings.optimiseExactly(transitionPair, std::move(costs));
}

BigFraction ExactValuation::worth(Index transitionPair) {
  const Rational* mass = strategies_.couplings.masses(transitionPair).data();
  LongSum cost;
  for (const Link& link : strategies_.couplings.links(transitionPair))
    cost.add(*mass++, values_.numerators[link.to]);
  return std::move(cost).times(strategies_.game.discount());
}

bool ExactValuation::isLess(const BigFraction& a, const BigFraction& b) { return compare(a, b) < 0; }

int ExactValuation::compareAt(const BigFraction& worth, Position position) const {
  return compare(worth, values_.numerators[position]);
}

}  // namespace pbisim::metric
