#include "core/bisimulation/refinement.hpp"

#include <bit>
#include <cassert>
#include <map>
#include <set>

#include "core/model/mass_sums.hpp"

namespace pbisim::bisimulation {

namespace {

// Wasm engines optimise a whole function at a time, and only between its calls. So the stages are not
// inlined.
class Refiner {
 public:
  [[gnu::noinline]] Refiner(const Plts& model, const Progress& progress)
      : model_(model),
        reporter_(progress, "Refining the classes"),
        states_(model.stateCount()),
        moves_(model.moveCount()),
        massOf_(model.moveCount()),
        tallyOf_(model.stateCount()) {
    indexBackwards();
    tree_.reserve(model.stateCount());
    log_.reserve(std::size_t{model.stateCount()} + model.moveCount());
  }

  Refinement run() && {
    splitByLabels();
    level_ = 1;
    std::vector<Interval> round = std::exchange(nextRound_, {});
    splitByActions();
    while (true) {
      for (const Interval splitter : round) splitMovesBy(splitter);
      assert(invariantsHold());
      if (nextRound_.empty() || tree_.size() == model_.stateCount()) break;
      round.swap(nextRound_);
      nextRound_.clear();
      ++level_;
    }
    std::vector<Index> blockOf(model_.stateCount());
    for (StateId state = 0; state < blockOf.size(); ++state) blockOf[state] = states_.blockOf(state);
    Partition classes(countOf(blockOf), countOf(tree_), [&](StateId state) { return blockOf[state]; });
    return {{std::move(blockOf), std::move(tree_)},
            std::move(classes),
            {states_.takeOrder(), moves_.takeOrder(), std::move(log_)}};
  }

 private:
  // A counter that stays 0.
  static constexpr Index kZero = 0;

  struct Incoming {
    MoveId move;
    const Rational* mass;
  };
  struct Source {
    StateId state;
    // The place in `counts_` of the number of this state's moves that lie in the move's block.
    Index counter;
  };
  // A state's counters for the part that is splitting, and for the rest of its block.
  struct Tally {
    Index part;
    Index rest;
  };

  // The three of refinement.hpp. Checking them takes linear time, so on a long run only some rounds do it.
  bool invariantsHold() const {
    if (level_ > 16 && !std::has_single_bit(level_)) return true;
    return movesAreStable() && statesAreStable() && countersAreRight();
  }

  bool movesAreStable() const {
    const auto previousBlockOf = [&](StateId state) {
      Index block = states_.blockOf(state);
      while (tree_[block].level == level_) block = tree_[block].parent;
      return block;
    };
    std::map<Index, std::pair<ActionId, Distribution>> signatures;
    for (MoveId move = 0; move < model_.moveCount(); ++move) {
      const std::pair signature(model_.action(move), lump(model_.target(move), previousBlockOf));
      if (signatures.try_emplace(moves_.blockOf(move), signature).first->second != signature) return false;
    }
    return true;
  }

  bool statesAreStable() const {
    std::map<Index, std::pair<Index, std::set<Index>>> signatures;
    for (StateId state = 0; state < model_.stateCount(); ++state) {
      std::pair<Index, std::set<Index>> signature(model_.labelSet(state), {});
      for (const MoveId move : model_.moves(state)) signature.second.insert(moves_.blockOf(move));
      if (signatures.try_emplace(states_.blockOf(state), signature).first->second != signature) return false;
    }
    return true;
  }

  bool countersAreRight() const {
    std::map<std::pair<StateId, Index>, Index> movesInBlock;
    for (MoveId move = 0; move < model_.moveCount(); ++move) {
      for (const Source& source : sources_[move]) ++movesInBlock[{source.state, moves_.blockOf(move)}];
    }
    for (MoveId move = 0; move < model_.moveCount(); ++move) {
      for (const auto [state, counter] : sources_[move]) {
        if (!states_.isAlone(state) && counts_[counter] != movesInBlock[{state, moves_.blockOf(move)}])
          return false;
      }
    }
    return counts_[kZero] == 0;
  }

  [[gnu::noinline]] void indexBackwards() {
    incoming_ = {model_.stateCount(), [&](auto put) {
                   for (MoveId move = 0; move < model_.moveCount(); ++move) {
                     for (const Mass& mass : model_.target(move))
                       put(mass.state, [&] { return Incoming{move, massOf_.shared(mass.probability)}; });
                   }
                 }};
    counts_.reserve(std::size_t{model_.transitionCount()} + model_.stateCount());
    sources_ = {model_.moveCount(), [&](auto put) {
                  counts_.assign(1, 0);
                  for (StateId state = 0; state < model_.stateCount(); ++state) {
                    ActionId action = kNone;
                    for (const MoveId move : model_.moves(state)) {
                      if (std::exchange(action, model_.action(move)) != model_.action(move))
                        counts_.push_back(0);
                      ++counts_.back();
                      put(move, {state, countOf(counts_) - 1});
                    }
                  }
                }};
  }

