#include "core/questions/distance/steps.hpp"

namespace pbisim::questions {

namespace {

// A short fraction, or else a number near it.
Json shadeOf(const Rational& value) {
  return value.isSmall() && value.smallDenominator() < 10'000 ? fraction(value) : Json(value.toDouble());
}

// Null for a pair that plays no part.
Json tableOf(const HeatMapWindow& window, const StateDistances& distances,
             const std::function<Json(StateId, StateId)>& shade) {
  return listOf(window.rows(), [&](StateId s) {
    return listOf(window.columns(),
                  [&](StateId t) { return distances.positionOf(s, t) == kNone ? Json() : shade(s, t); });
  });
}

Json withFocus(const ModelJson& json, const HeatMapWindow& window, Json fields) {
  if (window.focus()) fields["focus"] = json.pair(*window.focus());
  return fields;
}

Json describeRise(const ModelJson& json, const HeatMapWindow& window, const Metric& before,
                  const Metric& after) {
  const HeatMapWindow::Rise rise = window.riseBetween(before, after);
  Json fields{{"risen", rise.pairs}};
  if (!rise.steepest) return fields;
  const auto [s, t] = *rise.steepest;
  fields["steepest"] = {
      {"pair", json.pair({s, t})}, {"from", fraction(before(s, t))}, {"to", fraction(after(s, t))}};
  return fields;
}

}  // namespace

Json describeWindow(const ModelJson& json, const HeatMapWindow& window, StateDistances& distances) {
  const auto shade = [&](StateId s, StateId t) {
    const Rational& upper = distances.bound(metric::Bound::Upper, s, t);
    // A bound that happens to be short is still not the distance.
    return distances.bound(metric::Bound::Lower, s, t) == upper ? shadeOf(upper) : Json(upper.toDouble());
  };
  return withFocus(json, window,
                   {{"rows", json.states(window.rows())},
                    {"columns", json.states(window.columns())},
                    {"whole", window.isWhole()},
                    {"distances", tableOf(window, distances, shade)}});
}

void traceIterates(Trace& trace, const ModelJson& json, const HeatMapWindow& window,
                   StateDistances& distances) {
  if (window.rows().empty()) return;
  const Index rounds = window.lastRound();
  trace.add("top", 0, [&] {
    return Json{{"board", describeWindow(json, window, distances)}, {"rounds", rounds}};
  });
  Metric last = distances.iterate(0);
  for (Index round = 1; round <= rounds; ++round) {
    Metric next = distances.iterate(round);
    trace.add("iterate", 0, [&] {
      const auto shade = [&](StateId s, StateId t) { return shadeOf(next(s, t)); };
      Json step{{"round", round},
                {"values", tableOf(window, distances, shade)},
                {"followed", fraction(window.followed(next))}};
      return joined(withFocus(json, window, std::move(step)), describeRise(json, window, last, next));
    });
    last = std::move(next);
  }
  trace.add("limit", 0, [&] {
    return withFocus(json, window,
                     {{"rounds", rounds},
                      {"reached", window.isReachedBy(last)},
                      {"last", fraction(window.followed(last))},
                      {"lower", fraction(window.followed(distances.metric(metric::Bound::Lower)))},
                      {"upper", fraction(window.followed(distances.metric(metric::Bound::Upper)))}});
  });
}

}  // namespace pbisim::questions
