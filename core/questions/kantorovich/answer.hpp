// `kantorovich D E m`: the cheapest way to move D onto E (§3.1).
#pragma once

#include "core/questions/shared/arguments.hpp"
#include "core/questions/shared/checked_lifting.hpp"
#include "core/transport/kantorovich.hpp"

namespace pbisim::questions {

struct KantorovichQuestion {
  Subjects subjects;
  NamedMetric metric;
};

struct KantorovichAnswer {
  KantorovichQuestion question;
  // Known on both supports.
  Metric metric;
  transport::Kantorovich optimum;
  // Check on the pairs at distance 0. It holds exactly when the value is 0.
  CheckedLifting kernel;
};

KantorovichQuestion parseKantorovich(Arguments& arguments);
KantorovichAnswer answer(Workspace& workspace, const KantorovichQuestion& question);

}  // namespace pbisim::questions
