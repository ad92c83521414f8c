#include "core/questions/statemetric/answer.hpp"

#include <numeric>

#include "core/questions/shared/state_distances.hpp"

namespace pbisim::questions {

namespace {

std::vector<StateId> allStatesFor(const NamedMetric& named, const Plts& model) {
  const std::uint64_t count = model.stateCount() * (model.stateCount() - std::uint64_t{1}) / 2;
  if (count > kMaxDistancePairs) {
    throw Refusal("this would check " + withCommas(count) + " pairs of states, and the limit is " +
                  withCommas(kMaxDistancePairs) + ". The metric " + inBackticks(named.name) +
                  " is a state-metric on every model");
  }
  std::vector<StateId> states(model.stateCount());
  std::iota(states.begin(), states.end(), 0);
  return states;
}

MetricViolation violationAt(const Plts& model, const MetricEntry& entry, const metric::Unfolding& unfolding) {
  if (model.labelSet(entry.pair.first) != model.labelSet(entry.pair.second)) return {entry};
  const metric::Line& line = unfolding.lines[unfolding.best];
  const auto transitionAt = [&](Side side, Index place) {
    return Transition{stateOn(side, entry.pair), unfolding.tables[line.table].lines(side)[place]};
  };
  MetricViolation::Attack attack{line.side, transitionAt(line.side, line.line)};
  if (line.reply != kNone) attack.reply = transitionAt(opposite(line.side), line.reply);
  return {entry, attack};
}

}  // namespace

StateMetricQuestion parseStateMetric(Arguments& arguments) {
  return {arguments.metric(), arguments.scanner().takeKeyword("discount") ? arguments.discount() : 1};
}

StateMetricAnswer answer(Workspace& workspace, const StateMetricQuestion& question) {
  const NamedMetric& named = question.metric;
  // A listed metric is 1 wherever it says nothing.
  const std::vector<StateId> states =
      named.listed != nullptr ? std::vector<StateId>() : allStatesFor(named, workspace.model);
  StateMetricAnswer result{question, named.among(states)};
  const std::vector<Pair> pairs =
      named.listed != nullptr ? named.listed->pairs.pairs() : metric::pairsAmong(states);

  ProgressReporter reporter(workspace.progress, "Applying F");
  for (std::size_t at = 0; at < pairs.size() && !result.violation; ++at) {
    const auto [s, t] = pairs[at];
    const Rational claimed = result.metric(s, t);
    if (s == t || claimed == 1) continue;
    const metric::Unfolding unfolding =
        checkedUnfolding(workspace.model, pairs[at], result.metric, question.discount);
    reporter.tick(100 * unfolding.lines.size() + 1, at, pairs.size());
    const MetricEntry entry{pairs[at], claimed, unfolding.value};
    if (entry.needed > claimed) {
      result.violation = violationAt(workspace.model, entry, unfolding);
    } else if (result.checked++ < kMaxMetricEntriesListed) {
      result.entries.push_back(entry);
    }
  }
  return result;
}

}  // namespace pbisim::questions
