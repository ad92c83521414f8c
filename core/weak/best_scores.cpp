#include "core/weak/best_scores.hpp"

#include "core/linear/exact_solution.hpp"
#include "core/linear/sparse_factors.hpp"
#include "core/model/limits.hpp"

namespace pbisim::weak {

namespace {

class PolicyIteration {
 public:
  PolicyIteration(const Arena& arena, BestScores& best, ProgressReporter& reporter)
      : arena_(arena),
        policy_(best.policy),
        values_(best.values),
        reporter_(reporter),
        rowOf_(arena.size(), kNone) {}

  // The open nodes start with the policy's steps, and with their scores where they stop. The others are
  // final.
  void solve(const std::vector<char>& isOpen) {
    linear::Digraph graph;
    for (Index node = 0; node < arena_.size(); ++node) {
      for (Index step = arena_.firstStep(node); isOpen[node] != 0 && step < arena_.firstStep(node + 1);
           ++step) {
        if (policy_.isSafe[step] == 0) continue;
        for (const Index target : arena_.successors(step)) graph.addEdge(target);
      }
      graph.endNode();
    }
    const linear::Components components = linear::componentsOf(graph);
    for (Index id = 0; id < components.members.size(); ++id) {
      const std::span<const Index> nodes = components.members[id];
      if (isOpen[nodes[0]] == 0) continue;
      do {
        evaluate(nodes);
      } while (improve(nodes) && nodes.size() > 1);
    }
  }

 private:
  // The value of taking a step until it leaves its node.
  Rational valueOf(Index step) const {
    Rational sum;
    Rational leaves = 1;
    arena_.forSuccessors(step, [&](Index target, const Rational& probability) {
      if (target == arena_.source(step)) {
        leaves -= probability;
      } else if (!values_[target].isZero()) {
        sum += probability * values_[target];
      }
    });
    return leaves == 1 ? sum : sum / leaves;
  }

  bool improve(std::span<const Index> nodes) {
    bool hasChanged = false;
    for (const Index node : nodes) {
      for (Index step = arena_.firstStep(node); step < arena_.firstStep(node + 1); ++step) {
        if (policy_.isSafe[step] == 0) continue;
        Rational value = valueOf(step);
        if (value <= values_[node]) continue;
        values_[node] = std::move(value);
        policy_.stepOf[node] = step;
        hasChanged = true;
      }
    }
    reporter_.tick(nodes.size());
    return hasChanged;
  }

  void evaluate(std::span<const Index> nodes) {
    std::vector<Index> moving;
    for (const Index node : nodes) {
      if (policy_.stepOf[node] != kNone) moving.push_back(node);
    }
    if (moving.size() == 1) values_[moving[0]] = valueOf(policy_.stepOf[moving[0]]);
    if (moving.size() <= 1) return;

    for (Index row = 0; row < moving.size(); ++row) rowOf_[moving[row]] = row;
    linear::LinearSystem<Rational> system;
    for (const Index node : moving) {
      Rational leaves = 1;
      Rational constant;
      arena_.forSuccessors(policy_.stepOf[node], [&](Index target, const Rational& probability) {
        if (target == node) {
          leaves -= probability;
        } else if (rowOf_[target] != kNone) {
          system.addTerm(rowOf_[target], probability);
        } else {
          constant += probability * values_[target];
        }
      });
      system.endRow(std::move(leaves), std::move(constant));
    }
    linear::Budget budget{kMaxExactOperations, kMaxExactBits};
    const std::optional<linear::ScaledFractions> solution = linear::solveExactly(system, budget, reporter_);
    if (!solution) {
      throw Refusal("the exact probabilities in a silent loop of " + counted(moving.size(), "state") +
                    " are too long to work out; hide fewer actions, or try a smaller model");
    }
    for (Index row = 0; row < moving.size(); ++row) {
      values_[moving[row]] = solution->fraction(row);
      rowOf_[moving[row]] = kNone;
    }
  }

