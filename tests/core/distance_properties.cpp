// The distance on seeded random models, each time against a second route.
#include <catch2/catch.hpp>
#include <numeric>
#include <random>

#include "core/bisimulation/quotient.hpp"
#include "core/bisimulation/refinement.hpp"
#include "core/evidence/distance_checker.hpp"
#include "core/metric/distances.hpp"
#include "core/metric/hausdorff.hpp"
#include "core/metric/iterates.hpp"
#include "core/model/plts_builder.hpp"
#include "core/transport/kantorovich.hpp"

using namespace pbisim;

namespace {

using Table = std::vector<std::vector<Rational>>;

// Most states are alike at first sight, so that most distances lie strictly between 0 and 1. Small weights
// make ties, and moves to a single state make loops in which either player can stay.
struct Trial {
  // A third of the weights are multiplied by `rare`.
  Trial(unsigned seed, Index states, Index mostMoves, Index mostTargets, const Rational& rare = 1)
      : discount(seed % 4 == 0 ? Rational(2, 3) : 1),
        model(generate(seed, states, mostMoves, mostTargets, rare)),
        classes(bisimulation::refine(model).classes),
        quotient(bisimulation::quotientOf(model, classes)) {}

  Plts generate(unsigned seed, Index states, Index mostMoves, Index mostTargets, const Rational& rare) {
    std::mt19937 random(seed);
    const auto below = [&](Index bound) { return static_cast<Index>(random() % bound); };
    PltsBuilder builder;
    builder.addLabel(0, builder.label("odd"));
    text = "seed " + std::to_string(seed) + "\nlabel 0: odd\n";
    for (StateId state = 0; state < states; ++state) {
      for (Index move = 0, moves = 1 + below(mostMoves); move < moves; ++move) {
        const std::string action = move > 0 && below(8) == 0 ? "b" : "a";
        Distribution target(1 + below(mostTargets));
        for (Mass& mass : target) mass = {below(states), static_cast<int>(1 + below(3))};
        for (Mass& mass : target) {
          if (rare != 1 && below(3) == 0) mass.probability = mass.probability * rare;
        }
        const Rational total = totalOf(target);
        text += std::to_string(state) + " -" + action + "-> ";
        for (Mass& mass : target) {
          mass.probability = mass.probability / total;
          text += mass.probability.toString() + " " + std::to_string(mass.state) +
                  (&mass == &target.back() ? "\n" : " + ");
        }
        normalise(target);
        builder.addTransition(state, builder.move(builder.action(action), target));
      }
    }
    text += "? distances discount " + discount.toString();
    return std::move(builder).build(StateNames(states));
  }

  metric::Distances solve(metric::Precision precision) const {
    std::vector<StateId> all(quotient.stateCount());
    std::iota(all.begin(), all.end(), 0);
    return {quotient, metric::pairsAmong(all), discount, precision, evidence::kBoundChecker};
  }

  // Over the model's own states.
  template <typename Entry>
  Table table(Entry entry) const {
    Table result(model.stateCount());
    for (StateId s = 0; s < model.stateCount(); ++s) {
      for (StateId t = 0; t < model.stateCount(); ++t) result[s].push_back(entry(s, t));
    }
    return result;
  }
  Table table(const metric::Distances& distances, metric::Bound which) const {
    return table(
        [&](StateId s, StateId t) { return distances.bound(which, classes.classOf(s), classes.classOf(t)); });
  }

