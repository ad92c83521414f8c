#include "core/programs/successors.hpp"

#include "core/language/expressions/evaluation.hpp"
#include "core/model/limits.hpp"

namespace pbisim::programs {

namespace {

[[noreturn, gnu::noinline]] void failOutOfRange(const Assignment& assignment,
                                                const language::Variable& variable, Whole value) {
  throw language::EvaluationError{assignment.range, "this update sets " + inBackticks(variable.name) +
                                                        " to " + std::to_string(value) +
                                                        ", outside its range " + rangeOf(variable)};
}

}  // namespace

Successors::Successors(const Program& program, const Packing& packing, ProbabilityTable& probabilities)
    : program_(program),
      packing_(packing),
      table_(probabilities),
      guards_(program),
      commands_(program.commands.size()),
      led_(program.groups.size()),
      enabledInGroup_(program.groups.size()),
      targets_(packing.width()),
      probabilities_(1) {
  for (Index group = 0; group < program.groups.size(); ++group) {
    for (const Index command : program.groups[group].commands) {
      CommandState& own = commands_[command];
      own.group = group;
      for (const Update& update : program.commands[command].updates) {
        if (!update.probability->isConstant()) own.hasFixedProbabilities = false;
        for (const Assignment& assignment : update.assignments)
          own.writesGlobal = own.writesGlobal || assignment.variable < program.globalCount;
      }
    }
  }
  for (Index at = 0; at < program.synchronisations.size(); ++at)
    led_[program.synchronisations[at].groups[0]].push_back(at);
}

void Successors::forEachChoice(const Bits* state, const Whole* values, const Visit& visit) {
  ++number_;
  values_ = values;
  for (const Index group : enabledGroups_) enabledInGroup_[group].clear();
  enabledGroups_.clear();
  for (const Index command : guards_.enabledIn(values)) {
    const Index group = commands_[command].group;
    if (enabledInGroup_[group].empty()) enabledGroups_.push_back(group);
    enabledInGroup_[group].push_back(command);
  }
  const auto isBlocked = [&](Index group) { return enabledInGroup_[group].empty(); };
  for (const Index leader : enabledGroups_) {
    for (const Index synchronisation : led_[leader]) {
      const std::vector<Index>& groups = program_.synchronisations[synchronisation].groups;
      if (std::none_of(groups.begin(), groups.end(), isBlocked))
        visitCombinations(synchronisation, state, visit);
    }
  }
}

void Successors::visitCombinations(Index synchronisation, const Bits* state, const Visit& visit) {
  const std::vector<Index>& groups = program_.synchronisations[synchronisation].groups;
  chosen_.assign(groups.size(), 0);
  for (std::size_t turning = 0; turning < groups.size();) {
    branchCount_ = 1;
    for (Index word = 0; word < packing_.width(); ++word) targets_[word] = state[word];
    probabilities_[0] = ProbabilityTable::kOne;
    writers_.clear();
    for (std::size_t at = 0; at < groups.size(); ++at) {
      const Index command = enabledInGroup_[groups[at]][chosen_[at]];
      multiplyBy(prepared(command), program_.commands[command].range);
    }
    visit(synchronisation, {targets_.data(), {probabilities_.data(), branchCount_}});
    // The next combination, as on an odometer.
    for (turning = 0; turning < groups.size(); chosen_[turning++] = 0) {
      if (++chosen_[turning] < enabledInGroup_[groups[turning]].size()) break;
    }
  }
}

// An update is evaluated only when it can happen, so one that is blocked, or has the probability 0, may be
// out of range.
const Successors::CommandState& Successors::prepared(Index command) {
  CommandState& own = commands_[command];
  if (own.preparedAt == number_) return own;
  own.preparedAt = number_;
  if (own.outcomes.empty() || !own.hasFixedProbabilities) {
    findOutcomes(program_.commands[command], own.outcomes);
    own.changes.resize(own.outcomes.size() * packing_.width());
  }
  for (Bits& word : own.changes) word = 0;
  Bits* change = own.changes.data();
  for (const Outcome& outcome : own.outcomes) {
    for (const Assignment& assignment : outcome.update->assignments) {
      const language::Variable& variable = program_.scope.variables[assignment.variable];
      const Whole value = language::wholeValue(*assignment.value, values_);
      if (value < variable.low || value > variable.high) failOutOfRange(assignment, variable, value);
      packing_.addChange(assignment.variable, values_[assignment.variable], value, change);
    }
    change += packing_.width();
  }
  return own;
}

void Successors::findOutcomes(const Command& command, std::vector<Outcome>& outcomes) {
  outcomes.clear();
  Rational total;
  for (const Update& update : command.updates) {
    const Rational probability = language::realValue(*update.probability, values_);
    if (probability.sign() < 0) {
      throw language::EvaluationError{update.range,
                                      "this probability is negative: " + inBackticks(probability.toString())};
    }
    if (!probability.isZero()) outcomes.push_back({&update, table_.intern(probability)});
    total += probability;
  }
  if (total == 1) return;
  const bool isNear = total > Rational(99, 100) && total < Rational(101, 100);
  throw language::EvaluationError{
      command.range, "these probabilities sum to " + inBackticks(total.toString()) + " and not to 1" +
                         (isNear ? " (decimals are exact here, so write `1/3` and not `0.333`)" : "")};
}

void Successors::multiplyBy(const CommandState& command, Range place) {
  if (command.writesGlobal) requireOneWriter(command);
  const Index width = packing_.width();
  const std::size_t before = branchCount_;
  if (std::uint64_t{before} * command.outcomes.size() * width > kMaxProgramBranches) {
    throw language::EvaluationError{
        place, "together with the modules that move with it, this command has too many branches: more than " +
                   withCommas(before)};
  }
  branchCount_ *= command.outcomes.size();
  if (probabilities_.size() < branchCount_) {
    probabilities_.resize(branchCount_);
    targets_.resize(branchCount_ * width);
  }
  // The first outcome comes last, because it overwrites the branches so far.
  for (std::size_t outcome = command.outcomes.size(); outcome-- > 0;) {
    const Bits* change = command.changes.data() + outcome * width;
    for (std::size_t from = 0, to = outcome * before; from < before; ++from, ++to) {
      probabilities_[to] = table_.product(probabilities_[from], command.outcomes[outcome].probability);
      for (Index word = 0; word < width; ++word)
        targets_[to * width + word] = targets_[from * width + word] ^ change[word];
    }
  }
}

void Successors::requireOneWriter(const CommandState& command) {
  const CommandGroup& group = program_.groups[command.group];
  for (const Outcome& outcome : command.outcomes) {
    for (const Assignment& assignment : outcome.update->assignments) {
      if (assignment.variable >= program_.globalCount) continue;
      const auto isSame = [&](const auto& writer) { return writer.first == assignment.variable; };
      const auto writer = std::find_if(writers_.begin(), writers_.end(), isSame);
      if (writer == writers_.end()) {
        writers_.emplace_back(assignment.variable, group.module);
      } else if (writer->second != group.module) {
        throw language::EvaluationError{
            assignment.range, "the modules " + inBackticks(program_.moduleNames[writer->second]) + " and " +
                                  inBackticks(program_.moduleNames[group.module]) + " both write " +
                                  inBackticks(assignment.name.text) + " when they take " +
                                  inBackticks(group.action)};
      }
    }
  }
}

}  // namespace pbisim::programs
