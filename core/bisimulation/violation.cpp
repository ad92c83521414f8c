#include "core/bisimulation/violation.hpp"

#include <stdexcept>

#include "core/bisimulation/attacks.hpp"

namespace pbisim::bisimulation {

namespace {

// Nothing if some reply matches.
std::optional<Violation> violationOf(const Plts& model, const Relation& related, Pair pair,
                                     const Attack& attack) {
  Violation violation{pair, attack};
  for (const MoveId reply : attack.replies) {
    const auto [left, right] = attack.with(reply);
    Lifting lifting = lifting::check(model.target(left), model.target(right), related);
    if (holds(lifting)) return std::nullopt;
    violation.cuts.push_back(std::get<Cut>(std::move(lifting)));
  }
  return violation;
}

}  // namespace

std::optional<Violation> findViolation(const Plts& model, RelationKind kind, const Relation& related,
                                       Pair pair) {
  if (model.labelSet(pair.first) != model.labelSet(pair.second)) return Violation{pair};
  std::optional<Violation> simplest;
  for (const Attack& attack : attacksAt(model, kind, pair)) {
    if (simplest && simplest->cuts.size() <= attack.replies.size()) continue;
    if (std::optional<Violation> violation = violationOf(model, related, pair, attack))
      simplest = std::move(violation);
  }
  return simplest;
}

std::vector<Violation> refute(const Plts& model, const Levels& levels, const std::vector<Pair>& pairs,
                              const Progress& progress) {
  ProgressReporter reporter(progress, "Checking the pairs that must go");
  PairSet needed;
  for (const Pair& pair : pairs) needed.insert(pair);
  std::vector<Violation> violations;
  // A level and a place in `violations`.
  std::vector<Pair> order;
  for (Index next = 0; next < needed.size(); ++next) {
    const Pair pair = needed[next];
    const Index level = levels.partingLevel(pair.first, pair.second);
    order.emplace_back(level, next);
    if (level == 0) {
      violations.push_back({pair});
      continue;
    }
    const Relation before = levels.relation(level - 1);
    const Attack attack = attackAt(model, pair, partingMove(model, levels, pair));
    std::optional<Violation> violation = violationOf(model, before, pair, attack);
    if (!violation) throw std::logic_error("a pair parts without a reason");
    for (Index reply = 0; reply < attack.replies.size(); ++reply) {
      for (const StateId from : violation->cuts[reply].states) {
        for (const Mass& to : model.target(attack.with(attack.replies[reply]).second)) {
          if (!before(from, to.state)) needed.insert({from, to.state});
          reporter.tick();
        }
      }
    }
    violations.push_back(std::move(*violation));
  }
  sortUnique(order);
  std::vector<Violation> sorted;
  sorted.reserve(order.size());
  for (const Pair& entry : order) sorted.push_back(std::move(violations[entry.second]));
  return sorted;
}

}  // namespace pbisim::bisimulation
