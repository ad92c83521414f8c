// For each kind of answer that tells states apart: whether it may owe that to noise.
#pragma once

#include "core/questions/bisim/answer.hpp"
#include "core/questions/characterise/answer.hpp"
#include "core/questions/classes/answer.hpp"
#include "core/questions/distance/answer.hpp"
#include "core/questions/kantorovich/answer.hpp"
#include "core/questions/lift/answer.hpp"
#include "core/questions/own_relation/answer.hpp"
#include "core/questions/sat/answer.hpp"
#include "core/questions/shared/noise.hpp"
#include "core/questions/statemetric/answer.hpp"
#include "core/questions/weak/own_relation.hpp"

namespace pbisim::questions {

Noise noiseIn(Workspace& workspace, const ComparisonAnswer& answer);
Noise noiseIn(Workspace& workspace, const DistanceAnswer& answer);
Noise noiseIn(Workspace& workspace, const SatAnswer& answer);
Noise noiseIn(Workspace& workspace, const LiftAnswer& answer);
Noise noiseIn(Workspace& workspace, const OwnRelationAnswer& answer);
Noise noiseIn(Workspace& workspace, const WeakComparisonAnswer& answer);
Noise noiseIn(Workspace& workspace, const WeakClassesAnswer& answer);
Noise noiseIn(Workspace& workspace, const OwnWeakRelationAnswer& answer);

inline Noise noiseIn(Workspace& workspace, const ClassesAnswer& /*answer*/) {
  return noiseInClasses(workspace.bisimilarity.quotient());
}
inline Noise noiseIn(Workspace& workspace, const ApproximantsAnswer& /*answer*/) {
  return noiseInClasses(workspace.bisimilarity.quotient());
}
inline Noise noiseIn(Workspace& workspace, const CharacteriseAnswer& /*answer*/) {
  return noiseInClasses(workspace.bisimilarity.quotient());
}

// These give the size of each difference that they find.
inline Noise noiseIn(Workspace& /*workspace*/, const KantorovichAnswer& /*answer*/) { return Noise::None; }
inline Noise noiseIn(Workspace& /*workspace*/, const StateMetricAnswer& /*answer*/) { return Noise::None; }

}  // namespace pbisim::questions
