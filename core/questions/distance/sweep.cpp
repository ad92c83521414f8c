#include "core/questions/distance/sweep.hpp"

#include "core/metric/variation.hpp"

namespace pbisim::questions {

namespace {

// Up to this many pairs, the sweep is fine and exact. Past it, it is coarse and gives bounds.
constexpr Index kFewPairs = 100;

// The subjects in the model at one value of the probability.
class Sample {
 public:
  Sample(const metric::Variation& variation, const Subjects& subjects, const Rational& p)
      : bisimilarity_(std::make_shared<const Plts>(variation.modelAt(p)), nullptr) {
    const auto representative = [&](StateId state) {
      return bisimilarity_.classes().representative(variation.renamed(state));
    };
    left_ = lump(subjects[0].distribution, representative);
    right_ = lump(subjects[1].distribution, representative);
  }

  bool areBisimilar() const { return left_ == right_; }

  // How many pairs the distance rests on.
  Index size() {
    return metric::DistanceGame(bisimilarity_.quotient(),
                                StateDistances::rootsOf(bisimilarity_, left_, right_), 1, nullptr)
        .size();
  }

  Bounds bounds(const Rational& discount, metric::Precision precision) {
    StateDistances distances(bisimilarity_, StateDistances::rootsOf(bisimilarity_, left_, right_), discount,
                             precision, nullptr);
    return {distances.lifted(metric::Bound::Lower, left_, right_),
            distances.lifted(metric::Bound::Upper, left_, right_)};
  }

 private:
  Bisimilarity bisimilarity_;
  Distribution left_, right_;
};

std::vector<StateId> statesOf(const Subjects& subjects) {
  return bothSupports(subjects[0].distribution, subjects[1].distribution);
}

}  // namespace

VariableTransitions variableTransitions(const Plts& model, const Subjects& subjects) {
  VariableTransitions found;
  for (const StateId state : reachableFrom(model, statesOf(subjects))) {
    for (const MoveId move : model.moves(state)) {
      if (model.target(move).size() == 1) continue;
      if (found.transitions.size() == kMaxSweepTransitions) {
        ++found.more;
      } else {
        found.transitions.push_back({state, move});
      }
    }
  }
  return found;
}

Sweep sweep(const Workspace& workspace, const Subjects& subjects, const Rational& discount, Transition varied,
            StateId target) {
  const Rational written = probabilityOf(workspace.model.target(varied.move), target);
  if (written == 0 || written == 1)
    throw std::invalid_argument("only a probability between 0 and 1 can vary");
  const metric::Variation variation(workspace.model, statesOf(subjects), varied.source, varied.move, target);
  const auto report = [&](const char* task, std::size_t done, std::size_t total) {
    if (workspace.progress) workspace.progress(task, static_cast<double>(done) / static_cast<double>(total));
  };
  const metric::Variation::Coincidences coincidences = variation.coincidences();
  std::vector<Rational> special{0, 1};
  for (std::size_t at = 0; at < coincidences.values.size(); ++at) {
    report("Looking for bisimilar models", at, coincidences.values.size());
    if (Sample(variation, subjects, coincidences.values[at]).areBisimilar())
      special.push_back(coincidences.values[at]);
  }
  // What holds at a value that is no coincidence holds at all values between 0 and 1.
  Rational ordinary(1, 3);
  while (std::binary_search(coincidences.values.begin(), coincidences.values.end(), ordinary))
    ordinary = ordinary / 2;
  Sample typical(variation, subjects, ordinary);
  const bool isAlways = typical.areBisimilar();
  const bool isSmall = typical.size() <= kFewPairs;
  if (isAlways) special.resize(2);

  std::vector<Rational> values{written};
  const int intervals = isSmall ? 100 : 20;
  for (int step = 0; step <= intervals; ++step) values.emplace_back(step, intervals);
  // Without a discount the distance can jump at these, and the plot should show it.
  for (const Rational& p : special) {
    for (const Rational& near : {p - Rational(1, 1000), p, p + Rational(1, 1000)}) {
      if (near >= 0 && near <= 1) values.push_back(near);
    }
  }
  sortUnique(values);
  std::vector<SweepPoint> points;
  for (const Rational& p : values) {
    report("Varying the probability", points.size(), values.size());
    Sample sample(variation, subjects, p);
    points.push_back(
        {p, variation.distributionAt(p),
         sample.bounds(discount, isSmall ? metric::Precision::Affordable : metric::Precision::Bounds),
         sample.areBisimilar()});
  }
  return {std::move(points), isAlways, coincidences.isComplete};
}

}  // namespace pbisim::questions
