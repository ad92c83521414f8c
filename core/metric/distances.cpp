#include "core/metric/distances.hpp"

#include <cassert>
#include <cmath>
#include <map>

#include "core/metric/exact_valuation.hpp"
#include "core/metric/fine_valuation.hpp"
#include "core/metric/qualitative_analysis.hpp"
#include "core/metric/upper_guess.hpp"
#include "core/model/limits.hpp"
#include "core/model/require.hpp"

namespace pbisim::metric {

namespace {

// The pairs of 30 classes.
constexpr Index kAlwaysExact = 435;
// A second or two, and a few megabytes of digits.
constexpr linear::Budget kAffordable{1'000'000'000, std::uint64_t{1} << 23U};
constexpr linear::Budget kUtmost{kMaxExactOperations, kMaxExactBits};

// Doubles are checked as multiples of 2⁻⁶⁰. Bounds are then rounded outwards to twelve decimal places.
constexpr int kRoundedPlaces = 60;
constexpr double kRoundedMargin = 0x1p-47;
constexpr std::int64_t kDecimalGrid = 1'000'000'000'000;
constexpr std::int64_t kWidestGap = kDecimalGrid / 1'000'000'000;

linear::ScaledFractions onGrid(const std::vector<double>& values, int places = kRoundedPlaces) {
  linear::ScaledFractions result{{}, BigInt(1) << places};
  result.numerators.reserve(values.size());
  for (const double value : values) result.numerators.push_back(wholePart(std::ldexp(value, places)));
  return result;
}

linear::ScaledFractions onGrid(const std::vector<BigInt>& values) {
  return {values, BigInt(1) << FineValuation::kPlaces};
}

void roundOutwards(linear::ScaledFractions& values, Bound which) {
  const auto places = msb(values.scale);
  for (BigInt& value : values.numerators) {
    value = std::clamp(value, BigInt(0), values.scale) * kDecimalGrid;
    if (which == Bound::Upper) value += values.scale - 1;
    value >>= places;
  }
  values.scale = kDecimalGrid;
}

SidedMove moveOf(const DistanceGame& game, Index attack) {
  const DistanceAttack& line = game.attacks()[attack];
  const TransitionPair& transitionPair = game.transitionPairs()[line.firstTransitionPair];
  return {line.side, line.side == Side::Left ? transitionPair.left : transitionPair.right};
}

}  // namespace

struct Distances::Solution {
  linear::ScaledFractions lower;
  // Nothing if it is the same.
  std::optional<linear::ScaledFractions> upper;
  std::vector<Index> attackAt;
  Index countAtOne = 0;

  const linear::ScaledFractions& bounds(Bound which) const {
    return which == Bound::Upper && upper ? *upper : lower;
  }
};

class Distances::Solver {
 public:
  Solver(const DistanceGame& game, const BoundChecker& checker, const Progress& progress)
      : game_(game),
        checker_(checker),
        progress_(progress),
        strategies_(game),
        components_(linear::componentsOf(game.graph())) {
    if (game.discount() == 1) {
      qualitative_.emplace(game, progress);
      strategies_.isAtOne = qualitative_->distanceOnePairs(strategies_.attackAt);
    } else {
      for (Position position = kFirstPair; position < game.size(); ++position)
        strategies_.attackAt[position] = game.firstAttack(position);
    }
    for (Position position = kFirstPair; position < game.size(); ++position) {
      if (strategies_.isOpen(position)) open_.push_back(position);
    }
    makeProper();
    guess();
    makeProper();
  }

  std::optional<Solution> solveExactly(linear::Budget budget) {
    ProgressReporter reporter(progress_, "Solving exactly");
    ExactValuation valuation(strategies_, budget, reporter);
    const bool isSolved = improveBoth(strategies_, valuation, open_);
    assert(!qualitative_ || qualitative_->isProper(strategies_.attackAt));
    makeProper();
    if (!isSolved) return std::nullopt;
    checkUpper(valuation.values());
    checkLower(valuation.values());
    return solution(std::move(valuation.values()), std::nullopt);
  }

  std::optional<Solution> boundInDoubles() {
    return boundsFrom([&](int sign, ProgressReporter& reporter) {
      return RoundedValuation(strategies_, guess_, sign * kRoundedMargin, reporter);
    });
  }

  std::optional<Solution> boundFinely() {
    ProgressReporter reporter(progress_, "Improving strategies, with more digits");
    FineValuation fine(strategies_, onGrid(guess_, FineValuation::kPlaces), 0, reporter);
    const bool isSolved = forComponents(fine, improveBoth<FineValuation>);
    makeProper();
    if (!isSolved) return std::nullopt;
    return boundsFrom([&](int sign, ProgressReporter& own) {
      return FineValuation(strategies_, onGrid(fine.values()), sign * FineValuation::margin(), own);
    });
  }

