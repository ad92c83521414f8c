// `lift D R E`: is there a weight function for D and E within R? (§2)
#pragma once

#include "core/lifting/split.hpp"
#include "core/questions/shared/arguments.hpp"
#include "core/questions/shared/checked_lifting.hpp"

namespace pbisim::questions {

struct LiftQuestion {
  Subjects subjects;
  NamedRelation relation;
};

// What the two distributions give to one class of an equivalence.
struct ClassMass {
  std::vector<StateId> states;
  Rational left;
  Rational right;
};

struct LiftAnswer {
  LiftQuestion question;
  Relation related;
  CheckedLifting lifting;
  // If R is an equivalence: its classes that meet a support.
  std::optional<std::vector<ClassMass>> classMasses;
};

LiftQuestion parseLift(Arguments& arguments);
LiftAnswer answer(Workspace& workspace, const LiftQuestion& question);

// For a lifting that holds: puts this share of each left state's mass in the first of two parts, and splits
// the right side to match. Each part is checked to be in the lifted relation.
std::vector<lifting::Part> checkedSplit(const LiftAnswer& answer,
                                        const std::function<Rational(StateId)>& share);

}  // namespace pbisim::questions
