// The probabilities in PRISM's and Storm's files, which write 1/3 as 0.3333333333.
//
// 1. A decimal of nine or more significant digits stands for the simplest fraction within ε of it, if that
//    fraction's denominator² × ε ≤ 1/1000. Here ε is half a unit in its last place, or 1e-15 of its value.
// 2. If the row then sums to 1, that is the row. Otherwise the literal values are: as they are if they sum to
//    1, and rescaled if they are within 1e-5 of it.
// 3. Any other row is refused.
#pragma once

#include "core/formats/cursor.hpp"
#include "core/model/distribution.hpp"
#include "core/model/names.hpp"

namespace pbisim::formats {

struct WrittenMass {
  StateId state;
  // From `Rounding::read`.
  Index probability;
};

class Rounding {
 public:
  // Reads a decimal or a fraction, `text`, which is a piece of the cursor's source.
  Index read(const Cursor& cursor, std::string_view text);
  // Lets `name` be read as a probability.
  void define(std::string_view name, Index probability);
  // What rule 1 makes of a probability.
  const Rational& meant(Index probability) const { return values_[probability].meant; }

  // The distribution that a row of `state` stands for. `place` is where a refusal points.
  Distribution resolve(const Cursor& cursor, std::string_view place, StateId state,
                       std::span<const WrittenMass> row);

  // One notice about all the rows that were repaired, if there were any.
  void report(std::vector<language::Diagnostic>& notices) const;

 private:
  struct Value {
    Rational literal;
    Rational meant;
  };
  void noteRepair(const Cursor& cursor, std::string_view place);

  Names texts_;
  std::vector<Value> values_;
  std::uint64_t simplified_ = 0;
  std::uint64_t rescaled_ = 0;
  std::string example_;
  std::optional<language::Diagnostic> firstRepair_;
};

}  // namespace pbisim::formats
