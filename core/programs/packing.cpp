#include "core/programs/packing.hpp"

#include <bit>

namespace pbisim::programs {

Packing::Packing(const std::vector<language::Variable>& variables) {
  constexpr unsigned kWordBits = 64;
  unsigned free = kWordBits;
  for (const language::Variable& variable : variables) {
    const auto span = static_cast<Bits>(std::int64_t{variable.high} - variable.low);
    const auto bits = static_cast<unsigned>(std::bit_width(span));
    if (bits > free) {
      ++width_;
      free = kWordBits;
    }
    free -= bits;
    fields_.push_back(
        {width_ - 1, bits == 0 ? 0 : free, static_cast<std::uint32_t>((Bits{1} << bits) - 1), variable.low});
  }
}

void Packing::pack(const language::Whole* values, Bits* state) const {
  std::fill_n(state, width_, 0);
  for (const Field& field : fields_) state[field.word] |= field.offsetOf(*values++) << field.shift;
}

void Packing::unpack(const Bits* state, language::Whole* values) const {
  for (const Field& field : fields_) {
    const auto offset = static_cast<std::uint32_t>(state[field.word] >> field.shift) & field.mask;
    *values++ = static_cast<language::Whole>(offset + static_cast<std::uint32_t>(field.low));
  }
}

}  // namespace pbisim::programs