  const Arena& arena_;
  Policy& policy_;
  std::vector<Rational>& values_;
  ProgressReporter& reporter_;
  std::vector<Index> rowOf_;
};

// The order of a Policy, for steps that have changed.
std::vector<Index> stoppingOrder(const Arena& arena, const Policy& policy) {
  std::vector<Index> awaited = policy.stepOf;
  std::vector<Index> order;
  for (const Index node : policy.order) {
    if (policy.stepOf[node] == kNone) order.push_back(node);
  }
  for (std::size_t next = 0; next < order.size(); ++next) {
    for (const Index step : arena.stepsInto(order[next])) {
      const Index source = arena.source(step);
      if (policy.isLost(source) || awaited[source] != step) continue;
      awaited[source] = kNone;
      order.push_back(source);
    }
  }
  return order;
}

}  // namespace

BestScores bestScores(const Arena& arena, const Score& score, ProgressReporter& reporter) {
  BestScores best{{}, std::vector<Rational>(arena.size())};
  std::vector<Index> stops;
  std::vector<Index> tops;
  for (Index node = 0; node < arena.size(); ++node) {
    std::optional<Rational> own = arena.node(node).mayStop() ? score(arena.node(node).state) : std::nullopt;
    if (!own) continue;
    stops.push_back(node);
    if (*own == 1) tops.push_back(node);
    best.values[node] = std::move(*own);
  }
  reporter.tick(arena.extent());
  best.policy = almostSurely(arena, stops);
  if (tops.size() == stops.size()) {
    for (const Index node : best.policy.order) best.values[node] = 1;
    return best;
  }

  std::vector<char> isOpen(arena.size());
  for (const Index node : best.policy.order) isOpen[node] = 1;
  const Policy sure = almostSurely(arena, tops);
  for (const Index node : sure.order) {
    best.values[node] = 1;
    best.policy.stepOf[node] = sure.stepOf[node];
    isOpen[node] = 0;
  }
  PolicyIteration(arena, best, reporter).solve(isOpen);
  best.policy.order = stoppingOrder(arena, best.policy);
  return best;
}

Valuation valuationOf(const Arena& arena, const BestScores& best) {
  Valuation valuation;
  valuation.reserve(arena.size());
  for (const Index node : best.policy.order) {
    const Index step = best.policy.stepOf[node];
    valuation.push_back(
        {arena.node(node), kNone, step == kNone ? kNone : arena.move(step), best.values[node]});
  }
  for (Index node = 0; node < arena.size(); ++node) {
    if (best.policy.isLost(node)) valuation.push_back({arena.node(node), best.policy.lostIn[node]});
  }
  return valuation;
}

Flow flowOf(const Arena& arena, const Policy& policy, Index start) {
  std::vector<Index> nodes{start};
  std::vector<Index> rowOf(arena.size(), kNone);
  rowOf[start] = 0;
  std::vector<linear::SparseVector> columns;
  for (Index row = 0; row < nodes.size(); ++row) {
    linear::SparseVector& column = columns.emplace_back(linear::SparseVector{{row, 1}});
    const Index step = policy.stepOf[nodes[row]];
    if (step == kNone) continue;
    arena.forSuccessors(step, [&](Index target, const Rational& probability) {
      if (rowOf[target] == kNone) {
        rowOf[target] = countOf(nodes);
        nodes.push_back(target);
      }
      column.push_back({rowOf[target], -probability});
    });
    linear::tidy(column);
  }
  std::vector<const linear::SparseVector*> matrix;
  matrix.reserve(columns.size());
  for (const linear::SparseVector& column : columns) matrix.push_back(&column);
  std::vector<Rational> inflow(nodes.size());
  inflow[0] = 1;
  const std::vector<Rational> visits = linear::SparseFactors::of(matrix).value().solve(std::move(inflow));

  Flow flow{arena.node(start).state};
  for (Index row = 0; row < nodes.size(); ++row) {
    const Index step = policy.stepOf[nodes[row]];
    if (step == kNone) {
      flow.stops.push_back({arena.node(nodes[row]), kNone, visits[row]});
    } else {
      flow.uses.push_back({arena.node(nodes[row]), arena.move(step), visits[row]});
    }
  }
  return flow;
}

}  // namespace pbisim::weak
