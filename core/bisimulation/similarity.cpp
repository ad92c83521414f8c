#include "core/bisimulation/similarity.hpp"

#include <map>
#include <numeric>

#include "core/model/limits.hpp"

namespace pbisim::bisimulation {

Similarity::Similarity(const Plts& model, const std::vector<StateId>& left, const std::vector<StateId>& right,
                       const Progress& progress)
    : Similarity(model) {
  for (const StateId s : left) {
    for (const StateId t : right) discover(s, t, kNone);
  }
  settle(progress);
}

Similarity::Similarity(const Plts& model, const std::vector<Pair>& seeds, const Progress& progress)
    : Similarity(model) {
  for (const auto& [s, t] : seeds) discover(s, t, kNone);
  settle(progress);
}

Similarity::Similarity(const Plts& model) : model_(model) {
  std::map<std::vector<ActionId>, Index> numbers;
  std::vector<ActionId> enabled;
  for (StateId state = 0; state < model.stateCount(); ++state) {
    enabled.clear();
    for (const MoveId move : model.moves(state)) enabled.push_back(model.action(move));
    sortUnique(enabled);
    enabledActions_.push_back(numbers.try_emplace(enabled, countOf(numbers)).first->second);
  }
}

void Similarity::settle(const Progress& progress) {
  ProgressReporter reporter(progress, "Comparing pairs of states");
  for (Index id = 0; id < pairs_.size(); ++id) {
    expand(id);
    reporter.tick();
  }

  levelOf_.assign(pairs_.size(), kNone);
  std::vector<Index> suspects(pairs_.size());
  std::iota(suspects.begin(), suspects.end(), 0);
  std::vector<Index> suspectIn(pairs_.size(), 0);
  // The pairs that fail at a glance in round 1 have no links, so round 2 looks at everything again.
  for (Index round = 1; round <= 2 || !suspects.empty(); ++round) {
    std::vector<Index> next;
    for (const Index id : suspects) {
      reporter.tick();
      if (levelOf_[id] != kNone) continue;
      if (survives(pairs_[id], round)) continue;
      levelOf_[id] = round;
      for (Index link = firstLink_[id]; link != kNone && round > 1; link = links_[link].next) {
        if (std::exchange(suspectIn[links_[link].parent], round) != round)
          next.push_back(links_[link].parent);
      }
    }
    if (round > 1) suspects = std::move(next);
  }
}

Index Similarity::levelAtAGlance(StateId s, StateId t) const {
  if (model_.labelSet(s) != model_.labelSet(t)) return 0;
  if (enabledActions_[s] == enabledActions_[t]) return kNone;
  for (const MoveId move : model_.moves(s)) {
    if (model_.moves(t, model_.action(move)).empty()) return 1;
  }
  return kNone;
}

Index Similarity::partingLevel(StateId s, StateId t) const {
  if (s == t) return kNone;
  const Index level = levelAtAGlance(s, t);
  if (level != kNone) return level;
  const Index id = pairs_.find({s, t});
  return id == kNone ? 0 : levelOf_[id];
}

void Similarity::discover(StateId s, StateId t, Index parent) {
  if (s == t || levelAtAGlance(s, t) != kNone) return;
  const auto [id, isNew] = pairs_.insert({s, t});
  if (isNew) firstLink_.push_back(kNone);
  if (pairs_.size() > kMaxSimilarityPairs || links_.size() > std::size_t{3} * kMaxSimilarityPairs) {
    throw Refusal("this question reaches too many pairs of classes: the limit is " +
                  withCommas(kMaxSimilarityPairs) +
                  " pairs, with three links to each. `bisim` has no such limit");
  }
  Index& first = firstLink_[id];
  if (parent == kNone || (first != kNone && links_[first].parent == parent)) return;
  links_.push_back({parent, first});
  first = countOf(links_) - 1;
}

void Similarity::expand(Index id) {
  const auto [s, t] = pairs_[id];
  for (const MoveId move : model_.moves(s)) {
    const std::span<const MoveId> replies = model_.moves(t, model_.action(move));
    // The same move is always a good reply, so nothing behind the others matters.
    if (std::binary_search(replies.begin(), replies.end(), move)) continue;
    for (const MoveId reply : replies) {
      for (const Mass& from : model_.target(move)) {
        for (const Mass& to : model_.target(reply)) discover(from.state, to.state, id);
      }
    }
  }
}

bool Similarity::survives(Pair pair, Index round) {
  const auto stillRelated = [&](StateId s, StateId t) { return partingLevel(s, t) >= round; };
  for (const MoveId move : model_.moves(pair.first)) {
    const std::span<const MoveId> replies = model_.moves(pair.second, model_.action(move));
    if (std::binary_search(replies.begin(), replies.end(), move)) continue;
    const auto matches = [&](MoveId reply) {
      return check_(model_.target(move), model_.target(reply), stillRelated);
    };
    if (std::none_of(replies.begin(), replies.end(), matches)) return false;
  }
  return true;
}

}  // namespace pbisim::bisimulation
