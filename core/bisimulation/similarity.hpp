// Similarity (§4) and its approximants, on the pairs of classes that some given pairs can reach.
//
// Every such pair starts out related. Round n removes those that have a move with no reply under the relation
// of round n − 1, and only a pair whose successor was just removed is looked at again.
#pragma once

#include "core/lifting/check.hpp"
#include "core/model/plts.hpp"
#include "core/model/progress.hpp"

namespace pbisim::bisimulation {

class Similarity {
 public:
  // Any model gives the right result, and a quotient gives it soonest. Throws a Refusal past the pair limit.
  // The seeds are all pairs of a `left` state and a `right` one.
  Similarity(const Plts& model, const std::vector<StateId>& left, const std::vector<StateId>& right,
             const Progress& progress = nullptr);
  Similarity(const Plts& model, const std::vector<Pair>& seeds, const Progress& progress = nullptr);

  // The least n at which t fails to simulate s for n moves, or kNone if it simulates s. This is known for the
  // seeds, and for what follows from a known pair by a move that the other state lacks and a reply to it.
  // A pair that is not known counts as 0, so whatever is called related is related.
  Index partingLevel(StateId s, StateId t) const;
  bool related(StateId s, StateId t) const { return partingLevel(s, t) == kNone; }
  bool knows(StateId s, StateId t) const {
    return partingLevel(s, t) != 0 || model_.labelSet(s) != model_.labelSet(t);
  }

 private:
  // Sets out with no seeds.
  explicit Similarity(const Plts& model);
  void settle(const Progress& progress);
  // 0 for different labels, 1 for a missing action, and otherwise kNone. Pairs that fail here are not stored.
  Index levelAtAGlance(StateId s, StateId t) const;
  void discover(StateId s, StateId t, Index parent);
  void expand(Index id);
  bool survives(Pair pair, Index round);

  const Plts& model_;
  // For each state, a number that is equal for equal sets of actions.
  std::vector<Index> enabledActions_;
  PairSet pairs_;
  std::vector<Index> levelOf_;
  // For each pair, a linked list of the pairs that lead to it.
  struct Link {
    Index parent;
    Index next;
  };
  std::vector<Index> firstLink_;
  std::vector<Link> links_;
  lifting::QuickCheck check_;
};

}  // namespace pbisim::bisimulation
