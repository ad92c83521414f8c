#pragma once

#include "core/questions/distance/answer.hpp"

namespace pbisim::questions {

// Two distributions in the model that one value of a varied probability gives.
class Sample {
 public:
  Sample(std::shared_ptr<const Plts> model, DistributionView left, DistributionView right, Rational discount);

  bool areBisimilar() const { return left_ == right_; }
  // Whether the distance rests on so few pairs that a sweep can be fine and exact. Otherwise it is coarse,
  // and gives bounds.
  bool isSmall();
  Bounds bounds(bool isExact);

 private:
  Bisimilarity bisimilarity_;
  Distribution left_, right_;
  Rational discount_;
};

// The values to plot, in order: a grid, the written value, and the special ones with their near neighbours.
std::vector<Rational> valuesToPlot(bool isFine, const Rational& written,
                                   const std::vector<Rational>& special);

}  // namespace pbisim::questions
