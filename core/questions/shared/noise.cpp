#include "core/questions/shared/noise.hpp"

#include <map>

#include "core/logic/evaluator.hpp"
#include "core/model/unreachable.hpp"

namespace pbisim::questions {

namespace {

constexpr int kNoiseExponent = -12;
constexpr double kNoise = 1e-12;

// Partition refinement, round by round, in which masses that are within the noise of each other are equal.
class TolerantRefinement {
 public:
  explicit TolerantRefinement(const Plts& model) : model_(model) {
    for (StateId state = 0; state < model.stateCount(); ++state) blockOf_.push_back(model.labelSet(state));
  }

  // Refines until the difference is seen to be real, or no block splits.
  Noise until(const std::function<bool()>& isReal) {
    for (std::uint64_t work = 0; work <= kMaxNoiseSearchWork;
         work += model_.massCount() + model_.stateCount()) {
      const Index before = blocks_;
      round();
      if (isReal()) return Noise::None;
      if (blocks_ == before) return Noise::Likely;
    }
    return Noise::Possible;
  }

  Index blockCount() const { return blocks_; }

  bool agree(DistributionView left, DistributionView right) const {
    std::map<Index, double> gaps = massesOf(left);
    for (const auto& [block, mass] : massesOf(right)) gaps[block] -= mass;
    return std::all_of(gaps.begin(), gaps.end(),
                       [](const auto& gap) { return std::abs(gap.second) < kNoise; });
  }

 private:
  using Signatures = std::map<std::vector<Index>, Index>;

  static Index numberOf(Signatures& known, std::vector<Index> signature) {
    return known.try_emplace(std::move(signature), countOf(known)).first->second;
  }

  std::map<Index, double> massesOf(DistributionView distribution) const {
    std::map<Index, double> masses;
    for (const Mass& mass : distribution) masses[blockOf_[mass.state]] += mass.probability.toDouble();
    return masses;
  }

  // Two moves get the same number if they have one action, and give each block nearly the same mass.
  std::vector<Index> numberMoves() const {
    std::vector<std::vector<std::pair<Index, double>>> masses;
    std::vector<double> values{0};
    for (MoveId move = 0; move < model_.moveCount(); ++move) {
      const std::map<Index, double> own = massesOf(model_.target(move));
      masses.emplace_back(own.begin(), own.end());
      for (const auto& [block, mass] : own) values.push_back(mass);
    }
    sortUnique(values);
    // The least value of each run of near ones.
    std::vector<double> runs;
    for (std::size_t at = 0; at < values.size(); ++at) {
      if (at == 0 || values[at] - values[at - 1] >= kNoise) runs.push_back(values[at]);
    }
    Signatures known;
    std::vector<Index> numbers;
    for (MoveId move = 0; move < model_.moveCount(); ++move) {
      std::vector<Index> signature{model_.action(move)};
      for (const auto& [block, mass] : masses[move]) {
        const auto run =
            static_cast<Index>(std::upper_bound(runs.begin(), runs.end(), mass) - runs.begin()) - 1;
        if (run > 0) signature.insert(signature.end(), {block, run});
      }
      numbers.push_back(numberOf(known, std::move(signature)));
    }
    return numbers;
  }

  void round() {
    const std::vector<Index> numbers = numberMoves();
    Signatures known;
    for (StateId state = 0; state < model_.stateCount(); ++state) {
      std::vector<Index> signature;
      for (const MoveId move : model_.moves(state)) signature.push_back(numbers[move]);
      sortUnique(signature);
      signature.push_back(blockOf_[state]);
      blockOf_[state] = numberOf(known, std::move(signature));
    }
    blocks_ = countOf(known);
  }

