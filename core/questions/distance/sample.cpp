#include "core/questions/distance/sample.hpp"

namespace pbisim::questions {

Sample::Sample(std::shared_ptr<const Plts> model, DistributionView left, DistributionView right,
               Rational discount)
    : bisimilarity_(std::move(model), nullptr), discount_(std::move(discount)) {
  const auto representative = [&](StateId state) { return bisimilarity_.classes().representative(state); };
  left_ = lump(left, representative);
  right_ = lump(right, representative);
}

bool Sample::isSmall() {
  constexpr Index kFewPairs = 100;
  return metric::DistanceGame(bisimilarity_.quotient(), StateDistances::rootsOf(bisimilarity_, left_, right_),
                              1, nullptr)
             .size() <= kFewPairs;
}

Bounds Sample::bounds(bool isExact) {
  StateDistances distances(bisimilarity_, StateDistances::rootsOf(bisimilarity_, left_, right_), discount_,
                           isExact ? metric::Precision::Affordable : metric::Precision::Bounds, nullptr);
  return {distances.lifted(metric::Bound::Lower, left_, right_),
          distances.lifted(metric::Bound::Upper, left_, right_)};
}

std::vector<Rational> valuesToPlot(bool isFine, const Rational& written,
                                   const std::vector<Rational>& special) {
  std::vector<Rational> values{written};
  const int intervals = isFine ? 100 : 20;
  for (int step = 0; step <= intervals; ++step) values.emplace_back(step, intervals);
  // Without a discount the distance can jump at these, and the plot should show it.
  for (const Rational& p : special) {
    for (const Rational& near : {p - Rational(1, 1000), p, p + Rational(1, 1000)}) {
      if (near >= 0 && near <= 1) values.push_back(near);
    }
  }
  sortUnique(values);
  return values;
}

}  // namespace pbisim::questions