  Index openCount() const { return countOf(open_); }

 private:
  // Improves the strategies in each of the game's components, ends first. False if any gave up.
  template <typename Valuation, typename Improve>
  bool forComponents(Valuation& valuation, Improve improve) {
    bool isSolved = true;
    std::vector<Position> open;
    for (Index id = 0; id < components_.members.size(); ++id) {
      open.clear();
      for (const Position position : components_.members[id]) {
        if (strategies_.isOpen(position)) open.push_back(position);
      }
      // This is the order of their tables in memory.
      std::sort(open.begin(), open.end());
      for (const Position position : open) defend(strategies_, valuation, strategies_.attackAt[position]);
      valuation.restart();
      if (!open.empty() && !improve(strategies_, valuation, open)) isSolved = false;
    }
    return isSolved;
  }

  void guess() {
    std::vector<double> start(game_.size(), 0);
    for (Position position = kApart; position < start.size(); ++position)
      start[position] = strategies_.isAtOne[position] ? 1 : 0.5;
    ProgressReporter reporter(progress_, "Improving strategies");
    RoundedValuation valuation(strategies_, std::move(start), 0, reporter);
    if (game_.attacks().size() > game_.pairs().size()) {
      forComponents(valuation, improveTogether<RoundedValuation>);
      makeProper();
    }
    forComponents(valuation, improveBoth<RoundedValuation>);
    guess_ = std::move(valuation.values());
  }

  // `biased(sign, reporter)` values the game with a small margin added at each draw (a bonus, for the upper
  // bound)
  // or subtracted (a toll, for the lower). The margin must outweigh rounding. The gap between the bounds is
  // twice the margin for each draw that a play lasts.
  template <typename Biased>
  std::optional<Solution> boundsFrom(Biased biased) {
    ProgressReporter reporter(progress_, "Finding bounds");
    linear::ScaledFractions upper;
    linear::ScaledFractions lower;
    try {
      auto withBonus = biased(1, reporter);
      raiseToUpperBound(strategies_, withBonus, open_, reporter);
      upper = onGrid(withBonus.values());
      checkUpper(upper);
      auto withToll = biased(-1, reporter);
      forComponents(withToll, improveDefender<decltype(withToll)>);
      lower = onGrid(withToll.values());
      checkLower(lower);
    } catch (const BadEvidence&) {
      // The checker has refused what rounded numbers guessed.
      return std::nullopt;
    }
    roundOutwards(lower, Bound::Lower);
    roundOutwards(upper, Bound::Upper);
    for (const Position position : open_) {
      assert(lower.numerators[position] <= upper.numerators[position]);
      if (upper.numerators[position] - lower.numerators[position] > kWidestGap) return std::nullopt;
    }
    return solution(std::move(lower), std::move(upper));
  }

  void makeProper() {
    if (!qualitative_ || strategies_.attackAt == ranked_) return;
    rank_ = qualitative_->makeProper(strategies_.attackAt);
    ranked_ = strategies_.attackAt;
  }

  Solution solution(linear::ScaledFractions lower, std::optional<linear::ScaledFractions> upper) const {
    return {std::move(lower), std::move(upper), strategies_.attackAt, game_.pairs().size() - openCount()};
  }

  ClaimedDistances claimOf(const linear::ScaledFractions& values) const {
    return {game_.model(), game_.discount(), game_.pairs(), std::span(values.numerators).subspan(kFirstPair),
            values.scale};
  }

  void checkUpper(const linear::ScaledFractions& values) {
    const auto matchesAt = [&](Index pair) {
      const auto replies = strategies_.replyTo.begin();
      std::vector<Index> transitionPairs(replies + game_.firstAttack(kFirstPair + pair),
                                         replies + game_.firstAttack(kFirstPair + pair + 1));
      sortUnique(transitionPairs);
      std::vector<MatchedMoves> matches;
      matches.reserve(transitionPairs.size());
      for (const Index transitionPair : transitionPairs)
        matches.push_back({game_.transitionPairs()[transitionPair].left,
                           game_.transitionPairs()[transitionPair].right,
                           strategies_.couplings.weights(transitionPair)});
      return matches;
    };
    checker_.verifyUpper(claimOf(values), matchesAt, progress_);
  }

