#include "core/questions/kantorovich/answer.hpp"

#include "core/evidence/lifting_checker.hpp"

namespace pbisim::questions {

KantorovichQuestion parseKantorovich(Arguments& arguments) {
  return {arguments.subjects(), arguments.metric()};
}

KantorovichAnswer answer(Workspace& /*workspace*/, const KantorovichQuestion& question) {
  const DistributionView left = question.subjects[0].distribution;
  const DistributionView right = question.subjects[1].distribution;
  const Metric ground = question.metric.among(bothSupports(left, right));
  transport::Kantorovich optimum = transport::kantorovich(left, right, ground);
  evidence::verifyKantorovich(left, right, ground, optimum);
  CheckedLifting kernel =
      checkedLifting(left, right, [&](StateId s, StateId t) { return ground(s, t).isZero(); });
  require(kernel.holds() == optimum.value.isZero(),
          "the value disagrees with the lifting of the metric's kernel");
  return {question, ground, std::move(optimum), std::move(kernel)};
}

}  // namespace pbisim::questions