  const Plts& model_;
  std::vector<Index> blockOf_;
  Index blocks_ = 0;
};

// A sum that asks a little less of each branch, and lets `true` take the rest.
logic::FormulaId slackened(logic::Formulas& formulas, const logic::Formula& sum,
                           const std::vector<logic::FormulaId>& parts) {
  std::vector<logic::Branch> branches;
  Rational rest = 1;
  for (std::size_t at = 0; at < parts.size(); ++at) {
    branches.push_back(
        {std::max<Rational>(sum.weights[at].probability - Rational::powerOfTen(kNoiseExponent), 0),
         parts[at]});
    rest -= branches.back().probability;
  }
  branches.push_back({rest, logic::Formulas::kTrue});
  return formulas.sum(branches);
}

}  // namespace

bool canHaveNoise(const language::ModelWithDefinitions& defined) {
  if (!defined.isRounded) return false;
  const Plts& model = *defined.model;
  const Rational most = Rational::powerOfTen(-kNoiseExponent);
  Rational denominator = 1;
  for (MoveId move = 0; move < model.moveCount(); ++move) {
    for (const Mass& mass : model.target(move)) {
      denominator = denominator * (denominator * mass.probability).denominator();
      if (denominator > most) return true;
    }
  }
  return false;
}

Noise noiseBetween(Bisimilarity& bisimilarity, DistributionView left, DistributionView right) {
  const auto classOf = [&](StateId state) { return bisimilarity.classes().classOf(state); };
  const Distribution leftClasses = lump(left, classOf);
  const Distribution rightClasses = lump(right, classOf);
  TolerantRefinement refinement(bisimilarity.quotient());
  return refinement.until([&] { return !refinement.agree(leftClasses, rightClasses); });
}

Noise noiseInClasses(const Plts& quotient) {
  TolerantRefinement refinement(quotient);
  return refinement.until([&] { return refinement.blockCount() == quotient.stateCount(); });
}

// What stands under a negation is left as it is, since slack there would make the formula harder to satisfy.
// So is a fixed point, whose variable must keep its one binder.
Noise noiseInFailure(const Plts& model, const FormulaTree& formula, DistributionView distribution) {
  logic::Formulas formulas = formula.formulas();
  std::map<logic::FormulaId, logic::FormulaId> slack;
  for (const logic::FormulaId id : formula.nodes()) {
    const logic::Formula node = formulas[id];
    std::vector<logic::FormulaId> parts = node.parts;
    for (logic::FormulaId& part : parts) part = slack.at(part);
    const bool isKept = node.op == logic::Op::Not || node.isFixedPoint() || parts.empty();
    slack[id] = isKept                      ? id
                : node.op == logic::Op::Sum ? slackened(formulas, node, parts)
                                            : formulas.withParts(id, parts);
  }
  logic::Evaluator evaluator(model, formulas, formula.system());
  return evaluator.satisfies(distribution, slack.at(formula.root())) ? Noise::Likely : Noise::None;
}

Noise noiseIn(const CheckedLifting& lifting) {
  const auto* cut = std::get_if<WeighedCut>(&lifting.proof);
  return cut != nullptr && cut->mass - cut->imageMass < Rational::powerOfTen(kNoiseExponent) ? Noise::Likely
                                                                                             : Noise::None;
}

Noise noiseIn(const Mismatch& mismatch) {
  if (const auto* distributions = std::get_if<DistributionMismatch>(&mismatch))
    return noiseIn(distributions->lifting);
  const auto* move = std::get_if<MoveMismatch>(&mismatch);
  const auto isNear = [](const MoveMismatch::Reply& reply) {
    return noiseIn(reply.lifting) == Noise::Likely;
  };
  return move != nullptr && std::any_of(move->replies.begin(), move->replies.end(), isNear) ? Noise::Likely
                                                                                            : Noise::None;
}

Noise noiseIn(const Reply& reply) {
  const auto* outscored = std::get_if<Reply::Outscored>(&reply.proof);
  return outscored != nullptr && outscored->needed - outscored->best < Rational::powerOfTen(kNoiseExponent)
             ? Noise::Likely
             : Noise::None;
}

Noise noiseInSplits(const weak::SplitTree& tree) {
  for (const weak::Split& split : tree.splits()) {
    if (split.margin < Rational::powerOfTen(kNoiseExponent)) return Noise::Likely;
    for (Index part = split.firstPart + 1; part < split.endOfParts; ++part) {
      const std::optional<Rational>& higher = tree.blocks()[part - 1].value;
      const std::optional<Rational>& lower = tree.blocks()[part].value;
      if (higher && lower && *higher - *lower < Rational::powerOfTen(kNoiseExponent)) return Noise::Likely;
    }
  }
  return Noise::None;
}

std::optional<std::string> caveatAbout(Noise noise) {
  const std::string advice = "; export the model with exact fractions to be sure";
  switch (noise) {
    case Noise::None:
      return std::nullopt;
    case Noise::Likely:
      return "this result rests on a difference below 1e-12 between rounded probabilities, which may be "
             "noise" +
             advice;
    case Noise::Possible:
      return "the file's probabilities are rounded, and the model is too large to tell whether this answer "
             "rests "
             "on noise in their last digits" +
             advice;
  }
  unreachable();
}

}  // namespace pbisim::questions
