#include <catch2/catch.hpp>
#include <numeric>

#include "core/evidence/formula_checker.hpp"
#include "core/language/formulas/formula_printer.hpp"
#include "core/linear/feasibility.hpp"
#include "core/logic/evaluator.hpp"
#include "core/questions/shared/reply.hpp"
#include "tests/core/support/formulas.hpp"
#include "tests/core/support/weak_definitions.hpp"

using namespace pbisim;

namespace {

// `variable` may stand in it, under no negation.
std::string randomWeakFormula(Random& random, int depth, const std::string& variable) {
  constexpr std::array kDiamonds{"<<a>>",   "<<b>>",     "<<>>",       "<<tau>>",
                                 "<mix a>", "<mix tau>", "<mix \"\">", "<a>"};
  const auto part = [&] { return "(" + randomWeakFormula(random, depth - 1, variable) + ")"; };
  const auto parts = [&](std::initializer_list<const char*> texts) {
    std::string text;
    for (const char* before : texts) text += before + part();
    return text;
  };
  const std::string diamond = kDiamonds.at(random.below(kDiamonds.size()));
  if (depth == 0)
    return std::array<std::string, 4>{"\"p\"", "<a>true", "!<b>true", variable}.at(random.below(4));
  switch (random.below(9)) {
    case 0:
      return "!(" + randomWeakFormula(random, depth - 1, "true") + ")";
    case 1:
      return parts({"", random.oneIn(2) ? " & " : " | "});
    case 2:
      return parts({random.oneIn(2) ? "[[a]]" : "[[]]"});
    case 3: {
      const std::string name = "X" + std::to_string(depth);
      const std::string binder = random.oneIn(2) ? "mu " : "nu ";
      const std::string base = part();
      return binder + name + ". " + base + " | " + diamond + "_1/2 (" +
             randomWeakFormula(random, depth - 1, name) + ")";
    }
    case 4:
      return diamond + parts({"{1/3 ", " + 2/3 "}) + "}";
    case 5:
      return diamond + parts({"{1/4 ", " + 1/4 ", " + 1/2 "}) + "}";
    case 6:
      return diamond + parts({"({1/2 ", " + 1/2 true} | {1 "}) + "})";
    default:
      return diamond + part();
  }
}

bool isInside(const std::vector<weak::Point>& corners, const weak::Point& point) {
  Matrix rows(point.size());
  for (std::size_t group = 0; group < point.size(); ++group) {
    for (const weak::Point& corner : corners) rows[group].push_back(corner[group]);
    rows[group].push_back(point[group]);
  }
  return isFeasible(rows);
}

}  // namespace

TEST_CASE("the exact simplex proves its verdict from GLPK's basis, and from any other start") {
  ProgressReporter reporter(nullptr, "");
  Index solved = 0;
  for (unsigned seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Index columns = 1 + random.below(7);
    Matrix rows(1 + random.below(4));
    // A difference that doubles cannot see.
    const auto number = [&] {
      const Rational whole = static_cast<int>(random.below(5)) - 2;
      return random.oneIn(10) ? whole + Rational::powerOfTen(-30) : whole;
    };
    linear::LinearProgram program{std::vector<linear::SparseVector>(columns),
                                  std::vector<double>(columns, 1)};
    linear::Basis arbitrary;
    for (Index row = 0; row < rows.size(); ++row) {
      for (Index column = 0; column <= columns; ++column) rows[row].push_back(number());
      for (Index column = 0; column < columns; ++column)
        program.columns[column].push_back({row, rows[row][column]});
      program.constants.push_back(rows[row].back());
      arbitrary.variables.push_back(random.below(columns + countOf(rows)));
    }
    for (linear::SparseVector& column : program.columns) linear::tidy(column);

    for (const linear::Basis& start : {linear::basisByGlpk(program), linear::Basis(), arbitrary}) {
      const auto outcome = linear::solveFrom(program, start, reporter);
      REQUIRE(std::holds_alternative<linear::Solution>(outcome) == isFeasible(rows));
      if (const auto* ray = std::get_if<linear::FarkasRay>(&outcome)) {
        for (const linear::SparseVector& column : program.columns) REQUIRE(linear::dot(column, ray->y) >= 0);
        REQUIRE(std::inner_product(ray->y.begin(), ray->y.end(), program.constants.begin(), Rational()) < 0);
        continue;
      }
      const std::vector<Rational>& x = std::get<linear::Solution>(outcome).x;
      REQUIRE(*std::min_element(x.begin(), x.end()) >= 0);
      for (const std::vector<Rational>& row : rows)
        REQUIRE(std::inner_product(x.begin(), x.end(), row.begin(), Rational()) == row.back());
      ++solved;
    }
  }
  CHECK(solved > 100);
}

