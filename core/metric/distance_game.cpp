#include "core/metric/distance_game.hpp"

#include <map>

#include "core/model/limits.hpp"

namespace pbisim::metric {

namespace {

// What solving takes for each pair, transition pair, row or column of a transition pair, and cell.
constexpr std::uint64_t kPairBytes = 400, kTransitionPairBytes = 48, kLineBytes = 24, kCellBytes = 12;

std::vector<Index> kindsOf(const Plts& model) {
  std::map<std::vector<Index>, Index> known;
  std::vector<Index> kinds;
  std::vector<Index> key;
  for (StateId state = 0; state < model.stateCount(); ++state) {
    key.clear();
    for (const MoveId move : model.moves(state)) key.push_back(model.action(move));
    sortUnique(key);
    key.push_back(model.labelSet(state));
    kinds.push_back(known.try_emplace(key, countOf(known)).first->second);
  }
  return kinds;
}

// Calls `visit(der(s, a), der(t, a))` for each action a of s.
template <typename Visit>
void forTables(const Plts& model, Pair pair, Visit visit) {
  for (std::span<const MoveId> rest = model.moves(pair.first); !rest.empty();) {
    const std::span<const MoveId> rows = model.moves(pair.first, model.action(rest[0]));
    visit(rows, model.moves(pair.second, model.action(rest[0])));
    rest = rest.subspan(rows.size());
  }
}

}  // namespace

DistanceGame::DistanceGame(const Plts& model, const std::vector<Pair>& roots, Rational discount,
                           const Progress& progress)
    : model_(model), discount_(std::move(discount)), firstAttack_(kFirstPair + 1), kind_(kindsOf(model)) {
  for (const auto& [s, t] : roots) reach(s, t);
  refuseIfTooLarge(roots.size() * std::uint64_t{2} ==
                   model.stateCount() * (model.stateCount() - std::uint64_t{1}));
  for (Position end = 0; end < kFirstPair; ++end) graph_.endNode();
  ProgressReporter reporter(progress, "Exploring pairs");
  for (Position position = kFirstPair; position < size(); ++position) {
    forTables(model, pairAt(position), [&](auto rows, auto columns) { addTable(rows, columns); });
    graph_.endNode();
    firstAttack_.push_back(countOf(attacks_));
    reporter.tick(graph_[position].size());
  }
}

Position DistanceGame::positionOf(StateId s, StateId t) const {
  if (s == t) return kSame;
  if (kind_[s] != kind_[t]) return kApart;
  const Index id = pairs_.find(std::minmax(s, t));
  return id == kNone ? kNone : kFirstPair + id;
}

Position DistanceGame::reach(StateId s, StateId t) {
  if (s == t || kind_[s] != kind_[t]) return positionOf(s, t);
  const auto [id, isNew] = pairs_.insert(std::minmax(s, t));
  if (!isNew) return kFirstPair + id;
  const auto massesOf = [&](std::span<const MoveId> moves) {
    std::uint64_t count = 0;
    for (const MoveId move : moves) count += model_.target(move).size();
    return count;
  };
  bytes_ += kPairBytes;
  forTables(model_, {s, t}, [&](auto rows, auto columns) {
    const std::uint64_t height = massesOf(rows);
    const std::uint64_t width = massesOf(columns);
    cellCount_ += height * width;
    bytes_ += kTransitionPairBytes * rows.size() * columns.size() + kCellBytes * height * width +
              kLineBytes * (height * columns.size() + width * rows.size());
  });
  return kFirstPair + id;
}

void DistanceGame::addTable(std::span<const MoveId> rows, std::span<const MoveId> columns) {
  const Index first = countOf(transitionPairs_);
  const Index height = countOf(rows);
  const Index width = countOf(columns);
  for (const MoveId row : rows) {
    for (const MoveId column : columns) {
      transitionPairs_.push_back({row, column, graph_.edgeCount()});
      for (const Mass& from : model_.target(row)) {
        for (const Mass& to : model_.target(column)) graph_.addEdge(reach(from.state, to.state));
        refuseIfTooLarge(false);
      }
    }
  }
  // A table's only row is worth no more than any of its columns, and the other way round.
  if (height > 1 || width == 1) {
    for (Index i = 0; i < height; ++i) attacks_.push_back({Side::Left, first + i * width, width, 1});
  }
  if (width > 1) {
    for (Index j = 0; j < width; ++j) attacks_.push_back({Side::Right, first + j, height, width});
  }
}

void DistanceGame::refuseIfTooLarge(bool isWhole) const {
  if (pairs_.size() <= kMaxDistancePairs && bytes_ <= kMaxDistanceBytes) return;
  throw Refusal(
      std::string("this needs the distances of ") + (isWhole ? "" : "at least ") +
      counted(pairs_.size(), "pair") + " of classes, whose transport tables have " +
      counted(cellCount_, "cell") + ": too many for memory. Ask " +
      (isWhole ? "`distance s t` for one pair" : "`bisim`, or about states that reach fewer others") +
      ", or respect fewer labels");
}

}  // namespace pbisim::metric
