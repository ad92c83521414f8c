// Whether one state meets a goal, as the linear program of Hermanns and Turrini (2012).
//
// A variable says how often each step is taken, and another how much stops in each node for each target that
// it fits. One row keeps the flow at each node, and one gives each target its weight.
#pragma once

#include <variant>

#include "core/model/progress.hpp"
#include "core/weak/almost_sure.hpp"
#include "core/weak/goal.hpp"

namespace pbisim::weak {

// `confined` is a policy for stopping in states that fit some target, in which `start` is not lost. The
// prices are confined, and refute the start. Throws a Refusal if the program is too large.
std::variant<Flow, Prices> solveFlowProgram(const Arena& arena, const Policy& confined, const Goal& goal,
                                            Index start, ProgressReporter& reporter);

// The same for the first node of the arena. If it cannot surely stop in the targets, the prices are all 1.
std::variant<Flow, Prices> flowOrPrices(const Arena& arena, const Goal& goal, ProgressReporter& reporter);

}  // namespace pbisim::weak
