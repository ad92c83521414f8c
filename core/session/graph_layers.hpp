#pragma once

#include <vector>

#include "core/model/plts.hpp"

namespace pbisim::session {

// The states grouped by their distance from the start: an overview of a model that is too large to lay out.
struct DistanceLayers {
  // kNone for a state that is left out.
  std::vector<Index> layerOf;
  std::vector<Index> sizes;
  // The nearest state of each layer.
  std::vector<StateId> firsts;
};

// Neighbouring distances share a layer if there would be more than `most` layers. With `coversAll`, the first
// state that is still unreached is another start, until none is left.
DistanceLayers layersByDistance(const Plts& model, const std::vector<StateId>& starts, bool coversAll,
                                Index most);

}  // namespace pbisim::session
