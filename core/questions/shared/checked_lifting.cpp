#include "core/questions/shared/checked_lifting.hpp"

#include "core/evidence/lifting_checker.hpp"
#include "core/lifting/check.hpp"
#include "core/model/limits.hpp"

namespace pbisim::questions {

WeighedCut weigh(const Cut& cut, DistributionView left, DistributionView right, const Relation& related) {
  WeighedCut weighed{cut.states};
  for (const StateId member : cut.states) weighed.mass += probabilityOf(left, member);
  for (const Mass& mass : right) {
    const auto reaches = [&](StateId member) { return related(member, mass.state); };
    if (std::none_of(cut.states.begin(), cut.states.end(), reaches)) continue;
    weighed.image.push_back(mass.state);
    weighed.imageMass += mass.probability;
  }
  return weighed;
}

CheckedLifting checkedLifting(DistributionView left, DistributionView right, const Relation& related) {
  return checkedLifting(left, right, related, lifting::check(left, right, related));
}

CheckedLifting checkedLifting(DistributionView left, DistributionView right, const Relation& related,
                              Lifting found) {
  evidence::verifyLifting(left, right, related, found);
  CheckedLifting checked{{left.begin(), left.end()}, {right.begin(), right.end()}};
  if (std::uint64_t{left.size()} * right.size() <= kMaxNetworkCellsDrawn) {
    for (const lifting::Edge& edge : lifting::edgesOf(left, right, related))
      checked.edges.emplace_back(left[edge.left].state, right[edge.right].state);
  } else if (holds(found)) {
    for (const Weight& weight : std::get<Coupling>(found)) checked.edges.emplace_back(weight.from, weight.to);
  }
  if (holds(found)) {
    checked.proof = std::get<Coupling>(std::move(found));
  } else {
    checked.proof = weigh(std::get<Cut>(found), left, right, related);
  }
  return checked;
}

}  // namespace pbisim::questions
