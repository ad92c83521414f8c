// The part of the table of distances that is drawn, and how the iterates of F rise on it.
#pragma once

#include "core/questions/distance/answer.hpp"

namespace pbisim::questions {

// It refers to the workspace and the answer.
class HeatMapWindow {
 public:
  // From one iterate to the next.
  struct Rise {
    Index pairs = 0;
    std::optional<Pair> steepest;
  };

  // With subjects, it has the states of the first pairs that they reach. Without, it has the first classes.
  HeatMapWindow(Workspace& workspace, const DistanceAnswer& answer);

  const std::vector<StateId>& rows() const { return rows_; }
  const std::vector<StateId>& columns() const { return columns_; }
  // False if some states have been left off.
  bool isWhole() const { return isWhole_; }
  // The pair that the steps follow. Nothing when they follow two distributions.
  const std::optional<Pair>& focus() const { return focus_; }

  // What the steps follow: the distance of the focus, or of the two distributions.
  Rational followed(const Metric& metric) const;
  // The iterate at which the steps stop.
  Index lastRound() const;
  Rise riseBetween(const Metric& before, const Metric& after) const;
  // Whether an iterate is the distance already, on the whole window.
  bool isReachedBy(const Metric& iterate) const;

 private:
  void takeReached(const Subjects& subjects);
  void takeClasses();
  std::vector<Pair> cells() const;

  Workspace& workspace_;
  StateDistances& distances_;
  const std::optional<Subjects>& subjects_;
  std::vector<StateId> rows_, columns_;
  bool isWhole_ = true;
  std::optional<Pair> focus_;
};

}  // namespace pbisim::questions
