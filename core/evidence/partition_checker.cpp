#include "core/evidence/partition_checker.hpp"

#include <map>

#include "core/model/mass_sums.hpp"
#include "core/model/plts_builder.hpp"
#include "core/model/require.hpp"

namespace pbisim::evidence {

namespace {

// What states look like, one move deep, when only classes can be seen.
class Signatures {
 public:
  Signatures(const Plts& model, const Partition& classes)
      : model_(model), classes_(classes), numberOf_(model.moveCount(), kNone) {}

  void write(StateId state, std::vector<Index>& signature) {
    signature.clear();
    for (const MoveId move : model_.moves(state)) {
      if (numberOf_[move] == kNone) numberOf_[move] = numberOf(move);
      signature.push_back(numberOf_[move]);
    }
    if (signature.size() > 1) sortUnique(signature);
    signature.push_back(model_.labelSet(state));
  }

 private:
  // The same exactly for equal actions and equal masses in every class.
  Index numberOf(MoveId move) {
    const auto classOf = [&](StateId state) { return classes_.classOf(state); };
    return lumped_.move(model_.action(move), lumpInto(room_, model_.target(move), classOf));
  }

  const Plts& model_;
  const Partition& classes_;
  std::vector<Index> numberOf_;
  // It gives equal moves one number.
  PltsBuilder lumped_;
  Distribution room_;
};

// An order of states or moves, with the borders that no bisimilar elements lie on both sides of.
class Borders {
 public:
  // At first, the borders lie between runs with the same key.
  template <typename KeyOf>
  Borders(const std::vector<Index>& order, Index size, KeyOf keyOf)
      : order_(order), position_(size, kNone), isBorder_(size + 1), isTouched_(size + 1) {
    require(order.size() == size, "an order has the wrong length");
    std::vector<bool> isClosed;
    for (Index at = 0; at < size; ++at) {
      require(order[at] < size && position_[order[at]] == kNone, "an order is not a permutation");
      position_[order[at]] = at;
      const Index key = keyOf(order[at]);
      if (at > 0 && key == keyOf(order[at - 1])) continue;
      if (isClosed.size() <= key) isClosed.resize(key + 1);
      require(!isClosed[key], "the elements with one label set or action are not together");
      isClosed[key] = true;
      isBorder_[at] = 1;
    }
    isBorder_[size] = 1;
  }

  Index at(Index position) const { return order_[position]; }
  Index positionOf(Index element) const { return position_[element]; }
  bool isBorder(Index position) const { return isBorder_[position] != 0; }
  bool isAlone(Index position) const { return isBorder(position) && isBorder(position + 1); }
  void requireProven(bisimulation::Interval span) const {
    require(
        span.begin <= span.end && span.end < isBorder_.size() && isBorder(span.begin) && isBorder(span.end),
        "a splitter does not lie between proven borders");
  }

  // Says whether the position is new in this round.
  [[gnu::always_inline]] bool touch(Index position) {
    if (isTouched_[position] != 0) return false;
    isTouched_[position] = 1;
    touched_.push_back(position);
    return true;
  }

  // In each block, the touched positions must come first and their values must rise. Then no value is on both
  // sides of a place where it changes, and that place is a border.
  template <typename ValueAt>
  void draw(ValueAt valueAt) {
    for (const Index position : touched_) {
      require(isBorder(position) ||
                  (isTouched_[position - 1] != 0 &&
                   (valueAt(position - 1) == valueAt(position) || valueAt(position - 1) < valueAt(position))),
              "a splitter does not sort its block");
    }
    for (const Index position : touched_) {
      if (isTouched_[position + 1] == 0 || !(valueAt(position) == valueAt(position + 1)))
        isBorder_[position + 1] = 1;
    }
    for (const Index position : touched_) isTouched_[position] = 0;
    touched_.clear();
  }

