// A model in which one probability varies from 0 to 1, while the rest of its distribution keeps its
// proportions.
#pragma once

#include "core/model/plts.hpp"

namespace pbisim::metric {

class Variation {
 public:
  // The probability is that with which `source`'s transition `move` leads to `target`, and must be below 1.
  // Only the part of the model that the roots reach is kept.
  Variation(const Plts& model, const std::vector<StateId>& roots, StateId source, MoveId move,
            StateId target);

  // The transition's distribution, over the states of the whole model.
  Distribution distributionAt(const Rational& p) const;
  Plts modelAt(const Rational& p) const;
  // The number in `modelAt` of a state that the roots reach.
  StateId renamed(StateId state) const { return renamed_[state]; }

  struct Coincidences {
    std::vector<Rational> values;
    // False if there were too many sums to try.
    bool isComplete = true;
  };
  // The values of p between 0 and 1 at which bisimilarity can differ from that at their neighbours. There the
  // varied distribution gives some set of states as much as another move with its action gives some set.
  Coincidences coincidences() const;

 private:
  const Plts& model_;
  StateId source_;
  MoveId move_;
  StateId target_;
  std::vector<StateId> kept_, renamed_;
};

}  // namespace pbisim::metric