TEST_CASE("formulas with combined and weak modalities mean what the definition says, and read back") {
  for (unsigned seed = 0; seed < 120; ++seed) {
    Random random(seed);
    const std::string text = randomWeakDocument(random, 3 + random.below(3));
    const std::string formula = randomWeakFormula(random, 3, "true");
    CAPTURE(text, formula);
    const auto document = documentOf(text);
    const Plts& model = *document->model;
    const logic::FormulaId root = formulaOf(*document, formula);
    const logic::FormulaId again =
        formulaOf(*document, language::printFormula(document->formulas, root, 100'000).value());
    const logic::Formulas& formulas = document->formulas;
    logic::Evaluator evaluator(model, formulas, document->equations);
    const unsigned expected = weakStatesByDefinition(model, formulas, root);
    for (const StateId state : allStatesOf(model)) {
      REQUIRE(evaluator.statesOf(root)[state] == (((expected >> state) & 1U) != 0));
      REQUIRE(evaluator.statesOf(again)[state] == evaluator.statesOf(root)[state]);
    }
    const evidence::Claims claims = [&](logic::FormulaId id, StateId state) {
      return evaluator.wasTrue(id, state);
    };
    REQUIRE(evidence::verifyMeaning(model, formulas, {}, root, claims, questions::proverOn(model, nullptr)) ==
            evidence::FixedPointCheck::Complete);
  }
}

TEST_CASE("a hull holds exactly the distributions with which its state can answer") {
  Index polygons = 0;
  for (unsigned seed = 0; seed < 100; ++seed) {
    Random random(seed);
    std::string text = "state 0\nstate 1\nstate 2\nstate 3\nstate 4\n";
    for (int move = 0; move < 6; ++move) {
      const StateId source = move < 3 ? 0 : random.below(5);
      const char* action = move == 0 || random.oneIn(2) ? "a" : "tau";
      text += transitionLine(source, action, random.distribution(5, 3));
    }
    CAPTURE(text);
    const auto document = documentOf(text);
    const Plts& model = *document->model;
    const Variant variant = seed % 2 == 0 ? Variant::Combined : Variant::Weak;
    questions::WeakSearch search(model, variant, nullptr);
    const Relation fits = [](StateId state, Index group) { return state % 3 == group; };
    const weak::Goal goal{
        search.rules().demandOf("a"), {{0, Rational(1, 3)}, {1, Rational(1, 3)}, {2, Rational(1, 3)}}, fits};
    const questions::Reply reply =
        questions::replyTo(search, goal, questions::Targets::Branches, 0, "a").value();
    REQUIRE(reply.holds() == meetsByDefinition(model, variant, 0, "a", goal.weights, fits));
    const std::vector<weak::Point>& corners = reply.hull.value().corners;
    polygons += corners.size() > 2 ? 1 : 0;
    std::vector<weak::Point> points = corners;
    for (int round = 0; round < 3; ++round) {
      const Distribution masses = random.distribution(3, 5);
      points.push_back({probabilityOf(masses, 0), probabilityOf(masses, 1), probabilityOf(masses, 2)});
    }
    for (const weak::Point& point : points) {
      const Distribution weights{{0, point[0]}, {1, point[1]}, {2, point[2]}};
      REQUIRE(isInside(corners, point) == meetsByDefinition(model, variant, 0, "a", weights, fits));
    }
  }
  CHECK(polygons > 20);
}
