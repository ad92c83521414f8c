// A formula that is true of one subject and false of another, by the proof that the logic is adequate (§5).
//
// If s and t part at level n, then s has a move to Δ that no reply Θ of t matches at level n − 1. The formula
// is ⟨a⟩⊕ Δ(s')·φ(s'), where φ(s') is true of s' and false of enough states of each Θ that a cut remains. So
// its modal depth is n, and none is less deep. Each pair of states is treated once, which keeps the formula's
// size polynomial when shared parts are counted once. For similarity, only labels are negated.
#pragma once

#include "core/bisimulation/levels.hpp"
#include "core/logic/formula.hpp"

namespace pbisim::logic {

// The subjects must not be related. Unless both are states, the result is a sum. Nothing if the formula would
// be too large to work out.
std::optional<FormulaId> distinguish(const Plts& model, const bisimulation::Levels& levels,
                                     const StateOrDistribution& left, const StateOrDistribution& right,
                                     Formulas& formulas, const Progress& progress = nullptr);

}  // namespace pbisim::logic