  std::string text;
  Rational discount;
  Plts model;
  Partition classes;
  Plts quotient;
};

// F as the paper defines it. `lifted(Δ, Θ)` is the discounted Kantorovich distance.
template <typename Number, typename Lifted>
Number applyF(const Plts& model, StateId s, StateId t, Lifted lifted) {
  Number most = model.labelSet(s) == model.labelSet(t) ? 0 : 1;
  for (const auto& [own, other] : {Pair(s, t), Pair(t, s)}) {
    for (const MoveId move : model.moves(own)) {
      Number least = 1;
      for (const MoveId reply : model.moves(other, model.action(move)))
        least = std::min<Number>(least, lifted(model.target(move), model.target(reply)));
      most = std::max(most, least);
    }
  }
  return most;
}

Table applyF(const Trial& trial, const Table& m) {
  const Metric metric = [&](StateId s, StateId t) { return m[s][t]; };
  return trial.table([&](StateId s, StateId t) {
    return applyF<Rational>(trial.model, s, t, [&](DistributionView left, DistributionView right) {
      return trial.discount * transport::kantorovich(left, right, metric).value;
    });
  });
}

bool isAtMost(const Table& a, const Table& b) {
  for (std::size_t s = 0; s < a.size(); ++s) {
    if (!std::equal(a[s].begin(), a[s].end(), b[s].begin(), std::less_equal<>())) return false;
  }
  return true;
}

// Plays the game with every pair of positional strategies. Distributions have at most two states.
class EveryStrategy {
 public:
  explicit EveryStrategy(const Trial& trial) : trial_(trial), size_(trial.model.stateCount()) {
    for (StateId s = 0; s < size_; ++s) {
      for (StateId t = s + 1; t < size_; ++t) addPair(s, t);
    }
  }

  Table value() const {
    std::vector<Rational> most(pairs_.size());
    std::vector<std::size_t> attack(pairs_.size());
    do {
      std::vector<Rational> least(pairs_.size(), 1);
      std::vector<std::size_t> defence(pairs_.size());
      do {
        const std::vector<Rational> chances = play(attack, defence);
        for (std::size_t at = 0; at < least.size(); ++at) least[at] = std::min(least[at], chances[at]);
      } while (advance(defence, [&](std::size_t at) { return options_[at][attack[at]].size(); }));
      for (std::size_t at = 0; at < most.size(); ++at) most[at] = std::max(most[at], least[at]);
    } while (advance(attack, [&](std::size_t at) { return options_[at].size(); }));
    return trial_.table([&](StateId s, StateId t) -> Rational {
      const Index at = pairs_.find(std::minmax(s, t));
      return s == t ? 0 : at == kNone ? 1 : most[at];
    });
  }

 private:
  template <typename Count>
  static bool advance(std::vector<std::size_t>& choice, Count count) {
    for (std::size_t at = 0; at < choice.size(); choice[at++] = 0) {
      if (++choice[at] < count(at)) return true;
    }
    return false;
  }

  // The corners of the set of couplings: all that fits goes into one cell or its neighbour.
  static void addCorners(DistributionView left, DistributionView right, std::vector<Coupling>& corners) {
    for (std::size_t near = 0; near < (left.size() == 2 ? right.size() : 1); ++near) {
      const Rational shared = std::min(left[0].probability, right[near].probability);
      Coupling& weights = corners.emplace_back();
      weights.push_back({left[0].state, right[near].state, shared});
      weights.push_back({left[0].state, right[right.size() - 1 - near].state, left[0].probability - shared});
      weights.push_back({left.back().state, right[near].state, right[near].probability - shared});
      weights.push_back({left.back().state, right[right.size() - 1 - near].state,
                         1 - left[0].probability - right[near].probability + shared});
    }
  }

  void addPair(StateId s, StateId t) {
    const Plts& model = trial_.model;
    if (model.labelSet(s) != model.labelSet(t)) return;
    std::vector<std::vector<Coupling>> attacks;
    for (const auto& [own, other] : {Pair(s, t), Pair(t, s)}) {
      for (const MoveId move : model.moves(own)) {
        std::vector<Coupling>& defences = attacks.emplace_back();
        for (const MoveId reply : model.moves(other, model.action(move)))
          addCorners(model.target(move), model.target(reply), defences);
        if (defences.empty()) return;
      }
    }
    pairs_.insert({s, t});
    options_.push_back(std::move(attacks));
  }

