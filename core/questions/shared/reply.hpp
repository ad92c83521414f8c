// Whether one state meets a goal, with all that is shown of it. Every flow and every score in it has been
// checked.
#pragma once

#include "core/questions/shared/weak_search.hpp"
#include "core/weak/hull.hpp"

namespace pbisim::questions {

// `Reply` in wasm/protocol/weak.ts explains the fields.
struct Reply {
  struct Target {
    Rational weight;
    std::vector<StateId> states;
    // The goal's targets that it stands for, with their weights.
    Distribution of;
  };
  struct Hull {
    // The targets that are groups. One more group has the other ends, unless it is empty.
    std::vector<Index> targets;
    std::vector<std::vector<StateId>> groups;
    std::vector<weak::Point> corners;
    std::vector<std::pair<Transition, weak::Point>> moves;
    weak::Point needed;
    bool isAtLeast = false;
  };
  // No scheduler does the action surely.
  struct Unable {
    bool isPossible;
  };
  struct Outscored {
    std::vector<Rational> prices;
    std::vector<std::pair<StateId, std::optional<Rational>>> scores;
    Rational needed, best;
    weak::Flow closest;
  };

  Variant variant;
  StateId state;
  std::string action;
  bool isSilent;
  // The states in which an answer can end.
  std::vector<StateId> ends;
  std::vector<Target> targets;
  std::optional<Hull> hull;
  // The places in a flow are those of `targets`.
  std::variant<weak::Flow, Unable, Outscored> proof;

  bool holds() const { return std::holds_alternative<weak::Flow>(proof); }
  // The answer, or the closest one. Null if there is none at all.
  const weak::Flow* flow() const {
    const auto* outscored = std::get_if<Outscored>(&proof);
    return outscored != nullptr ? &outscored->closest : std::get_if<weak::Flow>(&proof);
  }
};

// What the numbers of a goal's targets are. Successors in which the same states count become one target.
enum class Targets { Successors, Branches };

// Nothing if more states can be reached than are shown.
std::optional<Reply> replyTo(WeakSearch& search, const weak::Goal& goal, Targets targets, StateId state,
                             std::string action);

// For a move of one state of a pair, up to a relation.
std::optional<Reply> replyTo(WeakSearch& search, Pair pair, SidedMove move, const Relation& related);

}  // namespace pbisim::questions
