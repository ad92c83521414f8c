// `init … endinit` usually admits a few of astronomically many valuations. So the variables' ranges are
// halved, one variable after the other, and a part is dropped as soon as interval arithmetic shows that the
// condition fails all over it.
#include "core/programs/initial_states.hpp"

#include "core/language/expressions/evaluation.hpp"
#include "core/model/limits.hpp"

namespace pbisim::programs {

namespace {

using language::Expression;
using language::Operator;

// Holds every value that an expression can have. For a condition, these are 0 and 1.
struct Interval {
  std::int64_t low, high;
};

constexpr Interval kAnyWhole{std::numeric_limits<Whole>::min(), std::numeric_limits<Whole>::max()};

Interval truthOf(bool isCertain, bool isPossible) { return {isCertain ? 1 : 0, isPossible ? 1 : 0}; }
Interval negationOf(Interval truth) { return {1 - truth.high, 1 - truth.low}; }
Interval isLess(Interval a, Interval b) { return truthOf(a.high < b.low, a.low < b.high); }
Interval isEqual(Interval a, Interval b) {
  return truthOf(a.low == b.high && a.high == b.low, a.low <= b.high && b.low <= a.high);
}

// For `And`, `Or`, `Sum`, `Product`, `Min` and `Max`.
Interval combined(Operator op, Interval a, Interval b) {
  if (op == Operator::And || op == Operator::Min) return {std::min(a.low, b.low), std::min(a.high, b.high)};
  if (op == Operator::Or || op == Operator::Max) return {std::max(a.low, b.low), std::max(a.high, b.high)};
  const auto [least, most] = std::minmax({a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high});
  const Interval result =
      op == Operator::Sum ? Interval{a.low + b.low, a.high + b.high} : Interval{least, most};
  // Beyond these bounds there are only overflows.
  return {std::clamp(result.low, kAnyWhole.low, kAnyWhole.high),
          std::clamp(result.high, kAnyWhole.low, kAnyWhole.high)};
}

class InitialSearch {
 public:
  InitialSearch(const Program& program, ProgressReporter& reporter)
      : program_(program),
        reporter_(reporter),
        variables_(program.scope.variables),
        values_(variables_.size()) {}

  void run(const std::function<void(const Whole*)>& visit) {
    // Parts in which the condition is known to hold are marked, and not looked at again.
    std::vector<std::pair<Part, bool>> stack{{wholeRangeOf(0), false}};
    while (!stack.empty()) {
      bool isCertain = stack.back().second;
      part_ = stack.back().first;
      stack.pop_back();
      reporter_.tick();
      if (!isCertain) {
        const Interval truth = boundsOf(*program_.initialCondition);
        if (truth.high == 0) continue;
        isCertain = truth.low == 1;
      }
      const auto [low, high] = part_.range;
      if (low < high) {
        const std::int64_t middle = low + (high - low) / 2;
        stack.push_back({{part_.variable, {middle + 1, high}}, isCertain});
        stack.push_back({{part_.variable, {low, middle}}, isCertain});
        continue;
      }
      values_[part_.variable] = static_cast<Whole>(low);
      if (part_.variable + 1 < variables_.size()) {
        stack.emplace_back(wholeRangeOf(part_.variable + 1), isCertain);
      } else if (isCertain || language::holds(*program_.initialCondition, values_.data())) {
        ++found_;
        visit(values_.data());
      }
    }
    if (found_ == 0) throw language::EvaluationError{program_.initialRange, "no state meets this condition"};
  }

 private:
  // The variables before this one have `values_`, and those after it their whole ranges.
  struct Part {
    Index variable;
    Interval range;
  };

  Part wholeRangeOf(Index variable) const {
    return {variable, {variables_[variable].low, variables_[variable].high}};
  }

  void spend(std::uint64_t work) {
    work_ += work;
    if (work_ <= kMaxInitialSearchWork) return;
    throw language::EvaluationError{
        program_.initialRange,
        "the search for the initial states takes too long: " + counted(found_, "state") +
            " had been found; give the variables narrower ranges, or compare each with a constant"};
  }

  Interval boundsOf(const Expression& expression) {
    const Interval unknown = expression.type == ValueType::Bool ? Interval{0, 1} : kAnyWhole;
    if (expression.isConstant() || expression.lastVariable < part_.variable) {
      spend(expression.size);
      try {
        const Whole value = language::wholeValue(expression, values_.data());
        return {value, value};
      } catch (const language::EvaluationError&) {
        // If it matters, it comes again when all the variables have values.
        constexpr std::uint64_t kWorkOfException = 1'000;
        spend(kWorkOfException);
        return unknown;
      }
    }
    spend(1);
    if (expression.hasRealOperand) return unknown;
    const auto of = [&](std::size_t operand) { return boundsOf(expression[operand]); };
    switch (expression.op) {
      case Operator::Variable:
        return expression.firstVariable == part_.variable ? part_.range
                                                          : wholeRangeOf(expression.firstVariable).range;
      case Operator::Not:
        return negationOf(of(0));
      case Operator::Implies:
        return combined(Operator::Or, negationOf(of(0)), of(1));
      case Operator::Iff:
      case Operator::Equal:
        return isEqual(of(0), of(1));
      case Operator::NotEqual:
        return negationOf(isEqual(of(0), of(1)));
      case Operator::Less:
        return isLess(of(0), of(1));
      case Operator::AtMost:
        return negationOf(isLess(of(1), of(0)));
      case Operator::Greater:
        return isLess(of(1), of(0));
      case Operator::AtLeast:
        return negationOf(isLess(of(0), of(1)));
      case Operator::Negate:
        return combined(Operator::Product, of(0), {-1, -1});
      case Operator::And:
      case Operator::Or:
      case Operator::Sum:
      case Operator::Product:
      case Operator::Min:
      case Operator::Max: {
        Interval result = of(0);
        for (std::size_t at = 1; at < expression.operands.size(); ++at)
          result = combined(expression.op, result, of(at));
        return result;
      }
      case Operator::Cases:
        return boundsOfCases(expression);
      default:
        return unknown;
    }
  }

  Interval boundsOfCases(const Expression& cases) {
    Interval all{kAnyWhole.high, kAnyWhole.low};
    for (std::size_t at = 0;; at += 2) {
      const bool isLast = at + 1 == cases.operands.size();
      const Interval truth = isLast ? Interval{1, 1} : boundsOf(cases[at]);
      if (truth.high == 0) continue;
      const Interval value = boundsOf(cases[isLast ? at : at + 1]);
      all = {std::min(all.low, value.low), std::max(all.high, value.high)};
      if (truth.low == 1) return all;
    }
  }

  const Program& program_;
  ProgressReporter& reporter_;
  const std::vector<language::Variable>& variables_;
  std::vector<Whole> values_;
  Part part_{};
  std::uint64_t work_ = 0, found_ = 0;
};

}  // namespace

void forEachInitialState(const Program& program, ProgressReporter& reporter,
                         const std::function<void(const Whole*)>& visit) {
  if (!program.initialCondition) return visit(program.initialValues.data());
  InitialSearch(program, reporter).run(visit);
}

}  // namespace pbisim::programs
