// One application of F, in the shapes of wasm/protocol/distance.ts.
#pragma once

#include "core/metric/hausdorff.hpp"
#include "core/questions/json/model_json.hpp"

namespace pbisim::questions {

// `Unfolded`. The attack is the first of the best, unless one is given.
Json describeUnfolding(const ModelJson& json, Pair pair, const metric::Unfolding& unfolding,
                       std::optional<SidedMove> attack = std::nullopt);

// `Coupled`: the cheapest coupling of two distributions.
Json couplingDetail(const ModelJson& json, DistributionView left, DistributionView right,
                    const Metric& metric);

// The `hausdorff` or `coupling` detail of the pair that the request names.
Json tableDetail(const ModelJson& json, const std::string& kind, const Json& request, const Metric& metric,
                 const Rational& discount, std::optional<SidedMove> attack = std::nullopt);

}  // namespace pbisim::questions
