// The values of a program's states, and the names that they give them.
#pragma once

#include "core/model/names.hpp"
#include "core/programs/packing.hpp"

namespace pbisim::programs {

class PackedValues : public language::StateValues, public StateNaming {
 public:
  // The states are in the order of their values.
  PackedValues(language::Scope names, std::vector<Bits> states, StateId initial);

  std::string textOf(StateId state) const override;
  bool load(StateId state, language::Whole* values) const override;
  bool isOfProgram() const override { return true; }

  // `s=7, d=3`. If a program's values can be too long for a sentence, a name is the state's number with a few
  // of them, as in `12: s=2, k=1, …`: those that tell it from the states before and after it, which are the
  // most alike, and then the first in which it differs from the initial state.
  std::string nameOf(StateId state) const override;
  StateId find(std::string_view name) const override;

 private:
  std::vector<language::Whole> valuesIn(StateId state) const;
  StateId firstNotBefore(std::string_view values) const;

  Packing packing_;
  std::vector<Bits> states_;
  Index count_;
  std::vector<language::Whole> initial_;
  bool showsAll_;
};

}  // namespace pbisim::programs
