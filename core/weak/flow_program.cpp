#include "core/weak/flow_program.hpp"

#include "core/linear/feasibility.hpp"
#include "core/model/limits.hpp"

namespace pbisim::weak {

namespace {

// Adding a constant to all prices, or scaling them, changes no comparison, since all the mass stops.
Prices pricesOf(std::span<const Rational> duals) {
  const auto [least, most] = std::minmax_element(duals.begin(), duals.end());
  Prices prices{{}, true};
  for (const Rational& dual : duals) prices.ofTarget.push_back((*most - dual) / (*most - *least));
  return prices;
}

}  // namespace

std::variant<Flow, Prices> solveFlowProgram(const Arena& arena, const Policy& confined, const Goal& goal,
                                            Index start, ProgressReporter& reporter) {
  const std::vector<Index> nodes = safelyReachable(arena, confined, start);
  std::vector<Index> rowOf(arena.size());
  for (Index row = 0; row < nodes.size(); ++row) rowOf[nodes[row]] = row;

  // What each column stands for: a step, or a stop for the target at a place.
  struct Variable {
    Index node;
    Index step;
    Index place;
  };
  std::vector<Variable> variables;
  linear::LinearProgram program{.constants = std::vector<Rational>(nodes.size())};
  program.constants[0] = 1;
  for (const Mass& weight : goal.weights) program.constants.push_back(weight.probability);
  std::size_t entries = 0;
  const auto add = [&](Variable variable, linear::SparseVector column) {
    linear::tidy(column);
    entries += column.size();
    if (entries > kMaxProgramEntries) {
      throw Refusal("an answer to one move can pass through " + counted(nodes.size(), "state") +
                    ", and its linear program has more than the limit of " + withCommas(kMaxProgramEntries) +
                    " entries; hide fewer actions, or try a smaller model");
    }
    variables.push_back(variable);
    program.costs.push_back(variable.step == kNone ? 0 : 1);
    program.columns.push_back(std::move(column));
  };
  for (const Index node : nodes) {
    for (Index place = 0; arena.node(node).mayStop() && place < goal.weights.size(); ++place) {
      if (goal.fits(arena.node(node).state, goal.weights[place].state))
        add({node, kNone, place}, {{rowOf[node], 1}, {countOf(nodes) + place, 1}});
    }
    for (Index step = arena.firstStep(node); step < arena.firstStep(node + 1); ++step) {
      if (confined.isSafe[step] == 0) continue;
      linear::SparseVector column{{rowOf[node], 1}};
      arena.forSuccessors(step, [&](Index target, const Rational& mass) {
        column.push_back({rowOf[target], -mass});
      });
      add({node, step, kNone}, std::move(column));
    }
  }
  constexpr std::size_t kWorkPerEntry = 20;
  reporter.tick(entries * kWorkPerEntry);

  const auto outcome = linear::solveFrom(program, linear::basisByGlpk(program), reporter);
  if (const auto* ray = std::get_if<linear::FarkasRay>(&outcome))
    return pricesOf({ray->y.data() + nodes.size(), goal.weights.size()});
  Flow flow{arena.node(start).state};
  for (Index column = 0; column < variables.size(); ++column) {
    const Rational& amount = std::get<linear::Solution>(outcome).x[column];
    if (amount.isZero()) continue;
    const auto [node, step, place] = variables[column];
    if (step == kNone) {
      flow.stops.push_back({arena.node(node), place, amount});
    } else {
      flow.uses.push_back({arena.node(node), arena.move(step), amount});
    }
  }
  return flow;
}

std::variant<Flow, Prices> flowOrPrices(const Arena& arena, const Goal& goal, ProgressReporter& reporter) {
  Prices ones = priceOfAll(goal, true);
  const Policy confined = almostSurely(arena, stopsWhere(arena, [score = ones.score(goal)](StateId state) {
                                         return score(state).has_value();
                                       }));
  if (confined.isLost(0)) return ones;
  return solveFlowProgram(arena, confined, goal, 0, reporter);
}

}  // namespace pbisim::weak
