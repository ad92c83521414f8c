#include "core/programs/program_model.hpp"

#include "core/programs/packed_values.hpp"
#include "core/programs/state_space.hpp"

namespace pbisim::programs {

namespace {

// The states, in the order of their values.
std::vector<StateId> inOrderOfValues(const StateSpace& space) {
  // Most comparisons end at the first word, which is therefore kept at hand.
  std::vector<std::pair<Bits, StateId>> keyed(space.stateCount());
  for (StateId id = 0; id < keyed.size(); ++id) keyed[id] = {*space.state(id), id};
  const Index width = space.packing.width();
  std::sort(keyed.begin(), keyed.end(), [&](const auto& a, const auto& b) {
    if (a.first != b.first) return a.first < b.first;
    const Bits* left = space.state(a.second);
    const Bits* right = space.state(b.second);
    return std::lexicographical_compare(left + 1, left + width, right + 1, right + width);
  });
  std::vector<StateId> order(keyed.size());
  for (std::size_t at = 0; at < keyed.size(); ++at) order[at] = keyed[at].second;
  return order;
}

class ModelAssembler {
 public:
  ModelAssembler(const Program& program, StateSpace space, const Observables& observables)
      : program_(program),
        space_(std::move(space)),
        order_(inOrderOfValues(space_)),
        numberOf_(order_.size()),
        builder_(observables),
        actions_(program.synchronisations.size(), kNone),
        deadlock_(builder_.label("deadlock")),
        values_(program.scope.variables.size()) {
    for (StateId number = 0; number < order_.size(); ++number) numberOf_[order_[number]] = number;
    for (const Definition& label : program.labels) labels_.push_back(builder_.label(label.name.text));
    builder_.reserve(program.isChain ? order_.size() : space_.choices.size(), space_.branches.size());
  }

  language::ModelWithDefinitions assemble(const language::Source& source, bool namesStatesByValues,
                                          const Progress& progress) && {
    const Index count = space_.stateCount();
    ProgressReporter reporter(progress, "Numbering");
    states_.reserve(space_.states.size());
    try {
      for (StateId number = 0; number < count; ++number) {
        reporter.tick(1, number, count);
        addState(number);
      }
    } catch (const language::EvaluationError& error) {
      failInState(source, program_.scope, error, values_.data());
    }
    Distribution initial;
    for (StateId id = 0; id < space_.initialCount; ++id)
      initial.push_back({numberOf_[id], Rational(1, space_.initialCount)});
    normalise(initial);
    const auto values =
        std::make_shared<const PackedValues>(program_.scope, std::move(states_), initial[0].state);
    builder_.setInitial(std::move(initial));
    // Building the model can use this memory again.
    space_ = {space_.packing};

    language::ModelWithDefinitions defined;
    defined.build(std::move(builder_), StateNames(count, namesStatesByValues ? values : nullptr));
    defined.valuations = {{"", 0, count, values}};
    return defined;
  }

 private:
  [[gnu::noinline]] void addState(StateId number) {
    const StateId id = order_[number];
    const Index first = space_.firstChoice[id];
    const Index end = space_.firstChoice[id + 1];
    if (first == end) {
      builder_.addTransition(number, builder_.move(builder_.action(""), pointAt(number)));
      builder_.addLabel(number, deadlock_);
    } else if (program_.isChain) {
      addTransition(number, first, end);
    } else {
      for (Index choice = first; choice < end; ++choice) addTransition(number, choice, choice + 1);
    }
    const Bits* state = space_.state(id);
    for (Index word = 0; word < space_.packing.width(); ++word) states_.push_back(state[word]);
    if (!labels_.empty()) space_.packing.unpack(state, values_.data());
    for (std::size_t at = 0; at < labels_.size(); ++at) {
      if (language::holds(*program_.labels[at].value, values_.data())) builder_.addLabel(number, labels_[at]);
    }
  }

  // One transition, in which these choices are equally likely.
  void addTransition(StateId source, Index firstChoice, Index endChoice) {
    ProbabilityTable& table = space_.probabilities;
    const Index choices = endChoice - firstChoice;
    const ProbabilityId share = choices == 1 ? ProbabilityTable::kOne : table.intern(Rational(1, choices));
    const auto [synchronisation, firstBranch] = space_.choices[firstChoice];
    // A branch is sorted as one word, with its target in the upper half.
    sorted_.resize(space_.choices[endChoice].firstBranch - firstBranch);
    auto branch = space_.branches.cbegin() + firstBranch;
    for (std::uint64_t& entry : sorted_) {
      entry = std::uint64_t{numberOf_[branch->target]} << 32U | table.product(share, branch->probability);
      ++branch;
    }
    if (!std::is_sorted(sorted_.begin(), sorted_.end())) std::sort(sorted_.begin(), sorted_.end());
    target_.clear();
    for (const std::uint64_t entry : sorted_) {
      const auto state = static_cast<StateId>(entry >> 32U);
      const Rational& probability = table[static_cast<ProbabilityId>(entry)];
      if (!target_.empty() && target_.back().state == state) {
        target_.back().probability += probability;
      } else {
        target_.push_back({state, probability});
      }
    }
    ActionId& action = actions_[synchronisation];
    if (action == kNone)
      action = builder_.action(program_.isChain ? "" : program_.synchronisations[synchronisation].action);
    builder_.addTransition(source, builder_.move(action, target_));
  }

  const Program& program_;
  StateSpace space_;
  // From a state's number to its place in `space_`, and back.
  std::vector<StateId> order_, numberOf_;
  PltsBuilder builder_;
  // For each synchronisation, kNone until it is first taken.
  std::vector<ActionId> actions_;
  LabelId deadlock_;
  std::vector<LabelId> labels_;
  // Packed, by their numbers.
  std::vector<Bits> states_;
  std::vector<Whole> values_;
  std::vector<std::uint64_t> sorted_;
  Distribution target_;
};

}  // namespace

language::ModelWithDefinitions modelOf(const language::Source& source, const Program& program,
                                       const Observables& observables, bool namesStatesByValues,
                                       const Progress& progress) {
  return ModelAssembler(program, explore(source, program, progress), observables)
      .assemble(source, namesStatesByValues, progress);
}

}  // namespace pbisim::programs
