// A state as a few machine words, in which each variable has just the bits that its range needs. The first
// variable has the highest bits, so states compare as their values do.
#pragma once

#include "core/language/expressions/state_values.hpp"

namespace pbisim::programs {

using Bits = std::uint64_t;

class Packing {
 public:
  explicit Packing(const std::vector<language::Variable>& variables);

  // In words.
  Index width() const { return width_; }

  void pack(const language::Whole* values, Bits* state) const;
  void unpack(const Bits* state, language::Whole* values) const;

  // Adds to `change` the bits that differ when a variable goes from one value to another. Changes of
  // different variables combine by exclusive or, and so does a change with a state.
  void addChange(Index variable, language::Whole from, language::Whole to, Bits* change) const {
    const Field& field = fields_[variable];
    change[field.word] ^= (field.offsetOf(from) ^ field.offsetOf(to)) << field.shift;
  }

 private:
  struct Field {
    Index word;
    unsigned shift;
    std::uint32_t mask;
    language::Whole low;

    Bits offsetOf(language::Whole value) const { return static_cast<Bits>(std::int64_t{value} - low); }
  };

  std::vector<Field> fields_;
  Index width_ = 1;
};

}  // namespace pbisim::programs
