// Finds the commands that are enabled in a state, without evaluating most guards.
//
// A guard is mostly a conjunction of conditions on one variable each, such as `s=2 & x<N`. For each value of
// a variable, a row of bits says which commands those conditions allow. The rows of a state's values are
// intersected, and only the commands that remain have the rest of their guards evaluated. A row is worked out
// when its value is first met.
#pragma once

#include "core/programs/packing.hpp"
#include "core/programs/program.hpp"

namespace pbisim::programs {

class GuardIndex {
 public:
  explicit GuardIndex(const Program& program);

  // In their order. The list is good until the next call. Throws an EvaluationError.
  const std::vector<Index>& enabledIn(const Whole* values);

 private:
  struct Conjunct {
    Index command;
    const language::Expression* condition;
  };
  struct Column {
    Index variable;
    Whole low;
    std::vector<Conjunct> conjuncts;
    // For each value, where its row begins in `rows_`, or kNone.
    std::vector<Index> rowOf;
  };

  void addConjuncts(Index command, const language::Expression& condition, std::vector<Index>& columnOf);
  Index makeRow(const Column& column, const Whole* values);

  const Program& program_;
  // The words of a row.
  Index width_;
  // How many more words all rows may come to.
  std::uint64_t room_ = std::uint64_t{1} << 22U;
  std::vector<Column> columns_;
  std::vector<Bits> rows_;
  // For each command, the parts of its guard that no row covers.
  std::vector<std::vector<const language::Expression*>> remaining_;
  std::vector<Bits> everyCommand_, candidates_;
  std::vector<Index> enabled_;
};

}  // namespace pbisim::programs
