// The fast path through an `.aut` file: transitions spelt as tools write them, `(0,"a",1 1/2 2)`, with
// numbers of at most nine digits. It reports no errors. Any other line is left to the reader, which means the
// same by these.
#pragma once

#include <array>
#include <string_view>

#include "core/model/distribution.hpp"
#include "core/model/id_table.hpp"

namespace pbisim::formats {

class AutFastPath {
 public:
  struct Line {
    StateId source = 0;
    // Counts the different texts of actions, in the order in which they came.
    Index action = 0;
    // As written: it may repeat states, or have them out of order, unless `isNormal`.
    DistributionView target;
    bool isNormal = true;
  };

  // States from `states` on do not exist.
  AutFastPath(std::string_view text, Index states);

  // If a usual line begins at `at`, reads it and gives the place after its line break. Otherwise null.
  const char* read(const char* at);
  const Line& line() const { return line_; }
  std::string_view actionText(Index action) const { return actions_[action].text; }

 private:
  struct Action {
    std::string_view text;
    // The bytes after its last whole word.
    std::uint64_t tail;
  };
  struct Fraction {
    std::int64_t top = 0, bottom = 1;
    Rational value;
  };

  const char* readAction(const char* at);
  const char* readFan(const char* at, StateId first);
  const Rational& fraction(std::int64_t top, std::int64_t bottom);

  // The last line break with a word's length of text after it. No number runs past it, and no word past the
  // text.
  const char* end_;
  Index states_;
  Line line_;
  IdTable table_;
  std::vector<Action> actions_;
  Mass point_{0, 1};
  std::vector<Mass> masses_;
  // Most files repeat a few fractions, and putting one in lowest terms is slow.
  std::array<Fraction, 32> fractions_{};
};

}  // namespace pbisim::formats
