#include "core/questions/distance/answer.hpp"

#include <numeric>

#include "core/language/documents/short_questions.hpp"

namespace pbisim::questions {

namespace {

// `discount λ` and `exact`, in either order.
DistanceQuestion withOptions(Arguments& arguments, DistanceQuestion question) {
  language::Scanner& scanner = arguments.scanner();
  language::takeLeadOut(scanner);
  for (bool hasDiscount = false; !scanner.atEnd(); language::takeLeadOut(scanner)) {
    if (scanner.takeKeyword("for") || scanner.takeKeyword("with")) scanner.takeKeyword("the");
    const bool isExact = question.precision == metric::Precision::Exact;
    if (!isExact && scanner.takeKeyword("exact")) {
      question.precision = metric::Precision::Exact;
    } else if (!hasDiscount && scanner.takeKeyword("discount")) {
      question.discount = arguments.discount();
      hasDiscount = true;
    } else {
      const std::string discount = isExact ? "`discount` and a number, or " : "`discount` and a number, ";
      scanner.expected((hasDiscount ? "" : discount) + (isExact ? "" : "`exact` or ") +
                       "the end of the line");
    }
  }
  return question;
}

std::vector<Pair> allPairsOf(const Partition& classes) {
  std::vector<StateId> ids(classes.classCount());
  std::iota(ids.begin(), ids.end(), 0);
  return metric::pairsAmong(std::move(ids));
}

}  // namespace

DistanceQuestion parseDistance(Arguments& arguments) {
  const language::Scanner words = arguments.scanner();
  return withOptions(arguments, {.subjects = arguments.subjects(), .words = words});
}
DistanceQuestion parseDistances(Arguments& arguments) {
  return withOptions(arguments, {.words = arguments.scanner()});
}

DistanceAnswer answer(Workspace& workspace, const DistanceQuestion& question) {
  Bisimilarity& bisimilarity = workspace.bisimilarity;
  const auto solve = [&](const std::vector<Pair>& roots) {
    return std::make_unique<StateDistances>(bisimilarity, roots, question.discount, question.precision,
                                            workspace.progress);
  };
  if (!question.subjects) return {question, solve(allPairsOf(bisimilarity.classes()))};

  const DistributionView left = (*question.subjects)[0].distribution;
  const DistributionView right = (*question.subjects)[1].distribution;
  std::unique_ptr<StateDistances> distances = solve(StateDistances::rootsOf(bisimilarity, left, right));
  const Rational lower = distances->lifted(metric::Bound::Lower, left, right);
  const Rational upper =
      distances->ofClasses().isExact() ? lower : distances->lifted(metric::Bound::Upper, left, right);
  return {question, std::move(distances), Bounds{lower, upper}};
}

StateDistances& DistancesAround::operator()(Pair pair) {
  const Plts& model = workspace_.model;
  const Partition& classes = workspace_.bisimilarity.classes();
  std::vector<Pair> roots{{classes.classOf(pair.first), classes.classOf(pair.second)}};
  for (const MoveId move : model.moves(pair.first)) {
    for (const MoveId reply : model.moves(pair.second, model.action(move))) {
      const std::vector<Pair> more =
          StateDistances::rootsOf(workspace_.bisimilarity, model.target(move), model.target(reply));
      roots.insert(roots.end(), more.begin(), more.end());
    }
  }
  const auto isKnown = [&](Pair root) {
    return answer_.distances->ofClasses().knows(root.first, root.second);
  };
  if (std::all_of(roots.begin(), roots.end(), isKnown)) return *answer_.distances;
  if (!last_ || lastPair_ != pair)
    last_.emplace(workspace_.bisimilarity, roots, answer_.question.discount, metric::Precision::Affordable,
                  workspace_.progress);
  lastPair_ = pair;
  return *last_;
}

}  // namespace pbisim::questions
