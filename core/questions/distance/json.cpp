#include "core/questions/distance/json.hpp"

#include "core/questions/distance/constant_sweep.hpp"
#include "core/questions/distance/steps.hpp"
#include "core/questions/json/distance_json.hpp"

namespace pbisim::questions {

namespace {

class DistanceWriter : public AnswerWriter {
 public:
  DistanceWriter(Workspace& workspace, DistanceAnswer answer)
      : AnswerWriter(workspace), answer_(std::move(answer)) {}

  Json fields() const override {
    const metric::Distances& distances = answer_.distances->ofClasses();
    Json counts{{"discount", fraction(answer_.question.discount)},
                {"pairs", distances.game().pairs().size()},
                {"pairsAtOne", distances.countAtOne()}};
    return answer_.bounds ? joined(onePair(*answer_.bounds), std::move(counts))
                          : joined(std::move(counts), matrices());
  }

  void steps(Trace& trace) const override {
    traceIterates(trace, json_, HeatMapWindow(workspace_, answer_), *answer_.distances);
  }

  std::optional<Json> detail(const std::string& kind, const Json& request) override {
    if (kind == "board") return describeWindow(json_, HeatMapWindow(workspace_, answer_), *answer_.distances);
    if (kind == "probabilities") return probabilitiesDetail(request);
    if (kind == "sweep") return sweepDetail(request);
    if (kind == "hausdorff" || kind == "coupling") return unfoldingDetail(kind, request);
    return std::nullopt;
  }

 private:
  Json onePair(const Bounds& bounds) const {
    return joined(bounds.lower == bounds.upper ? Json{{"value", fraction(bounds.lower)}} : Json::object(),
                  {{"lower", fraction(bounds.lower)},
                   {"upper", fraction(bounds.upper)},
                   {"subjects", json_.subjects(answer_.question.subjects.value())}});
  }

  // Exact distances can have megabytes of digits, and the two matrices hold each of them four times. So each
  // is sent once, and wasm/engine/matrices.ts builds the matrices.
  Json matrices() const {
    const metric::Distances& distances = answer_.distances->ofClasses();
    const Partition& classes = workspace_.bisimilarity.classes();
    std::vector<std::vector<Index>> positions(classes.classCount());
    for (Index s = 0; s < classes.classCount(); ++s) {
      for (Index t = 0; t < classes.classCount(); ++t)
        positions[s].push_back(distances.game().positionOf(s, t));
    }
    // An ordered object copies its values when it grows, so the large ones get their places first.
    Json result{{"classes", json_.classes(classes)},
                {"exact", distances.isExact()},
                {"positions", nullptr},
                {"lower", nullptr},
                {"upper", nullptr}};
    result["positions"] = positions;
    result["lower"] = distances.texts(metric::Bound::Lower, workspace_.progress);
    if (!distances.isExact()) result["upper"] = distances.texts(metric::Bound::Upper, workspace_.progress);
    return result;
  }

  // The pair that the request names, or else the question's own subjects.
  Subjects subjectsOf(const Json& request) const {
    if (answer_.question.subjects && !request.contains("pair")) return *answer_.question.subjects;
    const auto [s, t] = json_.pairFrom(request.at("pair"));
    return {Subject{StateOrDistribution::of(s)}, Subject{StateOrDistribution::of(t)}};
  }

  Json probabilitiesDetail(const Json& request) const {
    const VariableTransitions found = variableTransitions(workspace_.model, subjectsOf(request));
    return {
        {"transitions", listOf(found.transitions, [&](Transition each) { return json_.transition(each); })},
        {"more", found.more},
        {"constants", listOf(variableConstants(workspace_.document), [](const auto& constant) -> Json {
           return {{"name", constant.first}, {"value", fraction(constant.second)}};
         })}};
  }

  Sweep sweepOf(const Json& request) const {
    if (request.contains("constant")) {
      const bool isOfPair = request.contains("pair") || !answer_.question.subjects;
      return sweepConstant(workspace_, answer_.question,
                           isOfPair ? std::optional(json_.pairFrom(request.at("pair"))) : std::nullopt,
                           request.at("constant"));
    }
    const Transition varied =
        json_.transitionFrom(json_.stateFrom(request.at("from")), request.at("transition"));
    return sweep(workspace_, subjectsOf(request), answer_.question.discount, varied,
                 json_.stateFrom(request.at("to")));
  }

  Json sweepDetail(const Json& request) const {
    const Sweep swept = sweepOf(request);
    const auto describePoint = [&](const SweepPoint& point) -> Json {
      return {{"probability", fraction(point.probability)},
              {"lower", fraction(point.bounds.lower)},
              {"upper", fraction(point.bounds.upper)},
              {"bisimilar", point.areBisimilar},
              {"distribution", json_.distribution(point.distribution)}};
    };
    return {{"points", listOf(swept.points, describePoint)},
            {"always", swept.isAlways},
            {"complete", swept.isComplete}};
  }

  // The iterate that the request names, or else the distance.
  static Metric metricOf(StateDistances& distances, const Json& request) {
    if (!request.contains("round")) return distances.metric(metric::Bound::Upper);
    const Index round = request.at("round");
    if (round > kMaxIterate) throw std::invalid_argument("that iterate is too far out");
    return distances.iterate(round);
  }

  Json unfoldingDetail(const std::string& kind, const Json& request) {
    if (kind == "coupling" && !request.contains("pair")) {
      const auto [left, right] = subjectsOf(request);
      return couplingDetail(json_, left.distribution, right.distribution,
                            metricOf(*answer_.distances, request));
    }
    const Pair pair = json_.pairFrom(request.at("pair"));
    if (kind == "hausdorff" && answer_.distances->positionOf(pair.first, pair.second) == metric::kApart)
      return describeUnfolding(json_, pair, differenceAt(workspace_.model, pair));
    StateDistances& distances = around_(pair);
    return tableDetail(
        json_, kind, request, metricOf(distances, request), answer_.question.discount,
        request.contains("round") ? std::nullopt : distances.bestAttack(pair.first, pair.second));
  }

  DistanceAnswer answer_;
  DistancesAround around_{workspace_, answer_};
};

}  // namespace

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, DistanceAnswer answer) {
  return std::make_unique<DistanceWriter>(workspace, std::move(answer));
}

}  // namespace pbisim::questions
