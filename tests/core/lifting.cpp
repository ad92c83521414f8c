#include <catch2/catch.hpp>

#include "core/evidence/lifting_checker.hpp"
#include "core/lifting/by_classes.hpp"
#include "core/lifting/check.hpp"
#include "core/transport/glpk_basis.hpp"
#include "tests/core/support/definitions.hpp"
#include "tests/core/support/random_models.hpp"

using namespace pbisim;

namespace {

constexpr Index kStates = 7;

// Points on a line, with distances capped at 1. Several states share a point, so the kernel is not equality.
Metric randomMetric(Random& random) {
  std::vector<Rational> points;
  points.reserve(kStates);
  const Index spread = 2 + random.below(6);
  for (Index state = 0; state < kStates; ++state) points.emplace_back(random.below(spread), 5);
  return [points](StateId s, StateId t) {
    return std::min<Rational>(std::max(points[s] - points[t], points[t] - points[s]), 1);
  };
}

double glpkCost(DistributionView left, DistributionView right, const Metric& costs) {
  const transport::TransportProblem<Rational> exact = transport::transportProblem(left, right, costs);
  transport::TransportProblem<double> problem;
  for (const Rational& value : exact.supply) problem.supply.push_back(value.toDouble());
  for (const Rational& value : exact.demand) problem.demand.push_back(value.toDouble());
  for (const Rational& value : exact.costs) problem.costs.push_back(value.toDouble());
  const std::optional<transport::GlpkSolution> solution = transport::solveWithGlpk(problem);
  return solution ? solution->objective : -1;
}

}  // namespace

TEST_CASE("the maximum flow is what GLPK can move along the relation, and Check is the definition") {
  int holding = 0;
  for (unsigned seed = 0; seed < 600; ++seed) {
    INFO("seed " << seed);
    Random random(seed);
    const Distribution left = random.distribution(kStates, 7);
    const Distribution right = random.distribution(kStates, 7);
    PairSet pairs;
    for (Index count = 10 + random.below(70); count > 0; --count)
      pairs.insert({random.below(kStates), random.below(kStates)});
    const Relation related = pairs.asRelation();

    const std::vector<lifting::Edge> edges = lifting::edgesOf(left, right, related);
    lifting::MaxFlow flow;
    const bool lifts = flow.solve({left, right, edges});
    holding += lifts ? 1 : 0;
    REQUIRE(lifts == liftsByDefinition(left, right, related));
    REQUIRE(lifts == lifting::QuickCheck()(left, right, related));
    REQUIRE_NOTHROW(evidence::verifyLifting(left, right, related, flow.result()));
    const double stranded =
        glpkCost(left, right, [&](StateId s, StateId t) { return related(s, t) ? 0 : 1; });
    REQUIRE(flow.value().toDouble() == Approx(1 - stranded).margin(1e-9));
  }
  CHECK((holding > 100 && holding < 500));
}

TEST_CASE("lifting by classes gives the same verdict, with evidence on the states") {
  for (unsigned seed = 0; seed < 300; ++seed) {
    INFO("seed " << seed);
    Random random(seed);
    const Distribution left = random.distribution(kStates, 4);
    const Distribution right = random.distribution(kStates, 4);
    const lifting::ClassOf classOf = [&](StateId state) { return state % (1 + seed % 3); };
    for (const Relation& onClasses : {Relation(), Relation(std::less_equal<>())}) {
      const Relation related = [&](StateId s, StateId t) {
        return onClasses ? classOf(s) <= classOf(t) : classOf(s) == classOf(t);
      };
      const Lifting lifting = lifting::checkByClasses(left, right, classOf, onClasses);
      REQUIRE(holds(lifting) == liftsByDefinition(left, right, related));
      REQUIRE_NOTHROW(evidence::verifyLifting(left, right, related, lifting));
    }
  }
}

