// Lifting a relation that cannot tell the states of one class apart. The network then needs one node a class,
// and none at all for an equivalence, where comparing the classes' masses is enough.
#pragma once

#include "core/model/coupling.hpp"
#include "core/model/relation.hpp"

namespace pbisim::lifting {

using ClassOf = std::function<Index(StateId)>;

// `related` is on classes. Without it, each class is related to itself alone.
Lifting checkByClasses(DistributionView left, DistributionView right, const ClassOf& classOf,
                       const Relation& related = nullptr);

}  // namespace pbisim::lifting
