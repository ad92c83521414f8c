#include "core/programs/guard_index.hpp"

#include <bit>

#include "core/language/expressions/evaluation.hpp"

namespace pbisim::programs {

namespace {

constexpr Index kCommandsInWord = 64;

Bits bitOf(Index command) { return Bits{1} << (command % kCommandsInWord); }

}  // namespace

GuardIndex::GuardIndex(const Program& program)
    : program_(program),
      width_(countOf(program.commands) / kCommandsInWord + 1),
      remaining_(program.commands.size()),
      everyCommand_(width_) {
  std::vector<Index> columnOf(program.scope.variables.size(), kNone);
  for (Index command = 0; command < program.commands.size(); ++command) {
    everyCommand_[command / kCommandsInWord] |= bitOf(command);
    addConjuncts(command, *program.commands[command].guard, columnOf);
  }
}

void GuardIndex::addConjuncts(Index command, const language::Expression& condition,
                              std::vector<Index>& columnOf) {
  if (condition.op == language::Operator::And) {
    for (const ExpressionPtr& operand : condition.operands) addConjuncts(command, *operand, columnOf);
    return;
  }
  if (condition.firstVariable != condition.lastVariable) return remaining_[command].push_back(&condition);
  Index& column = columnOf[condition.firstVariable];
  if (column == kNone) {
    const language::Variable& variable = program_.scope.variables[condition.firstVariable];
    const auto values = static_cast<std::uint64_t>(std::int64_t{variable.high} - variable.low + 1);
    if (values * width_ > room_) return remaining_[command].push_back(&condition);
    room_ -= values * width_;
    column = countOf(columns_);
    columns_.push_back({condition.firstVariable, variable.low, {}, std::vector<Index>(values, kNone)});
  }
  columns_[column].conjuncts.push_back({command, &condition});
}

Index GuardIndex::makeRow(const Column& column, const Whole* values) {
  const Index row = countOf(rows_);
  rows_.insert(rows_.end(), everyCommand_.begin(), everyCommand_.end());
  for (const auto& [command, condition] : column.conjuncts) {
    Bits& word = rows_[row + command / kCommandsInWord];
    try {
      if ((word & bitOf(command)) != 0 && !language::holds(*condition, values)) word &= ~bitOf(command);
    } catch (const language::EvaluationError&) {
      // An earlier part of the guard may keep this one from being evaluated, as in `y=1 & 1/x<1`.
      remaining_[command] = {program_.commands[command].guard.get()};
    }
  }
  return row;
}

const std::vector<Index>& GuardIndex::enabledIn(const Whole* values) {
  candidates_ = everyCommand_;
  for (Column& column : columns_) {
    Index& row = column.rowOf[values[column.variable] - column.low];
    if (row == kNone) row = makeRow(column, values);
    const Bits* allowed = rows_.data() + row;
    for (Bits& word : candidates_) word &= *allowed++;
  }
  enabled_.clear();
  const auto isMet = [values](const language::Expression* part) { return language::holds(*part, values); };
  for (Index word = 0; word < width_; ++word) {
    for (Bits left = candidates_[word]; left != 0; left &= left - 1) {
      const Index command = word * kCommandsInWord + std::countr_zero(left);
      if (std::all_of(remaining_[command].begin(), remaining_[command].end(), isMet))
        enabled_.push_back(command);
    }
  }
  return enabled_;
}

}  // namespace pbisim::programs