TEST_CASE("the Kantorovich distance is 0 exactly on the lifting of the metric's kernel") {
  int zeros = 0;
  for (unsigned seed = 0; seed < 500; ++seed) {
    INFO("seed " << seed);
    Random random(seed);
    const Distribution left = random.distribution(kStates, 1 + seed % 8);
    const Distribution right = random.distribution(kStates, 1 + seed % 8);
    const Metric metric = randomMetric(random);
    const transport::Kantorovich result = transport::kantorovich(left, right, metric);
    REQUIRE(result.fromGlpk);
    REQUIRE_NOTHROW(evidence::verifyKantorovich(left, right, metric, result));
    REQUIRE(result.value.isZero() ==
            liftsByDefinition(left, right, [&](StateId s, StateId t) { return metric(s, t).isZero(); }));
    zeros += result.value.isZero() ? 1 : 0;

    const transport::TransportProblem<Rational> problem = transport::transportProblem(left, right, metric);
    transport::TransportSimplex<Rational> simplex(problem);
    simplex.startAtCorner();
    simplex.optimise();
    REQUIRE(simplex.cost() == result.value);
  }
  CHECK(zeros > 20);
}

TEST_CASE("differences that doubles cannot see are settled by exact pivots") {
  const Rational tiny = Rational::powerOfTen(-30);
  Index repairs = 0;
  for (unsigned seed = 0; seed < 150; ++seed) {
    INFO("seed " << seed);
    Random random(seed);
    Distribution left;
    Distribution right;
    for (StateId state = 0; state < 3; ++state) {
      left.push_back({state, Rational(1, 3) + tiny * (static_cast<int>((state + seed) % 3) - 1)});
      right.push_back({state + 3, Rational(1, 3)});
    }
    std::vector<Rational> extra;
    extra.reserve(36);
    for (Index cell = 0; cell < 36; ++cell)
      extra.push_back(Rational(random.below(2), 4) + tiny * static_cast<int>(random.below(9)));
    const Metric metric = [&](StateId s, StateId t) {
      return s == t ? 0 : Rational(1, 2) + extra[6 * std::min(s, t) + std::max(s, t)];
    };
    const transport::Kantorovich result = transport::kantorovich(left, right, metric);
    REQUIRE_NOTHROW(evidence::verifyKantorovich(left, right, metric, result));
    repairs += result.repairs;
  }
  CHECK(repairs > 0);
}

TEST_CASE("the checkers refuse a corrupted weight function, cut, plan or potential") {
  const Rational half(1, 2);
  const Distribution left{{0, half}, {1, half}};
  const Distribution right{{2, half}, {3, half}};
  const Relation related = [](StateId s, StateId t) { return s == 0 || t == 2; };
  CHECK_NOTHROW(evidence::verifyLifting(left, right, related, Coupling{{0, 3, half}, {1, 2, half}}));
  for (const Lifting& wrong :
       std::vector<Lifting>{Coupling{{0, 2, half}, {1, 3, half}}, Coupling{{0, 3, half}},
                            Coupling{{0, 2, half}, {1, 2, half}}, Coupling{{0, 2, half}, {0, 3, half}},
                            Coupling{{0, 3, 1}, {0, 3, -half}, {1, 2, half}}, Cut{{1}}, Cut{{1, 1}}, Cut{}}) {
    CHECK_THROWS_AS(evidence::verifyLifting(left, right, related, wrong), BadEvidence);
  }

  const Metric metric = [](StateId s, StateId t) { return Rational(s > t ? s - t : t - s, 4); };
  const transport::Kantorovich sound = transport::kantorovich(left, right, metric);
  CHECK(sound.value == half);
  for (const auto& corrupt : std::vector<std::function<void(transport::Kantorovich&)>>{
           [](transport::Kantorovich& result) { result.value = Rational(1, 3); },
           [](transport::Kantorovich& result) { result.coupling.pop_back(); },
           [](transport::Kantorovich& result) { result.potentials.pop_back(); },
           [&](transport::Kantorovich& result) { result.potentials[0].x = half; },
           [](transport::Kantorovich& result) {
             std::swap(result.potentials[2].x, result.potentials[3].x);
           }}) {
    transport::Kantorovich result = sound;
    corrupt(result);
    CHECK_THROWS_AS(evidence::verifyKantorovich(left, right, metric, result), BadEvidence);
  }
}
