#pragma once

#include <optional>

#include "core/model/plts.hpp"

namespace pbisim {

// What of a model's text counts.
struct Observables {
  // If given, all other labels are dropped.
  std::optional<std::vector<std::string>> labels;
  bool ignoreActions = false;
};

// Collects a model's parts in any order.
class PltsBuilder {
 public:
  explicit PltsBuilder(Observables observables = {}) : observables_(std::move(observables)) {}

  // Growing an array touches twice the memory, and that is most of what reading a large model costs.
  void reserve(std::size_t transitions, std::size_t masses);
  ActionId action(std::string_view name);
  // `target` must be normalised.
  MoveId move(ActionId action, DistributionView target);
  void addTransition(StateId source, MoveId move) {
    sources_.push_back(source);
    model_.transitions_.push_back(move);
  }
  // kNone for a label that does not count; `addLabel` ignores that.
  LabelId label(std::string_view name);
  void addLabel(StateId state, LabelId label);
  void setInitial(Distribution initial) { model_.initial_ = std::move(initial); }

  // Every label that was mentioned, whether it counts or not.
  const Names& mentionedLabels() const { return mentionedLabels_; }

  // Every state that was mentioned must have a name.
  Plts build(StateNames names) &&;

 private:
  struct Link {
    MoveId previous;
    std::uint32_t hash;
  };

  void groupTransitions(Index states);
  void groupLabels(Index states);

  Observables observables_;
  Plts model_;
  // The first few moves that begin with a state are in that state's list, which is near in memory to the
  // states before it. Any more go by their hashes.
  std::vector<MoveId> lastWith_;
  std::vector<Link> links_;
  IdTable table_;
  std::vector<MoveId> hashed_;
  // The source of each transition so far.
  std::vector<StateId> sources_;
  std::vector<std::pair<StateId, LabelId>> labelled_;
  Names mentionedLabels_;
};

// Adds `model` to `builder`, with `rename(s)` for each state s. States for which `keep` fails get no
// transitions or labels of their own. `actionNames`, unless it is empty, has a new name for each action.
template <typename Rename, typename Keep>
void copyInto(PltsBuilder& builder, const Plts& model, Rename rename, Keep keep,
              const std::vector<std::string>& actionNames = {}) {
  std::vector<ActionId> actions;
  for (const std::string& name : actionNames.empty() ? model.actionNames().all() : actionNames)
    actions.push_back(builder.action(name));
  std::vector<LabelId> labels;
  for (const std::string& name : model.labelNames().all()) labels.push_back(builder.label(name));
  std::vector<MoveId> copies(model.moveCount(), kNone);
  builder.reserve(model.transitionCount(), model.massCount());
  Distribution room;
  for (StateId state = 0; state < model.stateCount(); ++state) {
    if (!keep(state)) continue;
    for (const LabelId label : model.labels(state)) builder.addLabel(rename(state), labels[label]);
    for (const MoveId move : model.moves(state)) {
      if (copies[move] == kNone)
        copies[move] = builder.move(actions[model.action(move)], lumpInto(room, model.target(move), rename));
      builder.addTransition(rename(state), copies[move]);
    }
  }
}

// The two models side by side, with `left.` and `right.` before their states' names. The right one's states
// come after the left one's. The result has no initial distribution. `rightActions`, unless it is empty, has
// a new name for each action of the right one.
Plts sideBySide(const Plts& left, const Plts& right, const std::vector<std::string>& rightActions = {});

// The same model, in which these states have these labels too. With kNone, a label is only declared.
Plts withLabels(const Plts& model, const std::vector<std::pair<StateId, std::string>>& added);

// The same model with a new name for each action. Transitions that become equal are one. `moves` gets the new
// number of each move.
Plts withActions(const Plts& model, const std::vector<std::string>& names, std::vector<MoveId>& moves);

}  // namespace pbisim