 private:
  const std::vector<Index>& order_;
  std::vector<Index> position_;
  std::vector<char> isBorder_, isTouched_;
  std::vector<Index> touched_;
};

class Replay {
 public:
  [[gnu::noinline]] Replay(const Plts& model, const bisimulation::RefinementLog& log)
      : model_(model),
        states_(log.stateOrder, model.stateCount(), [&](StateId state) { return model.labelSet(state); }),
        moves_(log.moveOrder, model.moveCount(), [&](MoveId move) { return model.action(move); }),
        massOf_(model.moveCount()),
        incoming_(model.stateCount(),
                  [&](auto put) {
                    for (MoveId move = 0; move < model.moveCount(); ++move) {
                      for (const Mass& mass : model.target(move))
                        put(states_.positionOf(mass.state), [&] {
                          return Incoming{moves_.positionOf(move), massOf_.shared(mass.probability)};
                        });
                    }
                  }),
        sources_(model.moveCount(),
                 [&](auto put) {
                   for (StateId state = 0; state < model.stateCount(); ++state) {
                     for (const MoveId move : model.moves(state))
                       put(moves_.positionOf(move), states_.positionOf(state));
                   }
                 }),
        movesOf_(model.stateCount(),
                 [&](auto put) {
                   for (Index move = 0; move < model.moveCount(); ++move) {
                     for (const Index state : sources_[move]) put(state, move);
                   }
                 }),
        hasRest_(model.stateCount()) {}

  // Moves that send different masses into a union of classes do not match.
  [[gnu::noinline]] void splitMoves(bisimulation::Interval splitter) {
    states_.requireProven(splitter);
    massOf_.forget();
    for (Index state = splitter.begin; state < splitter.end; ++state) {
      for (const auto [move, mass] : incoming_[state]) {
        if (moves_.isAlone(move)) continue;
        if (moves_.touch(move)) {
          massOf_.start(move, mass);
        } else {
          massOf_.add(move, mass);
        }
      }
    }
    moves_.draw([&](Index move) -> const Rational& { return massOf_[move]; });
  }

  // States that differ in having a move from such a set are not bisimilar.
  [[gnu::noinline]] void splitStates(bisimulation::Interval part, bisimulation::Interval rest) {
    moves_.requireProven(part);
    moves_.requireProven(rest);
    for (Index move = part.begin; move < part.end; ++move) {
      for (const Index state : sources_[move]) {
        if (states_.isAlone(state) || !states_.touch(state)) continue;
        const std::span<const Index> moves = std::as_const(movesOf_)[state];
        const auto first = std::lower_bound(moves.begin(), moves.end(), rest.begin);
        hasRest_[state] = static_cast<char>(first != moves.end() && *first < rest.end);
      }
    }
    states_.draw([&](Index state) { return hasRest_[state]; });
  }

  void requireApart(const Partition& classes) const {
    for (Index at = 1; at < model_.stateCount(); ++at) {
      require(states_.isBorder(at) || classes.classOf(states_.at(at)) == classes.classOf(states_.at(at - 1)),
              "two classes were never told apart");
    }
  }

 private:
  struct Incoming {
    Index move;
    const Rational* mass;
  };

  // From here on, states and moves go by their positions.
  const Plts& model_;
  Borders states_, moves_;
  MassSums massOf_;
  Buckets<Incoming> incoming_;
  Buckets<Index> sources_, movesOf_;
  std::vector<char> hasRest_;
};

}  // namespace

void verifyStable(const Plts& model, const Partition& classes) {
  Signatures signatures(model, classes);
  const Buckets<StateId> members = classes.members();
  std::vector<Index> first;
  std::vector<Index> other;
  for (Index id = 0; id < classes.classCount(); ++id) {
    if (members[id].size() == 1) continue;
    signatures.write(members[id][0], first);
    for (const StateId state : members[id].subspan(1)) {
      signatures.write(state, other);
      require(first == other, "two states of a class have different labels or moves");
    }
  }
}

void verifyCoarsest(const Plts& model, const Partition& classes, const bisimulation::RefinementLog& log) {
  Replay replay(model, log);
  for (const bisimulation::RefinementLog::Splitter& splitter : log.splitters) {
    if (splitter.isStates) {
      replay.splitMoves(splitter.part);
    } else {
      replay.splitStates(splitter.part, splitter.rest);
    }
  }
  replay.requireApart(classes);
}

void verifyApproximants(const Plts& model, const std::vector<Partition>& levels) {
  require(!levels.empty(), "there is no level");
  for (std::size_t level = 0; level <= levels.size(); ++level) {
    Signatures signatures(model, levels[level == 0 ? 0 : level - 1]);
    std::map<std::vector<Index>, Index> keys;
    std::vector<Index> signature;
    const Partition defined(model.stateCount(), model.stateCount(), [&](StateId state) {
      signature = {model.labelSet(state)};
      if (level > 0) signatures.write(state, signature);
      return keys.try_emplace(signature, countOf(keys)).first->second;
    });
    require(defined == levels[std::min(level, levels.size() - 1)],
            "a level does not follow from the one before");
    require(level == 0 || level == levels.size() || !(defined == levels[level - 1]),
            "a stable level is listed twice");
  }
}

}  // namespace pbisim::evidence