  template <typename ValueOf>
  bool splitStates(ValueOf valueOf) {
    return states_.split(valueOf, [&](Index block, Interval part, Interval) {
      tree_.push_back({block, level_});
      nextRound_.push_back(part);
    });
  }

  [[gnu::noinline]] void splitByLabels() {
    if (model_.labelNames().size() == 0) return;
    for (StateId state = 0; state < model_.stateCount(); ++state) states_.mark(state);
    splitStates([&](StateId state) { return model_.labelSet(state); });
  }

  [[gnu::noinline]] void splitByActions() {
    const Buckets<MoveId> byAction(model_.actionNames().size(), [&](auto put) {
      for (MoveId move = 0; move < model_.moveCount(); ++move) put(model_.action(move), move);
    });
    // Marked in this order, they are sorted already.
    for (ActionId action = 0; action < byAction.size(); ++action) {
      for (const MoveId move : byAction[action]) moves_.mark(move);
    }
    moves_.split([&](MoveId move) { return model_.action(move); }, [](Index, Interval, Interval) {});
    Interval part;
    for (ActionId action = 0; action < byAction.size(); ++action) {
      part = {part.end, part.end + countOf(byAction[action])};
      for (const MoveId move : byAction[action]) {
        for (const Source& source : sources_[move]) states_.mark(source.state);
      }
      if (splitStates([](StateId) { return 0; })) log_.push_back({false, part, {}});
    }
  }

  // Splits the moves by the mass that they send into a block of states, and the states by the new blocks of
  // moves.
  [[gnu::noinline]] void splitMovesBy(Interval splitter) {
    massOf_.forget();
    for (Index position = splitter.begin; position < splitter.end; ++position) {
      for (const auto [move, mass] : incoming_[states_.at(position)]) {
        if (moves_.isAlone(move)) continue;
        if (moves_.mark(move)) {
          massOf_.start(move, mass);
        } else {
          massOf_.add(move, mass);
        }
      }
    }
    reporter_.tick(splitter.size(), tree_.size(), model_.stateCount());
    log_.push_back({true, splitter, {}});
    const auto valueOf = [&](MoveId move) -> const Rational& { return massOf_[move]; };
    if (!moves_.split(valueOf, [&](Index, Interval part, Interval rest) { splitStatesBy(part, rest); }))
      log_.pop_back();
  }

  // Three ways: states with moves in `part` alone, in both, and in `rest` alone. The last are not even
  // visited.
  void splitStatesBy(Interval part, Interval rest) {
    for (Index position = part.begin; position < part.end; ++position) {
      for (auto& [state, counter] : sources_[moves_.at(position)]) {
        if (states_.isAlone(state)) continue;
        if (states_.mark(state)) {
          // The state's only move in the block takes its counter along.
          const bool isOnly = counts_[counter] == 1;
          tallyOf_[state] = isOnly ? Tally{counter, kZero} : Tally{newCounter(), counter};
          if (isOnly) continue;
        }
        if (--counts_[counter] == 0) emptied_.push_back(counter);
        counter = tallyOf_[state].part;
        ++counts_[counter];
      }
    }
    if (splitStates([&](StateId state) { return counts_[tallyOf_[state].rest] > 0; }))
      log_.push_back({false, part, rest});
    for (const Index counter : emptied_) freeCounters_.push_back(counter);
    emptied_.clear();
  }

  Index newCounter() {
    if (freeCounters_.empty()) {
      counts_.push_back(0);
      return countOf(counts_) - 1;
    }
    const Index counter = freeCounters_.back();
    freeCounters_.pop_back();
    return counter;
  }

  const Plts& model_;
  ProgressReporter reporter_;
  RefinablePartition states_, moves_;
  // For each state the moves that can lead to it, and for each move the states that have it.
  Buckets<Incoming> incoming_;
  Buckets<Source> sources_;
  MassSums massOf_;
  std::vector<Tally> tallyOf_;
  // The counters. One that reaches 0 is used again, but only after the split that emptied it has read it.
  std::vector<Index> counts_, emptied_, freeCounters_;
  Index level_ = 0;
  std::vector<Approximants::Block> tree_{{kNone, 0}};
  // The blocks of states that have split off in this round. They are the splitters of the next.
  std::vector<Interval> nextRound_;
  std::vector<RefinementLog::Splitter> log_;
};

}  // namespace

Refinement refine(const Plts& model, const Progress& progress) { return Refiner(model, progress).run(); }

}  // namespace pbisim::bisimulation