  // The least solution, by eliminating one pair after another. The last column is the chance of a mismatch.
  std::vector<Rational> play(const std::vector<std::size_t>& attack,
                             const std::vector<std::size_t>& defence) const {
    const Index n = pairs_.size();
    Table rows(n, std::vector<Rational>(n + 1));
    for (Index at = 0; at < n; ++at) {
      for (const auto& [from, to, mass] : options_[at][attack[at]][defence[at]]) {
        if (from != to) rows[at][std::min(n, pairs_.find(std::minmax(from, to)))] += trial_.discount * mass;
      }
    }
    for (Index k = 0; k < n; ++k) {
      const Rational leaves = 1 - std::exchange(rows[k][k], 0);
      for (Rational& entry : rows[k]) entry = leaves.isZero() ? 0 : entry / leaves;
      for (std::vector<Rational>& row : rows) {
        const Rational share = std::exchange(row[k], 0);
        for (Index column = 0; column <= n; ++column) row[column] += share * rows[k][column];
      }
    }
    std::vector<Rational> chances;
    for (const std::vector<Rational>& row : rows) chances.push_back(row[n]);
    return chances;
  }

  const Trial& trial_;
  Index size_;
  PairSet pairs_;
  // By pair, then attack, then defence.
  std::vector<std::vector<std::vector<Coupling>>> options_;
};

Index countStrictlyBetween(const Table& table) {
  Index count = 0;
  for (const auto& row : table)
    count += std::count_if(row.begin(), row.end(), [](const Rational& d) { return d > 0 && d < 1; });
  return count;
}

}  // namespace

TEST_CASE("the distance is a pseudometric and a fixed point of F, and is 0 exactly on bisimilar states") {
  Index between = 0;
  for (unsigned seed = 1; seed <= 60; ++seed) {
    const Trial trial(seed, 4 + seed % 5, 1 + seed % 3, 3);
    INFO(trial.text);
    const metric::Distances distances = trial.solve(metric::Precision::Affordable);
    REQUIRE(distances.isExact());
    const Table d = trial.table(distances, metric::Bound::Lower);
    REQUIRE(d == applyF(trial, d));
    REQUIRE(d == trial.table([&](StateId s, StateId t) { return d[t][s]; }));
    const Metric metric = [&](StateId s, StateId t) { return d[s][t]; };
    REQUIRE(d == trial.table([&](StateId s, StateId t) {
      return metric::unfold(trial.model, {s, t}, metric, trial.discount).value;
    }));
    for (StateId via = 0; via < d.size(); ++via) {
      REQUIRE(isAtMost(d, trial.table([&](StateId s, StateId t) { return d[s][via] + d[via][t]; })));
      for (StateId t = 0; t < d.size(); ++t)
        REQUIRE(d[via][t].isZero() == (trial.classes.classOf(via) == trial.classes.classOf(t)));
    }
    between += countStrictlyBetween(d);
  }
  REQUIRE(between > 400);
}

TEST_CASE("the iterates of F rise, and stay below the distance") {
  for (unsigned seed = 1; seed <= 20; ++seed) {
    const Trial trial(seed, 5, 2, 3);
    INFO(trial.text);
    const metric::Distances distances = trial.solve(metric::Precision::Exact);
    metric::Iterates iterates(distances.game(), nullptr);
    Table m = trial.table([](StateId, StateId) { return 0; });
    for (Index round = 1; round <= 6; ++round) {
      const Table earlier = std::exchange(m, applyF(trial, m));
      REQUIRE(m == trial.table([&](StateId s, StateId t) {
        return iterates.at(round, trial.classes.classOf(s), trial.classes.classOf(t));
      }));
      REQUIRE(isAtMost(earlier, m));
      REQUIRE(isAtMost(m, trial.table(distances, metric::Bound::Lower)));
    }
  }
}

