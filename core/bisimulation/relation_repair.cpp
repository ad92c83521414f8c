#include "core/bisimulation/relation_repair.hpp"

#include <stdexcept>

namespace pbisim::bisimulation {

namespace {

// Leaving out pairs one by one costs a Check each, so it is done only among this many.
constexpr std::size_t kMostCandidates = 64;

// The pairs that `related` lacks to lift, given one weight function that does.
std::vector<Pair> lacking(DistributionView left, DistributionView right, const Relation& related,
                          const Coupling& weights) {
  std::vector<Pair> pairs;
  for (const Weight& weight : weights) {
    if (!related(weight.from, weight.to)) pairs.emplace_back(weight.from, weight.to);
  }
  if (pairs.size() > kMostCandidates) return pairs;
  lifting::QuickCheck lifts;
  for (std::size_t at = pairs.size(); at-- > 0;) {
    const auto without = [&](StateId s, StateId t) {
      return related(s, t) ||
             (Pair(s, t) != pairs[at] && std::find(pairs.begin(), pairs.end(), Pair(s, t)) != pairs.end());
    };
    if (lifts(left, right, without)) pairs.erase(pairs.begin() + static_cast<std::ptrdiff_t>(at));
  }
  return pairs;
}

}  // namespace

std::optional<MissingPairs> missingPairsFor(const Plts& model, const Levels& levels, const Relation& related,
                                            const Attack& attack) {
  lifting::QuickCheck lifts;
  std::optional<MissingPairs> best;
  for (const MoveId reply : attack.replies) {
    const DistributionView left = model.target(attack.with(reply).first);
    const DistributionView right = model.target(attack.with(reply).second);
    const Lifting lifting = levels.lift(left, right);
    if (!holds(lifting)) continue;
    if (lifts(left, right, related)) return MissingPairs{reply};
    std::vector<Pair> pairs = lacking(left, right, related, std::get<Coupling>(lifting));
    if (!best || pairs.size() < best->pairs.size()) best = {reply, std::move(pairs)};
  }
  return best;
}

RelationRepair repairRelation(const Plts& model, const Levels& levels, const std::vector<Pair>& pairs,
                              const Progress& progress) {
  RelationRepair repair;
  for (const Pair& pair : pairs) {
    if (levels.partingLevel(pair.first, pair.second) == kNone) {
      repair.repaired.insert(pair);
    } else {
      repair.removed.push_back(pair);
    }
  }
  ProgressReporter reporter(progress, "Mending the relation");
  const Relation related = repair.repaired.asRelation();
  for (Index next = 0; next < repair.repaired.size(); ++next) {
    for (const Attack& attack : attacksAt(model, levels.kind(), repair.repaired[next])) {
      const std::optional<MissingPairs> missing = missingPairsFor(model, levels, related, attack);
      if (!missing) throw std::logic_error("a related pair has a move without a reply");
      for (const Pair& pair : missing->pairs) {
        repair.repaired.insert(pair);
        repair.added.push_back(pair);
      }
      reporter.tick(attack.replies.size());
    }
  }
  return repair;
}

}  // namespace pbisim::bisimulation
