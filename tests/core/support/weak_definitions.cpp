#include "tests/core/support/weak_definitions.hpp"

#include "tests/core/support/definitions.hpp"

namespace pbisim {

namespace {

bool isQuiet(const std::string& action) { return action.empty() || action == "tau"; }

// Rows for each state before the action, each state after it, and each target. One column is added at a time.
class FlowRows {
 public:
  FlowRows(const Plts& model, Variant variant, StateId start, const std::string& action, std::size_t targets)
      : states_(model.stateCount()), rows_(std::size_t{2} * states_ + targets) {
    const bool isWeak = takesSilentSteps(variant);
    const bool isSilent = isWeak && isQuiet(action);
    entry = isSilent ? states_ + start : start;
    for (StateId state = 0; state < states_; ++state) {
      if (model.labels(state) != model.labels(start)) continue;
      for (const MoveId move : model.moves(state)) {
        const std::string& name = model.actionNames()[model.action(move)];
        if (isWeak && isQuiet(name)) {
          addStep(state, 0, model.target(move));
          addStep(states_ + state, states_, model.target(move));
        } else if (name == action) {
          addStep(state, states_, model.target(move));
        }
      }
    }
  }

  void add(const std::vector<std::pair<Index, Rational>>& column) {
    for (std::vector<Rational>& row : rows_) row.emplace_back();
    for (const auto& [row, value] : column) rows_[row].back() += value;
  }
  Index after(StateId state) const { return states_ + state; }
  Index target(Index place) const { return 2 * states_ + place; }
  const Matrix& rows() const { return rows_; }

  Index entry;

 private:
  void addStep(Index from, Index copy, DistributionView target) {
    std::vector<std::pair<Index, Rational>> column{{from, 1}};
    for (const Mass& mass : target) column.emplace_back(copy + mass.state, -mass.probability);
    add(column);
  }

