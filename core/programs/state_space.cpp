#include "core/programs/state_space.hpp"

#include "core/model/limits.hpp"
#include "core/programs/initial_states.hpp"
#include "core/programs/successors.hpp"

namespace pbisim::programs {

namespace {

class Explorer {
 public:
  Explorer(const language::Source& source, const Program& program, const Progress& progress)
      : source_(source),
        program_(program),
        reporter_(progress, "Exploring"),
        space_{Packing(program.scope.variables)},
        width_(space_.packing.width()),
        mostStates_(std::min<Index>(kMaxProgramStates, kMaxPackedStateBytes / sizeof(Bits) / width_)),
        successors_(program, space_.packing, space_.probabilities),
        state_(width_),
        values_(program.scope.variables.size()) {}

  StateSpace run() && {
    try {
      forEachInitialState(program_, reporter_, [&](const Whole* values) {
        space_.packing.pack(values, state_.data());
        intern(state_.data());
      });
    } catch (const language::EvaluationError& error) {
      source_.fail(error.range, error.message);
    }
    space_.initialCount = found_;
    const Successors::Visit add = [this](Index synchronisation, const Branches& branches) {
      addChoice(synchronisation, branches);
    };
    try {
      for (StateId next = 0; next < found_; ++next) expand(next, add);
    } catch (const language::EvaluationError& error) {
      failInState(source_, program_.scope, error, values_.data());
    }
    space_.firstChoice.push_back(countOf(space_.choices));
    space_.choices.push_back({kNone, countOf(space_.branches)});
    return std::move(space_);
  }

 private:
  [[gnu::noinline]] void expand(StateId id, const Successors::Visit& add) {
    // New states may move the list.
    for (Index word = 0; word < width_; ++word) state_[word] = space_.state(id)[word];
    space_.packing.unpack(state_.data(), values_.data());
    space_.firstChoice.push_back(countOf(space_.choices));
    successors_.forEachChoice(state_.data(), values_.data(), add);
  }

  void addChoice(Index synchronisation, const Branches& branches) {
    const std::size_t count = branches.probabilities.size();
    // A choice takes as much of the model's memory as a branch does.
    work_ += count + 1;
    if (work_ > kMaxProgramBranches) failTooLarge(withCommas(kMaxProgramBranches) + " choices and branches");
    reporter_.tick(count);
    space_.choices.push_back({synchronisation, countOf(space_.branches)});
    for (std::size_t at = 0; at < count; ++at)
      space_.branches.push_back({intern(branches.states + at * width_), branches.probabilities[at]});
  }

  StateId intern(const Bits* state) {
    std::uint64_t hash = 0;
    for (Index word = 0; word < width_; ++word) hash = mix(hash, state[word] ^ (state[word] >> 32U));
    const StateId id = table_.intern(
        hash, [&](StateId other) { return std::equal(state, state + width_, space_.state(other)); });
    if (id < found_) return id;
    if (found_ == mostStates_) failTooLarge(counted(mostStates_, "state"));
    for (Index word = 0; word < width_; ++word) space_.states.push_back(state[word]);
    return found_++;
  }

  [[noreturn, gnu::noinline]] void failTooLarge(const std::string& limit) const {
    source_.fail({}, "this program's state space is too large: " + counted(found_, "state") +
                         " had been found when it passed the limit of " + limit +
                         "; give its constants smaller values, or its variables narrower ranges");
  }

  const language::Source& source_;
  const Program& program_;
  ProgressReporter reporter_;
  StateSpace space_;
  Index width_;
  Index mostStates_;
  Successors successors_;
  IdTable table_;
  Index found_ = 0;
  std::size_t work_ = 0;
  // The state that is being expanded.
  std::vector<Bits> state_;
  std::vector<Whole> values_;
};

}  // namespace

StateSpace explore(const language::Source& source, const Program& program, const Progress& progress) {
  return Explorer(source, program, progress).run();
}

void failInState(const language::Source& source, const language::Scope& scope,
                 const language::EvaluationError& error, const Whole* values) {
  source.fail(error.range, error.message + ", in the state `" + scope.textOf(values) + "`");
}

}  // namespace pbisim::programs
