#include "core/logic/weak_distinguishing.hpp"

#include "core/lifting/check.hpp"
#include "core/logic/shortening.hpp"
#include "core/logic/weak_shortening.hpp"
#include "core/model/limits.hpp"

namespace pbisim::logic {

namespace {

// A test or a label, or its negation.
struct Literal {
  bool isTest;
  Index id;
  bool isNegated;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the comparison's 0 for a pointer.
  friend auto operator<=>(const Literal&, const Literal&) = default;
};

Literal labelBetween(const Plts& model, StateId own, StateId other) {
  for (const LabelId label : model.labels(own)) {
    if (!model.hasLabel(other, label)) return {false, label, false};
  }
  const std::vector<LabelId>& labels = model.labels(other);
  return {false,
          *std::find_if(labels.begin(), labels.end(), [&](LabelId id) { return !model.hasLabel(own, id); }),
          true};
}

// The tests that parted the states. A test rests only on those with smaller numbers.
class TestHistory {
 public:
  virtual ~TestHistory() = default;
  // Its distribution is over sets. Whatever mass is missing may go anywhere.
  virtual weak::BlockMove moveOf(Index test) const = 0;
  // True throughout a set of this test, and false in the state. Nothing if the state is in the set.
  virtual std::optional<Literal> excluding(Index test, Index set, StateId state) = 0;

  std::uint64_t work = 0;
};

// A set is a block. The test that has a part's number holds in that part and those before it, and fails in
// the later ones.
class SplitHistory : public TestHistory {
 public:
  SplitHistory(const Plts& model, const weak::SplitTree& tree) : model_(model), tree_(tree) {}

  weak::BlockMove moveOf(Index test) const override {
    const weak::Block& part = tree_.blocks()[test];
    const weak::Split& split = tree_.splits()[part.madeBy];
    weak::BlockMove move = split.move;
    if (split.test == weak::Split::Test::Best) move.blocks[0].probability = part.value.value_or(0);
    normalise(move.blocks);
    return move;
  }

  std::optional<Literal> excluding(Index /*test*/, Index set, StateId state) override {
    if (tree_.contains(set, state)) return std::nullopt;
    for (Index block = set;; ++work) {
      if (tree_.blocks()[block].madeBy == kNone) return labelBetween(model_, tree_.members(block)[0], state);
      const weak::Split& split = tree_.splits()[tree_.blocks()[block].madeBy];
      if (tree_.contains(split.block, state)) {
        return tree_.comesAfter(block, state) ? Literal{true, block, false} : Literal{true, block - 1, true};
      }
      block = split.block;
    }
  }

 private:
  const Plts& model_;
  const weak::SplitTree& tree_;
};

// A test is a drop. A set is a left state, and stands for the candidates that it had before the test.
class DropHistory : public TestHistory {
 public:
  DropHistory(const weak::Rules& rules, const weak::Similarity& similarity)
      : rules_(rules), similarity_(similarity) {}

  weak::BlockMove moveOf(Index test) const override {
    const MoveId move = similarity_.drops()[test].move;
    const DistributionView target = rules_.model().target(move);
    return {rules_.demandOf(rules_.model().action(move)), {target.begin(), target.end()}};
  }

  std::optional<Literal> excluding(Index test, Index set, StateId state) override {
    if (similarity_.related(set, state, test)) return std::nullopt;
    const Index drop = similarity_.droppedBy(set, state);
    return drop == weak::Similarity::kByLabels ? labelBetween(rules_.model(), set, state)
                                               : Literal{true, drop, false};
  }

 private:
  const weak::Rules& rules_;
  const weak::Similarity& similarity_;
};

class TestWriter {
 public:
  TestWriter(weak::Solver& solver, TestHistory& history, Formulas& formulas)
      : solver_(solver), history_(history), formulas_(formulas) {}

  // A sum over these sets that the `holding` states fit as they fit the sets, and the `failing` ones no
  // better.
  std::optional<FormulaId> write(DistributionView sets, const std::vector<StateId>& holding,
                                 const std::vector<StateId>& failing) {
    const Outline root = outline(kNone, sets, holding, failing);
    std::map<Index, std::pair<ActionId, Outline>> outlines;
    while (!demands_.empty()) {
      auto [test, demand] = std::move(*demands_.rbegin());
      demands_.erase(test);
      const weak::BlockMove move = history_.moveOf(test);
      outlines[test] = {move.demand,
                        outline(test, move.blocks, endsOf(move.demand, std::move(demand.holding)),
                                endsOf(move.demand, std::move(demand.failing)))};
      if (history_.work > kMaxWeakFormulaWork) return std::nullopt;
    }
    for (const auto& [test, own] : outlines) {
      const FormulaId after = sumOf(own.second);
      formulaOf_[test] = formulas_.modality(Op::Diamond, solver_.rules().nameOf(own.first), after,
                                            solver_.rules().variant());
    }
    return sumOf(root);
  }