  Index states_;
  Matrix rows_;
};

// Any amount may enter, so long as one unit stops in the set.
bool canEndInByDefinition(const Plts& model, StateId start, const std::string& action, unsigned set) {
  FlowRows flow(model, Variant::Weak, start, action, 1);
  for (StateId state = 0; state < model.stateCount(); ++state)
    flow.add({{flow.after(state), 1}, {flow.target(0), static_cast<int>((set >> state) & 1U)}});
  flow.add({{flow.entry, -1}});
  flow.add({{flow.target(0), 1}});
  return isFeasible(flow.rows());
}

bool modalityByDefinition(const Plts& model, const logic::Formulas& formulas, logic::FormulaId id,
                          StateId state, logic::FormulaId sum, const std::vector<unsigned>& sets) {
  const logic::Formula& formula = formulas[id];
  const Relation fits = [&](StateId end, Index branch) { return ((sets[branch] >> end) & 1U) != 0; };
  if (isStrong(formula.variant)) {
    const std::span<const MoveId> moves = model.moves(state, model.actionNames().find(formulas.nameOf(id)));
    const auto lifts = [&](MoveId move) {
      return liftsByDefinition(model.target(move), formulas[sum].weights, fits);
    };
    return std::any_of(moves.begin(), moves.end(), lifts);
  }
  if (formula.op == logic::Op::Box) return !canEndInByDefinition(model, state, formulas.nameOf(id), ~sets[0]);
  return meetsByDefinition(model, formula.variant, state, formulas.nameOf(id), formulas[sum].weights, fits);
}

struct RandomMove {
  std::string action;
  Distribution target;
};

Distribution blend(const Distribution& left, const Distribution& right) {
  Distribution masses;
  for (const Mass& mass : left) masses.push_back({mass.state, mass.probability / 3});
  for (const Mass& mass : right) masses.push_back({mass.state, mass.probability * Rational(2, 3)});
  normalise(masses);
  return masses;
}

// The move, followed in one of its successors by a silent move of that successor.
Distribution prolonged(const Distribution& target, const std::vector<std::vector<RandomMove>>& moves) {
  Distribution masses = target;
  for (const RandomMove& next : moves[target[0].state]) {
    if (!isQuiet(next.action)) continue;
    masses.erase(masses.begin());
    for (const Mass& mass : next.target)
      masses.push_back({mass.state, mass.probability * target[0].probability});
    break;
  }
  normalise(masses);
  return masses;
}

}  // namespace

// Phase 1 of the simplex method with Bland's rule. The artificial variables are not stored, since none comes
// back.
bool isFeasible(Matrix rows) {
  const std::size_t columns = rows[0].size() - 1;
  std::vector<std::size_t> basis;
  std::vector<Rational> total(columns + 1);
  for (std::vector<Rational>& row : rows) {
    const bool isNegative = row.back() < 0;
    for (std::size_t column = 0; column <= columns; ++column) {
      if (isNegative) row[column] = -row[column];
      if (!row[column].isZero()) total[column] += row[column];
    }
    basis.push_back(columns + basis.size());
  }
  rows.push_back(std::move(total));
  while (!rows.back().back().isZero()) {
    std::size_t entering = 0;
    while (entering < columns && rows.back()[entering].sign() <= 0) ++entering;
    if (entering == columns) return false;
    const auto ratio = [&](std::size_t row) {
      return std::pair(rows[row].back() / rows[row][entering], basis[row]);
    };
    std::size_t leaving = basis.size();
    for (std::size_t row = 0; row < basis.size(); ++row) {
      if (rows[row][entering].sign() > 0 && (leaving == basis.size() || ratio(row) < ratio(leaving)))
        leaving = row;
    }
    for (std::size_t row = 0; row < rows.size(); ++row) {
      if (row == leaving || rows[row][entering].isZero()) continue;
      const Rational factor = rows[row][entering] / rows[leaving][entering];
      for (std::size_t column = 0; column <= columns; ++column) {
        if (!rows[leaving][column].isZero()) rows[row][column] -= factor * rows[leaving][column];
      }
    }
    basis[leaving] = entering;
  }
  return true;
}

bool meetsByDefinition(const Plts& model, Variant variant, StateId state, const std::string& action,
                       DistributionView weights, const Relation& fits) {
  FlowRows flow(model, variant, state, action, weights.size());
  std::vector<std::pair<Index, Rational>> constants{{flow.entry, 1}};
  for (Index place = 0; place < weights.size(); ++place) {
    constants.emplace_back(flow.target(place), weights[place].probability);
    for (StateId end = 0; end < model.stateCount(); ++end) {
      if (fits(end, weights[place].state)) flow.add({{flow.after(end), 1}, {flow.target(place), 1}});
    }
  }
  flow.add(constants);
  return isFeasible(flow.rows());
}

bool answersByDefinition(const Plts& model, RelationKind kind, Variant variant, const Relation& related,
                         Pair pair) {
  if (model.labels(pair.first) != model.labels(pair.second)) return false;
  for (const Side side : attackingSides(kind)) {
    const Relation fits = [&](StateId end, StateId successor) {
      return side == Side::Left ? related(successor, end) : related(end, successor);
    };
    for (const MoveId move : model.moves(stateOn(side, pair))) {
      if (!meetsByDefinition(model, variant, stateOn(opposite(side), pair),
                             model.actionNames()[model.action(move)], model.target(move), fits))
        return false;
    }
  }
  return true;
}

PairSet greatestByDefinition(const Plts& model, RelationKind kind, Variant variant) {
  PairSet pairs;
  for (const StateId s : allStatesOf(model)) {
    for (const StateId t : allStatesOf(model)) pairs.insert({s, t});
  }
  while (true) {
    PairSet kept;
    for (const Pair& pair : pairs.pairs()) {
      if (pair.first == pair.second || answersByDefinition(model, kind, variant, pairs.asRelation(), pair))
        kept.insert(pair);
    }
    if (kept.size() == pairs.size()) return kept;
    pairs = std::move(kept);
  }
}

unsigned weakStatesByDefinition(const Plts& model, const logic::Formulas& formulas, logic::FormulaId formula,
                                std::vector<unsigned> variables) {
  const logic::Formula& whole = formulas[formula];
  const unsigned all = (1U << model.stateCount()) - 1;
  variables.resize(formulas.variableCount());
  const auto setsOf = [&](logic::FormulaId id) {
    std::vector<unsigned> sets;
    for (const logic::FormulaId part : formulas[id].parts)
      sets.push_back(weakStatesByDefinition(model, formulas, part, variables));
    return sets;
  };
  if (whole.op == logic::Op::Variable) return variables[whole.name];
  if (whole.op == logic::Op::Not) return all & ~setsOf(formula)[0];
  if (whole.isFixedPoint()) {
    unsigned& value = variables[whole.name] = whole.op == logic::Op::Nu ? all : 0;
    for (unsigned before = ~value; before != value;) before = std::exchange(value, setsOf(formula)[0]);
    return value;
  }
  const bool isConjunction = whole.op == logic::Op::And || whole.op == logic::Op::True;
  unsigned states = isConjunction ? all : 0;
  if (whole.op == logic::Op::Label) {
    for (const StateId state : allStatesOf(model))
      states |= model.hasLabel(state, model.labelNames().find(formulas.nameOf(formula))) ? 1U << state : 0;
  } else if (whole.isModality()) {
    for (const logic::FormulaId sum : formulas.sumsOf(whole.parts[0])) {
      const std::vector<unsigned> sets = setsOf(sum);
      for (const StateId state : allStatesOf(model))
        states |= modalityByDefinition(model, formulas, formula, state, sum, sets) ? 1U << state : 0;
    }
  } else {
    for (const unsigned set : setsOf(formula)) states = isConjunction ? states & set : states | set;
  }
  return states;
}

std::string randomWeakDocument(Random& random, Index states, Index support) {
  constexpr std::array kActions{"a", "a", "b", "tau", "tau", "tau", ""};
  const auto anyMove = [&] {
    return RandomMove{kActions.at(random.below(kActions.size())), random.distribution(states, support)};
  };
  const bool hasLabels = random.oneIn(3);
  std::vector<std::vector<RandomMove>> moves(states);
  std::vector<bool> isLabelled(states);
  std::string text;
  for (StateId state = 0; state < states; ++state) {
    std::vector<RandomMove>& own = moves[state];
    const StateId original = state < 2 || random.oneIn(3) ? state : random.below(state);
    isLabelled[state] =
        original == state || random.oneIn(8) ? hasLabels && random.oneIn(3) : isLabelled[original];
    own = moves[original];
    if (original == state) {
      for (Index count = random.below(4); count > 0; --count) own.push_back(anyMove());
    } else if (own.empty() || random.oneIn(3)) {
      own = {{"tau", support == 1 ? pointAt(original) : blend(pointAt(state), pointAt(original))}};
    } else if (own.size() > 1 && support > 1 && random.oneIn(2)) {
      own.push_back({own[0].action, blend(own[0].target, own[1].target)});
    } else {
      own.push_back({own.back().action, prolonged(own.back().target, moves)});
    }
    if (random.oneIn(8)) own.push_back(anyMove());
    text += "state " + std::to_string(state) + "\n";
  }
  for (StateId state = 0; state < states; ++state) {
    if (isLabelled[state]) text += "label " + std::to_string(state) + ": p\n";
    for (const auto& [action, target] : moves[state]) text += transitionLine(state, action, target);
  }
  return text;
}

}  // namespace pbisim
