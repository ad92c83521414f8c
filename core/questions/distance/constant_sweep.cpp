#include "core/questions/distance/constant_sweep.hpp"

#include "core/metric/crossings.hpp"
#include "core/questions/distance/sample.hpp"

namespace pbisim::questions {

namespace {

// The model and the question at one value of the constant.
struct Instance {
  std::shared_ptr<const Plts> model;
  Distribution left, right;
  Rational discount;

  Sample sample() const { return {model, left, right, discount}; }
};

class ConstantSweep {
 public:
  ConstantSweep(const Workspace& workspace, const DistanceQuestion& question, std::optional<Pair> pair,
                const std::string& constant)
      : workspace_(workspace), question_(question), pair_(std::move(pair)), constant_(constant) {}

  Sweep run(const Rational& written) const {
    const bool isSmall = at(written).value().sample().isSmall();
    // Sums that are not linear in the constant can meet elsewhere, so the search is never sure to be
    // complete.
    Sweep sweep{.isAlways = true, .isComplete = false};
    std::vector<Rational> special;
    const std::vector<Rational> tried = candidates(written);
    for (const Rational& p : tried) {
      report("Looking for bisimilar models", static_cast<std::size_t>(&p - tried.data()), tried.size());
      const std::optional<Instance> instance = at(p);
      if (!instance) continue;
      if (instance->sample().areBisimilar()) {
        special.push_back(p);
      } else {
        sweep.isAlways = false;
      }
    }
    if (sweep.isAlways) special.clear();
    special.insert(special.end(), {0, 1});

    const std::vector<Rational> values = valuesToPlot(isSmall, written, special);
    for (const Rational& p : values) {
      report("Varying the constant", static_cast<std::size_t>(&p - values.data()), values.size());
      const std::optional<Instance> instance = at(p);
      if (!instance) continue;
      Sample sample = instance->sample();
      sweep.points.push_back({p, {}, sample.bounds(isSmall), sample.areBisimilar()});
      sweep.isAlways = sweep.isAlways && (sample.areBisimilar() || p == 0 || p == 1);
    }
    return sweep;
  }

 private:
  void report(const char* task, std::size_t done, std::size_t total) const {
    if (workspace_.progress)
      workspace_.progress(task, static_cast<double>(done) / static_cast<double>(total));
  }

  std::optional<Instance> at(const Rational& p) const try {
    language::DocumentOptions options = workspace_.document.options;
    options.constants[constant_] = p;
    const std::unique_ptr<language::Document> document =
        language::parseDocument(workspace_.document.source, options);
    if (!document->isUsable) return std::nullopt;
    // The question may use the constant too, in a distribution or as its discount.
    Bisimilarity unused(document->model, nullptr);
    Workspace varied{*document->model, *document, unused, workspace_.progress};
    Arguments arguments(varied, question_.words.value());
    const DistanceQuestion question =
        question_.subjects ? parseDistance(arguments) : parseDistances(arguments);
    if (!pair_) {
      const auto& [left, right] = question.subjects.value();
      return Instance{document->model, left.distribution, right.distribution, question.discount};
    }
    const auto again = [&](StateId state) {
      return varied.model.stateNames().find(workspace_.model.stateNames()[state]);
    };
    const Pair pair{again(pair_->first), again(pair_->second)};
    if (pair.first == kNone || pair.second == kNone) return std::nullopt;
    return Instance{document->model, pointAt(pair.first), pointAt(pair.second), question.discount};
  } catch (const language::InputError&) {
    return std::nullopt;
  }

  // The values at which the subjects may be bisimilar, the simplest first.
  std::vector<Rational> candidates(const Rational& written) const {
    constexpr int kSimple = 12;
    std::vector<Rational> values = linearCrossings(written);
    for (int denominator = 2; denominator <= kSimple; ++denominator) {
      for (int numerator = 1; numerator < denominator; ++numerator)
        values.emplace_back(numerator, denominator);
    }
    if (written > 0 && written < 1) values.push_back(written);
    sortUnique(values);
    std::stable_sort(values.begin(), values.end(),
                     [](const Rational& a, const Rational& b) { return a.denominator() < b.denominator(); });
    values.resize(std::min(values.size(), kMaxConstantCandidates));
    return values;
  }

  // From two values just beside the written one, where the model has no coincidences and so one shape.
  std::vector<Rational> linearCrossings(const Rational& written) const {
    for (const Rational& step : {Rational(1, 10'007), Rational(-1, 10'007)}) {
      const std::optional<Instance> first = at(written + step);
      const std::optional<Instance> second = at(written + step * 2);
      if (!first || !second || first->model->moveCount() != second->model->moveCount()) continue;
      const Plts& model = *first->model;
      std::vector<metric::VariedDistribution> varied{{kNone, first->left, second->left},
                                                     {kNone, first->right, second->right}};
      for (const StateId state : reachableFrom(model, bothSupports(first->left, first->right))) {
        for (const MoveId move : model.moves(state)) {
          const DistributionView own = model.target(move);
          const DistributionView other = second->model->target(move);
          varied.push_back({model.action(move), {own.begin(), own.end()}, {other.begin(), other.end()}});
        }
      }
      return metric::crossings(varied, written + step, written + step * 2);
    }
    return {};
  }

  const Workspace& workspace_;
  const DistanceQuestion& question_;
  std::optional<Pair> pair_;
  const std::string& constant_;
};

}  // namespace

std::vector<std::pair<std::string, Rational>> variableConstants(const language::Document& document) {
  std::vector<std::pair<std::string, Rational>> found;
  // A file's model does not depend on the text's constants.
  if (document.options.base != nullptr) return found;
  for (const std::string& name : document.freeConstants) {
    const Rational& value = *document.constants.find(document.source, {name});
    if (value >= 0 && value <= 1 && found.size() < kMaxSweepTransitions) found.emplace_back(name, value);
  }
  return found;
}

Sweep sweepConstant(const Workspace& workspace, const DistanceQuestion& question, std::optional<Pair> pair,
                    const std::string& constant) {
  for (const auto& [name, value] : variableConstants(workspace.document)) {
    if (name == constant) return ConstantSweep(workspace, question, pair, constant).run(value);
  }
  throw std::invalid_argument("there is no such constant to vary");
}

}  // namespace pbisim::questions
