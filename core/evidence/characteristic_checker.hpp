#pragma once

#include "core/logic/characteristic.hpp"

namespace pbisim::evidence {

// Reads each equation back as a description of labels and moves, and compares that with its state. If all
// agree, then by the paper's theorem the greatest solution is the states' classes. Throws BadEvidence.
void verifyCharacteristic(const Plts& model, const logic::Formulas& formulas,
                          const logic::Characteristic& system);

}  // namespace pbisim::evidence
