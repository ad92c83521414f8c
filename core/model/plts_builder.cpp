#include "core/model/plts_builder.hpp"

#include <algorithm>
#include <map>
#include <numeric>

namespace pbisim {

ActionId PltsBuilder::action(std::string_view name) {
  return model_.actionNames_.intern(observables_.ignoreActions ? "" : name);
}

void PltsBuilder::reserve(std::size_t transitions, std::size_t masses) {
  for (std::vector<Index>* list : {&sources_, &model_.transitions_, &model_.actionOf_, &model_.firstMass_})
    list->reserve(list->size() + transitions);
  links_.reserve(links_.size() + transitions);
  model_.masses_.reserve(model_.masses_.size() + masses);
}

MoveId PltsBuilder::move(ActionId action, DistributionView target) {
  constexpr int kLongestList = 8;
  constexpr Index kGrowth = 256;
  const auto isSame = [&](MoveId other) {
    const DistributionView known = model_.target(other);
    return model_.action(other) == action &&
           std::equal(known.begin(), known.end(), target.begin(), target.end());
  };
  const MoveId fresh = model_.moveCount();
  const StateId first = target[0].state;
  if (lastWith_.size() <= first) lastWith_.resize(first + kGrowth, kNone);
  // The first probability follows from the others.
  std::uint64_t hash = mix(std::uint64_t{action} << 32U, first);
  for (const Mass& mass : target.subspan(1)) hash = mix(hash + mass.probability.hash(), mass.state);
  const auto shortHash = static_cast<std::uint32_t>(hash);
  int length = 0;
  for (MoveId other = lastWith_[first]; other != kNone; other = links_[other].previous, ++length) {
    if (links_[other].hash == shortHash && isSame(other)) return other;
  }
  if (length == kLongestList) {
    const Index place = table_.intern(hash, [&](Index other) { return isSame(hashed_[other]); });
    if (place < hashed_.size()) return hashed_[place];
    hashed_.push_back(fresh);
  }
  links_.push_back({length == kLongestList ? kNone : std::exchange(lastWith_[first], fresh), shortHash});
  model_.actionOf_.push_back(action);
  for (const Mass& mass : target) model_.masses_.push_back(mass);
  model_.firstMass_.push_back(countOf(model_.masses_));
  return fresh;
}

LabelId PltsBuilder::label(std::string_view name) {
  mentionedLabels_.intern(name);
  const auto& wanted = observables_.labels;
  if (wanted && std::find(wanted->begin(), wanted->end(), name) == wanted->end()) return kNone;
  return model_.labelNames_.intern(name);
}

void PltsBuilder::addLabel(StateId state, LabelId label) {
  if (label != kNone) labelled_.emplace_back(state, label);
}

void PltsBuilder::groupTransitions(Index states) {
  std::vector<MoveId>& moves = model_.transitions_;
  std::vector<Index>& first = model_.firstTransition_;
  first.assign(std::size_t{states} + 1, 0);
  for (const StateId source : sources_) ++first[source + 1];
  std::partial_sum(first.begin(), first.end(), first.begin());
  if (!std::is_sorted(sources_.begin(), sources_.end())) {
    std::vector<Index> next = first;
    std::vector<MoveId> bySource(moves.size());
    for (std::size_t at = 0; at < moves.size(); ++at) bySource[next[sources_[at]]++] = moves[at];
    moves = std::move(bySource);
  }
  sources_ = std::vector<StateId>();

  const auto byAction = [&](MoveId a, MoveId b) {
    return model_.action(a) != model_.action(b) ? model_.action(a) < model_.action(b) : a < b;
  };
  Index kept = 0;
  for (StateId state = 0; state < states; ++state) {
    const Index begin = std::exchange(first[state], kept);
    const Index end = first[state + 1];
    if (!std::is_sorted(moves.begin() + begin, moves.begin() + end, byAction))
      std::sort(moves.begin() + begin, moves.begin() + end, byAction);
    for (Index at = begin; at < end; ++at) {
      if (at == begin || moves[at] != moves[kept - 1]) moves[kept++] = moves[at];
    }
  }
  first[states] = kept;
  moves.resize(kept);
}

void PltsBuilder::groupLabels(Index states) {
  if (labelled_.empty()) return;
  sortUnique(labelled_);
  model_.labelSetOf_.resize(states);
  std::map<std::vector<LabelId>, Index> known;
  std::vector<LabelId> set;
  for (std::size_t at = 0; at < labelled_.size();) {
    const StateId state = labelled_[at].first;
    set.clear();
    for (; at < labelled_.size() && labelled_[at].first == state; ++at) set.push_back(labelled_[at].second);
    const auto [entry, isNew] = known.try_emplace(set, countOf(model_.labelSets_));
    if (isNew) model_.labelSets_.push_back(set);
    model_.labelSetOf_[state] = entry->second;
  }
}

Plts PltsBuilder::build(StateNames names) && {
  table_ = {};
  for (std::vector<MoveId>* list : {&lastWith_, &hashed_}) *list = std::vector<MoveId>();
  links_ = std::vector<Link>();
  groupTransitions(names.size());
  groupLabels(names.size());
  model_.stateNames_ = std::move(names);
  return std::move(model_);
}

Plts sideBySide(const Plts& left, const Plts& right, const std::vector<std::string>& rightActions) {
  PltsBuilder builder;
  StateNames names;
  for (const Plts* model : {&left, &right}) {
    const Index first = names.size();
    const auto shift = [&](StateId state) { return first + state; };
    copyInto(
        builder, *model, shift, [](StateId) { return true; },
        model == &left ? std::vector<std::string>() : rightActions);
    names.append(model->stateNames(), model == &left ? "left." : "right.");
  }
  return std::move(builder).build(std::move(names));
}

Plts withLabels(const Plts& model, const std::vector<std::pair<StateId, std::string>>& added) {
  PltsBuilder builder;
  copyInto(
      builder, model, [](StateId state) { return state; }, [](StateId) { return true; });
  for (const auto& [state, label] : added) {
    const LabelId id = builder.label(label);
    if (state != kNone) builder.addLabel(state, id);
  }
  builder.setInitial(model.initial());
  return std::move(builder).build(model.stateNames());
}

Plts withActions(const Plts& model, const std::vector<std::string>& names, std::vector<MoveId>& moves) {
  PltsBuilder builder;
  std::vector<ActionId> actions;
  actions.reserve(names.size());
  for (const std::string& name : names) actions.push_back(builder.action(name));
  for (const std::string& name : model.labelNames().all()) builder.label(name);
  builder.reserve(model.transitionCount(), model.massCount());
  moves.resize(model.moveCount());
  for (MoveId move = 0; move < model.moveCount(); ++move)
    moves[move] = builder.move(actions[model.action(move)], model.target(move));
  for (StateId state = 0; state < model.stateCount(); ++state) {
    for (const LabelId label : model.labels(state)) builder.addLabel(state, label);
    for (const MoveId move : model.moves(state)) builder.addTransition(state, moves[move]);
  }
  builder.setInitial(model.initial());
  return std::move(builder).build(model.stateNames());
}

}  // namespace pbisim
