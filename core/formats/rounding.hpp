// The probabilities in files that write 1/3 as 0.3333333333. docs/formats.md gives the rules and their
// reasons.
//
// 1. A decimal of nine or more significant digits stands for the simplest fraction within ε of it, if that
//    fraction's denominator² × ε ≤ 1/1000. Here ε is half a unit in its last place, or 1e-15 of its value.
// 2. If the row then sums to 1, that is the row. Otherwise the literal values are: as they are if they sum to
//    1, and rescaled if they are within 1e-5 of it.
// 3. Any other row is refused.
//
// A file in which some row needs rescaling was computed in doubles, so its noise is removed first.
#pragma once

#include "core/formats/decimals.hpp"
#include "core/formats/readers.hpp"

namespace pbisim::formats {

struct WrittenMass {
  StateId state;
  // From `Rounding::read`.
  Index probability;
};

class Rounding {
 public:
  // The message for a row of this state whose probabilities have this sum.
  using Complaint = std::function<std::string(StateId, const Rational&)>;

  // Reads a decimal or a fraction, `text`, which is a piece of the cursor's source.
  Index read(const Cursor& cursor, std::string_view text);
  // For another spelling of probabilities. `parse` is called once for each text.
  Index read(std::string_view text, const std::function<Decimal()>& parse) {
    const Index known = texts_.find(text);
    return known != kNone ? known : add(text, parse());
  }
  const Rational& written(Index probability) const { return values_[probability].written; }
  // Lets `name` be read as a probability.
  void define(std::string_view name, Index probability);

  // `place` is where a refusal points.
  void addRow(std::string_view place, StateId state, ActionId action, std::span<const WrittenMass> masses);
  // Adds a transition for each row, and one notice about all the rows that were repaired.
  void resolveRows(const Cursor& cursor, const Reading& reading, PltsBuilder& builder,
                   const Complaint& complaint);
  // Whether a difference in the last digits of its rows may be noise.
  bool isRounded() const { return isRounded_; }
  const language::TypedNumerals& numerals() const { return numerals_; }

  // The distribution that one row stands for.
  Distribution resolve(const Cursor& cursor, std::string_view place, StateId state,
                       std::span<const WrittenMass> masses, const Complaint& complaint);

 private:
  struct Row {
    std::string_view place;
    StateId state;
    ActionId action;
    // In `masses_`. It begins where the row before it ends.
    Index end;
  };

  Index add(std::string_view text, const Decimal& value);
  std::span<const WrittenMass> massesOf(std::size_t row) const;
  bool needsRescaling(std::span<const WrittenMass> masses) const;
  void report(const Cursor& cursor, std::vector<language::Diagnostic>& notices) const;

  Names texts_;
  std::vector<Decimal> values_;
  language::TypedNumerals numerals_;
  std::vector<Row> rows_;
  std::vector<WrittenMass> masses_;
  bool isRounded_ = false;
  std::uint64_t simplified_ = 0;
  std::uint64_t rescaled_ = 0;
  std::string example_;
  std::optional<std::string_view> firstRepair_;
};

// For the files of PRISM and Storm.
std::string aboutRowSum(StateId state, const Rational& total);

}  // namespace pbisim::formats
