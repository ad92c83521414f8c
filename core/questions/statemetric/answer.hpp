// `statemetric m`: is F(m) ≤ m? (§6) Only the pairs that m puts below 1 have anything to show.
#pragma once

#include "core/questions/shared/arguments.hpp"

namespace pbisim::questions {

struct StateMetricQuestion {
  NamedMetric metric;
  Rational discount;
};

// What m says of a pair, and what F(m) says.
struct MetricEntry {
  Pair pair;
  Rational claimed;
  Rational needed;
};

// A pair at which F(m) > m.
struct MetricViolation {
  struct Attack {
    Side side;
    Transition move;
    // The other state's best reply. Nothing if it lacks the action.
    std::optional<Transition> reply;
  };

  MetricEntry entry;
  // Nothing if the labels differ.
  std::optional<Attack> attack;
};

struct StateMetricAnswer {
  StateMetricQuestion question;
  Metric metric;
  // How many pairs below 1 have passed, and the first of them.
  Index checked = 0;
  std::vector<MetricEntry> entries;
  // The first pair that fails.
  std::optional<MetricViolation> violation;
};

StateMetricQuestion parseStateMetric(Arguments& arguments);
StateMetricAnswer answer(Workspace& workspace, const StateMetricQuestion& question);

}  // namespace pbisim::questions
