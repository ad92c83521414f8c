#include "core/metric/couplings.hpp"

#include <cmath>
#include <numeric>

namespace pbisim::metric {

namespace {

// Doubles add and subtract the integers below this without error.
constexpr std::int64_t kWhole = std::int64_t{1} << 53U;

// 0 if either is 0 or the result is too large.
std::int64_t commonMultiple(std::int64_t a, std::int64_t b) {
  if (a == 0 || b == 0) return 0;
  if (a == b) return a;
  const std::int64_t factor = b / std::gcd(a, b);
  return factor < kWhole / a ? a * factor : 0;
}

}  // namespace

Couplings::Couplings(const DistanceGame& game)
    : game_(game), first_{0}, denominators_(game.model().moveCount(), 1) {
  for (Index transitionPair = 0; transitionPair < game.transitionPairs().size(); ++transitionPair)
    first_.push_back(first_.back() + countOf(game.left(transitionPair)) +
                     countOf(game.right(transitionPair)) - 1);
  links_.resize(first_.back());
  for (MoveId move = 0; move < denominators_.size(); ++move) {
    for (const auto& [state, p] : game.model().target(move))
      denominators_[move] = commonMultiple(denominators_[move], p.isSmall() ? p.smallDenominator() : 0);
  }
}

Index Couplings::cellOf(Index transitionPair, const Link& link) const {
  const auto [row, column] = std::minmax(link.node, link.parent);
  return row * countOf(game_.right(transitionPair)) + column - countOf(game_.left(transitionPair));
}

const std::vector<Rational>& Couplings::masses(Index transitionPair) {
  unplaced_.clear();
  for (const DistributionView side : {game_.left(transitionPair), game_.right(transitionPair)}) {
    for (const Mass& mass : side) unplaced_.push_back(mass.probability);
  }
  const std::span<const Link> tree = links(transitionPair);
  masses_.resize(tree.size());
  for (std::size_t at = tree.size(); at-- > 0;) {
    masses_[at] = std::move(unplaced_[tree[at].node]);
    if (tree[at].parent != 0) unplaced_[tree[at].parent] -= masses_[at];
  }
  return masses_;
}

Coupling Couplings::weights(Index transitionPair) {
  const DistributionView left = game_.left(transitionPair);
  const Rational* mass = masses(transitionPair).data();
  Coupling weights;
  weights.reserve(links(transitionPair).size());
  for (const Link& link : links(transitionPair)) {
    const auto [row, column] = std::minmax(link.node, link.parent);
    if (!mass->isZero())
      weights.push_back({left[row].state, game_.right(transitionPair)[column - left.size()].state, *mass});
    ++mass;
  }
  return weights;
}

template <typename Number, typename ToMass>
void Couplings::pivot(Index transitionPair, transport::TransportSimplex<Number>& simplex, Index limit,
                      ToMass toMass) {
  if (has(transitionPair)) {
    basis_.clear();
    for (const Link& link : links(transitionPair)) basis_.push_back(cellOf(transitionPair, link));
    simplex.startFrom(basis_);
  } else {
    simplex.startAtCorner();
  }
  simplex.optimise(limit);
  const std::span<const Position> cells = game_.cells(transitionPair);
  Link* link = &links_[first_[transitionPair]];
  simplex.forTree([&](Index node, Index parent, const transport::BasicCell<Number>& basic) {
    *link++ = {toMass(basic.amount), cells[basic.cell], node, parent};
  });
}

bool Couplings::isNearlyCheapest(Index transitionPair, const std::vector<double>& values, double unit) {
  setPotentials(transitionPair, values, potentials_);
  const std::size_t rows = game_.left(transitionPair).size();
  const std::size_t nodes = links(transitionPair).size() + 1;
  const Position* cell = game_.cells(transitionPair).data();
  for (std::size_t row = 0; row < rows; ++row) {
    for (std::size_t column = rows; column < nodes; ++column) {
      if (values[*cell++] - potentials_[row] - potentials_[column] < -0x1p-49 * unit) return false;
    }
  }
  return true;
}

void Couplings::optimise(Index transitionPair, const std::vector<double>& values) {
  const std::span<const Position> cells = game_.cells(transitionPair);
  // With one row or column, every cell is basic.
  if (has(transitionPair) && cells.size() == links(transitionPair).size()) return;
  double unit = 0x1p-1000;
  for (const Position cell : cells) unit = std::max(unit, std::abs(values[cell]));
  if (has(transitionPair) && isNearlyCheapest(transitionPair, values, unit)) return;

  const TransitionPair& moves = game_.transitionPairs()[transitionPair];
  const std::int64_t whole = commonMultiple(denominators_[moves.left], denominators_[moves.right]);
  if (whole == 0) {
    std::vector<Rational> costs;
    for (const Position cell : cells) costs.emplace_back(std::llround(values[cell] / unit * 0x1p56), 1);
    optimiseExactly(transitionPair, std::move(costs));
    return;
  }
  const auto count = [&](DistributionView side, std::vector<double>& units) {
    units.clear();
    for (const auto& [state, p] : side) {
      const std::int64_t amount = whole / p.smallDenominator() * p.smallNumerator();
      units.push_back(static_cast<double>(amount));
    }
  };
  count(game_.left(transitionPair), rounded_.supply);
  count(game_.right(transitionPair), rounded_.demand);
  rounded_.costs.clear();
  for (const Position cell : cells) rounded_.costs.push_back(values[cell] / unit);
  // Rounded potentials can make the simplex go round in circles.
  pivot(transitionPair, roundedSimplex_, 4 * countOf(cells),
        [&](double amount) { return amount / static_cast<double>(whole); });
}

void Couplings::optimiseExactly(Index transitionPair, std::vector<Rational> costs) {
  transport::TransportProblem<Rational> problem{{}, {}, std::move(costs)};
  for (const Mass& mass : game_.left(transitionPair)) problem.supply.push_back(mass.probability);
  for (const Mass& mass : game_.right(transitionPair)) problem.demand.push_back(mass.probability);
  transport::TransportSimplex<Rational> simplex(problem);
  pivot(transitionPair, simplex, kNone,
        [](const Rational& amount) { return amount.isZero() ? 0 : std::max(amount.toDouble(), 0x1p-900); });
}

}  // namespace pbisim::metric