TEST_CASE("the iterates of F come as near to the distance as one asks") {
  for (unsigned seed = 1; seed <= 30; ++seed) {
    const Trial trial(seed, 5, 1 + seed % 2, 3);
    INFO(trial.text);
    const Table d = trial.table(trial.solve(metric::Precision::Exact), metric::Bound::Lower);
    std::vector<std::vector<double>> m(d.size(), std::vector<double>(d.size()));
    const auto lifted = [&](DistributionView left, DistributionView right) {
      transport::TransportProblem<double> problem;
      for (const Mass& to : right) problem.demand.push_back(to.probability.toDouble());
      for (const Mass& from : left) {
        problem.supply.push_back(from.probability.toDouble());
        for (const Mass& to : right) problem.costs.push_back(m[from.state][to.state]);
      }
      transport::TransportSimplex<double> simplex(problem);
      simplex.startAtCorner();
      simplex.optimise(100);
      return trial.discount.toDouble() * simplex.cost();
    };
    double gap = 1;
    for (Index round = 0; round < 20'000 && gap > 1e-6; ++round) {
      gap = 0;
      for (StateId s = 0; s < d.size(); ++s) {
        for (StateId t = 0; t < s; ++t) {
          m[s][t] = m[t][s] = applyF<double>(trial.model, s, t, lifted);
          gap = std::max(gap, std::abs(d[s][t].toDouble() - m[s][t]));
        }
      }
    }
    REQUIRE(gap <= 1e-6);
  }
}

TEST_CASE("on tiny models the distance is the value found by trying every strategy") {
  Index between = 0;
  for (unsigned seed = 1; seed <= 80; ++seed) {
    const Trial trial(seed, 4, 2, 2);
    INFO(trial.text);
    const Table d = trial.table(trial.solve(metric::Precision::Exact), metric::Bound::Lower);
    REQUIRE(d == EveryStrategy(trial).value());
    between += countStrictlyBetween(d);
  }
  REQUIRE(between > 80);
}

TEST_CASE("bounds hold the exact distance between them, at most 1e-9 apart") {
  for (unsigned seed = 1; seed <= 120; ++seed) {
    const Trial trial(seed, 4 + seed % 9, 1 + seed % 3, 2 + seed % 2);
    INFO(trial.text);
    const metric::Distances bounds = trial.solve(metric::Precision::Bounds);
    REQUIRE_FALSE(bounds.isExact());
    const Table lower = trial.table(bounds, metric::Bound::Lower);
    const Table upper = trial.table(bounds, metric::Bound::Upper);
    const Table d = trial.table(trial.solve(metric::Precision::Exact), metric::Bound::Lower);
    REQUIRE(isAtMost(lower, d));
    REQUIRE(isAtMost(d, upper));
    REQUIRE(isAtMost(
        upper, trial.table([&](StateId s, StateId t) { return lower[s][t] + Rational::powerOfTen(-9); })));
  }
}

TEST_CASE("moves too rare for doubles change neither the fixed point nor the width of the bounds") {
  const int exponent = GENERATE(-6, -13, -330);
  for (unsigned seed = 1; seed <= (exponent < -100 ? 6 : 40); ++seed) {
    const Trial trial(seed, 5, 2, 3, Rational::powerOfTen(exponent));
    INFO(trial.text);
    const Table d = trial.table(trial.solve(metric::Precision::Exact), metric::Bound::Lower);
    REQUIRE(d == applyF(trial, d));
    const metric::Distances bounds = trial.solve(metric::Precision::Bounds);
    const Table lower = trial.table(bounds, metric::Bound::Lower);
    REQUIRE(isAtMost(lower, d));
    REQUIRE(isAtMost(d, trial.table(bounds, metric::Bound::Upper)));
    REQUIRE(isAtMost(
        d, trial.table([&](StateId s, StateId t) { return lower[s][t] + Rational::powerOfTen(-9); })));
  }
}

TEST_CASE("one pair's distance is its entry in the table of all, and graph search finds every 1") {
  for (unsigned seed = 1; seed <= 40; ++seed) {
    const Trial trial(seed, 8, 2, 2);
    INFO(trial.text);
    const metric::Distances all = trial.solve(metric::Precision::Exact);
    Index ones = 0;
    for (const auto& [s, t] : all.game().pairs().pairs()) {
      if (all.bound(metric::Bound::Lower, s, t) == 1) ++ones;
      if (t != s + 1) continue;
      const metric::Distances one(trial.quotient, {{t, s}}, trial.discount, metric::Precision::Exact,
                                  evidence::kBoundChecker);
      REQUIRE(one.bound(metric::Bound::Lower, t, s) == all.bound(metric::Bound::Lower, s, t));
    }
    REQUIRE(all.countAtOne() == ones);
  }
}
