// `distance s t` and `distances` (§6).
#pragma once

#include "core/questions/shared/arguments.hpp"
#include "core/questions/shared/state_distances.hpp"

namespace pbisim::questions {

struct DistanceQuestion {
  // Nothing for `distances`, which is about all pairs.
  std::optional<Subjects> subjects;
  Rational discount = 1;
  metric::Precision precision = metric::Precision::Affordable;
  // Stands after the question's first word, so that it can be read again with other constants.
  std::optional<language::Scanner> words;
};

// They are equal if the distance is exact.
struct Bounds {
  Rational lower;
  Rational upper;
};

struct DistanceAnswer {
  DistanceQuestion question;
  // Of every pair that the question reaches.
  std::unique_ptr<StateDistances> distances;
  // Between the subjects, if there are any.
  std::optional<Bounds> bounds;
};

DistanceQuestion parseDistance(Arguments& arguments);
DistanceQuestion parseDistances(Arguments& arguments);
DistanceAnswer answer(Workspace& workspace, const DistanceQuestion& question);

// The solver stops at a bisimilar pair, so to write out F there can take distances that the answer did not
// need. This works them out, and keeps those of the last such pair. It refers to the workspace and the
// answer.
class DistancesAround {
 public:
  DistancesAround(Workspace& workspace, const DistanceAnswer& answer)
      : workspace_(workspace), answer_(answer) {}

  // Distances that are known for the pair, and for every pair that one move of each state leads to.
  StateDistances& operator()(Pair pair);

 private:
  Workspace& workspace_;
  const DistanceAnswer& answer_;
  std::optional<StateDistances> last_;
  Pair lastPair_;
};

}  // namespace pbisim::questions
