#include "core/questions/distance/sweep.hpp"

#include "core/metric/variation.hpp"
#include "core/questions/distance/sample.hpp"

namespace pbisim::questions {

namespace {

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
  const auto sampleAt = [&](const Rational& p) {
    const auto renamed = [&](StateId state) { return variation.renamed(state); };
    return Sample(std::make_shared<const Plts>(variation.modelAt(p)), lump(subjects[0].distribution, renamed),
                  lump(subjects[1].distribution, renamed), discount);
  };
  const auto report = [&](const char* task, std::size_t done, std::size_t total) {
    if (workspace.progress) workspace.progress(task, static_cast<double>(done) / static_cast<double>(total));
  };
  const metric::Variation::Coincidences coincidences = variation.coincidences();
  std::vector<Rational> special{0, 1};
  for (std::size_t at = 0; at < coincidences.values.size(); ++at) {
    report("Looking for bisimilar models", at, coincidences.values.size());
    if (sampleAt(coincidences.values[at]).areBisimilar()) special.push_back(coincidences.values[at]);
  }
  // What holds at a value that is no coincidence holds at all values between 0 and 1.
  Rational ordinary(1, 3);
  while (std::binary_search(coincidences.values.begin(), coincidences.values.end(), ordinary))
    ordinary = ordinary / 2;
  Sample typical = sampleAt(ordinary);
  const bool isAlways = typical.areBisimilar();
  const bool isSmall = typical.isSmall();
  if (isAlways) special.resize(2);

  const std::vector<Rational> values = valuesToPlot(isSmall, written, special);
  std::vector<SweepPoint> points;
  for (const Rational& p : values) {
    report("Varying the probability", points.size(), values.size());
    Sample sample = sampleAt(p);
    points.push_back({p, variation.distributionAt(p), sample.bounds(isSmall), sample.areBisimilar()});
  }
  return {std::move(points), isAlways, coincidences.isComplete};
}

}  // namespace pbisim::questions