  void checkLower(const linear::ScaledFractions& values) {
    const auto attackAt = [&](Index pair) {
      const Position position = kFirstPair + pair;
      const DistanceAttack& line = game_.attacks()[strategies_.attackAt[position]];
      ProvenAttack attack{moveOf(game_, strategies_.attackAt[position]),
                          std::vector<ReplyBound>(line.replies)};
      for (Index reply = 0; reply < line.replies; ++reply) {
        const Index transitionPair = line.transitionPair(reply);
        ReplyBound& bound = attack.replies[reply];
        // At distance 1 every cell costs the same, and potentials of 0 will do.
        if (strategies_.isOpen(position))
          strategies_.couplings.setPotentials(transitionPair, values.numerators, bound.rowPotentials);
        bound.rowPotentials.resize(game_.left(transitionPair).size());
        if (qualitative_) bound.escape = qualitative_->escapeFrom(transitionPair, rank_, rank_[position]);
      }
      return attack;
    };
    checker_.verifyLower(
        claimOf(values), attackAt, [&](Index pair) { return rank_[kFirstPair + pair]; }, progress_);
  }

  const DistanceGame& game_;
  const BoundChecker& checker_;
  const Progress& progress_;
  Strategies strategies_;
  linear::Components components_;
  // Only without a discount can a play go on for ever.
  std::optional<QualitativeAnalysis> qualitative_;
  std::vector<Position> open_;
  std::vector<double> guess_;
  // The ranks that show the attacks in `ranked_` to end every play.
  std::vector<Index> rank_, ranked_;
};

Distances::Distances(const Plts& model, const std::vector<Pair>& roots, const Rational& discount,
                     Precision precision, const BoundChecker& checker, const Progress& progress)
    : game_(model, roots, discount, progress) {
  Solver solver(game_, checker, progress);
  if (precision == Precision::Affordable && solver.openCount() <= kAlwaysExact) precision = Precision::Exact;
  std::optional<Solution> found;
  if (precision == Precision::Affordable) found = solver.solveExactly(kAffordable);
  if (!found && precision != Precision::Exact) found = solver.boundInDoubles();
  if (!found && precision != Precision::Exact) found = solver.boundFinely();
  if (!found) found = solver.solveExactly(kUtmost);
  if (!found) {
    throw Refusal(
        "the exact distances of these " + counted(solver.openCount(), "pair") + " are too long to work out" +
        (precision != Precision::Exact
             ? ", and the model moves too slowly for bounds. Ask with a discount, such as `discount 0.999`"
             : ". Ask `distance` or `distances` without `exact`, or about states that reach fewer others"));
  }
  solution_ = std::make_unique<Solution>(std::move(*found));
}

Distances::~Distances() = default;

bool Distances::isExact() const { return !solution_->upper; }

Index Distances::countAtOne() const { return solution_->countAtOne; }

Rational Distances::bound(Bound which, StateId s, StateId t) const {
  return solution_->bounds(which).fraction(game_.positionOf(s, t));
}

std::vector<std::string> Distances::texts(Bound which, const Progress& progress) const {
  const auto& [numerators, scale] = solution_->bounds(which);
  ProgressReporter reporter(progress, "Writing fractions");
  // By what cancels, which is mostly the same few small numbers.
  std::map<BigInt, std::string> denominators{{scale, ""}};
  std::vector<std::string> texts;
  for (const BigInt& numerator : numerators) {
    const BigInt common = gcd(numerator, scale);
    const auto [known, isNew] = denominators.try_emplace(common);
    if (isNew) known->second = "/" + decimalOf(quotientOf(scale, common));
    texts.push_back(decimalOf(quotientOf(numerator, common)) + known->second);
    reporter.tick(texts.back().size(), texts.size(), numerators.size());
  }
  return texts;
}

std::optional<SidedMove> Distances::bestAttack(StateId s, StateId t) const {
  const Index attack = solution_->attackAt.at(game_.positionOf(s, t));
  if (attack == kNone) return std::nullopt;
  SidedMove move = moveOf(game_, attack);
  if (s > t) move.side = move.side == Side::Left ? Side::Right : Side::Left;
  return move;
}

std::vector<Pair> pairsAmong(std::vector<StateId> states) {
  sortUnique(states);
  const std::uint64_t count = states.size() * (states.size() - std::uint64_t{1}) / 2;
  if (count > kMaxDistancePairs) {
    throw Refusal(withCommas(states.size()) + " classes make " + withCommas(count) +
                  " pairs, and the limit is " + withCommas(kMaxDistancePairs) +
                  ". Ask `distance s t` for one pair, or respect fewer labels");
  }
  std::vector<Pair> pairs;
  for (std::size_t i = 0; i < states.size(); ++i) {
    for (std::size_t j = i + 1; j < states.size(); ++j) pairs.emplace_back(states[i], states[j]);
  }
  return pairs;
}

}  // namespace pbisim::metric