 private:
  struct Demand {
    std::vector<StateId> holding, failing;
  };
  using Outline = std::vector<std::pair<Rational, std::vector<Literal>>>;

  std::vector<StateId> endsOf(ActionId demand, std::vector<StateId> states) {
    // The checker will solve each arena in rationals.
    constexpr std::uint64_t kCostOfChecking = 10;
    sortUnique(states);
    const weak::Arena arena = solver_.arenaFrom(demand, states);
    history_.work += arena.extent() * kCostOfChecking;
    return arena.ends();
  }

  Outline outline(Index test, DistributionView sets, const std::vector<StateId>& holding,
                  const std::vector<StateId>& failing) {
    Outline branches;
    for (const auto& [set, weight] : sets) {
      std::vector<Literal> literals;
      for (const StateId state : failing) {
        const std::optional<Literal> literal = history_.excluding(test, set, state);
        if (!literal) continue;
        literals.push_back(*literal);
        demand(*literal, state, false);
      }
      sortUnique(literals);
      for (const StateId state : holding) {
        if (history_.excluding(test, set, state)) continue;
        for (const Literal& literal : literals) demand(literal, state, true);
        history_.work += literals.size();
      }
      history_.work += holding.size() + failing.size();
      branches.emplace_back(weight, std::move(literals));
    }
    return branches;
  }

  void demand(const Literal& literal, StateId state, bool isTrue) {
    if (!literal.isTest) return;
    Demand& own = demands_[literal.id];
    (isTrue == literal.isNegated ? own.failing : own.holding).push_back(state);
  }

  FormulaId sumOf(const Outline& outline) {
    std::vector<Branch> branches{{1, Formulas::kTrue}};
    for (const auto& [weight, literals] : outline) {
      std::vector<FormulaId> parts;
      for (const Literal& literal : literals) {
        const FormulaId positive = literal.isTest
                                       ? formulaOf_.at(literal.id)
                                       : formulas_.label(solver_.rules().model().labelNames()[literal.id]);
        parts.push_back(literal.isNegated ? formulas_.negation(positive) : positive);
      }
      branches.push_back({weight, tidyConjunction(formulas_, std::move(parts))});
      branches[0].probability -= weight;
    }
    return tidySum(formulas_, branches);
  }

  weak::Solver& solver_;
  TestHistory& history_;
  Formulas& formulas_;
  std::map<Index, Demand> demands_;
  std::map<Index, FormulaId> formulaOf_;
};

// The oldest block in which the left distribution has more mass, with that mass. It takes the fewest tests to
// describe.
Distribution excessOf(DistributionView left, DistributionView right, const weak::SplitTree& tree) {
  for (Index block = 0; block < tree.blocks().size(); ++block) {
    const auto massOf = [&](DistributionView distribution) {
      Rational sum;
      for (const Mass& mass : distribution) {
        if (tree.contains(block, mass.state)) sum += mass.probability;
      }
      return sum;
    };
    if (const Rational mass = massOf(left); mass > massOf(right)) return {{block, mass}};
  }
  throw std::logic_error("no block tells the subjects apart");
}

// The part of the left distribution that has more mass than all that it is related to.
Distribution excessOf(DistributionView left, DistributionView right, const Relation& related) {
  Distribution excess;
  const Cut cut = std::get<Cut>(lifting::check(left, right, related));
  for (const StateId state : cut.states) excess.push_back({state, probabilityOf(left, state)});
  return excess;
}

std::optional<FormulaId> finished(std::optional<FormulaId> sum, const Plts& model, DistributionView left,
                                  DistributionView right, Formulas& formulas) {
  if (!sum) return std::nullopt;
  return shortenedWeakly(model, formulas, left.size() == 1 ? formulas[*sum].parts[0] : *sum, left, right);
}

}  // namespace

std::optional<FormulaId> distinguish(weak::Solver& solver, const weak::SplitTree& tree, DistributionView left,
                                     DistributionView right, Formulas& formulas) {
  const Plts& model = solver.rules().model();
  const Distribution excess = excessOf(left, right, tree);
  SplitHistory history(model, tree);
  return finished(TestWriter(solver, history, formulas).write(excess, supportOf(left), supportOf(right)),
                  model, left, right, formulas);
}

std::optional<FormulaId> distinguish(weak::Solver& solver, const weak::Similarity& similarity,
                                     DistributionView left, DistributionView right, Formulas& formulas) {
  const Distribution excess =
      excessOf(left, right, [&](StateId s, StateId t) { return similarity.related(s, t); });
  DropHistory history(solver.rules(), similarity);
  // A state passes the tests of its own moves whatever they leave out, so nothing need be demanded of the
  // left side.
  return finished(TestWriter(solver, history, formulas).write(excess, {}, supportOf(right)),
                  solver.rules().model(), left, right, formulas);
}

}  // namespace pbisim::logic
