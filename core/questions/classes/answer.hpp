// `classes` and `approximants` (§4), which have the same steps.
#pragma once

#include "core/questions/shared/arguments.hpp"

namespace pbisim::questions {

struct ClassesQuestion {};

struct ClassesAnswer {
  // They belong to the workspace.
  const Partition& classes;
};

struct ApproximantsQuestion {};

struct ApproximantsAnswer {
  // ∼₀, ∼₁, … up to the first that is stable.
  std::vector<Partition> levels;
};

inline ClassesQuestion parseClasses(Arguments& /*arguments*/) { return {}; }
inline ApproximantsQuestion parseApproximants(Arguments& /*arguments*/) { return {}; }
ClassesAnswer answer(Workspace& workspace, const ClassesQuestion& question);
ApproximantsAnswer answer(Workspace& workspace, const ApproximantsQuestion& question);

}  // namespace pbisim::questions
