#include "core/questions/shared/matches.hpp"

#include "core/bisimulation/attacks.hpp"
#include "core/lifting/check.hpp"

namespace pbisim::questions {

bisimulation::Lift liftOf(Relation related) {
  return [related = std::move(related)](DistributionView left, DistributionView right) {
    return lifting::check(left, right, related);
  };
}

std::vector<Match> matchesAt(const Plts& model, RelationKind kind, Pair pair, const Relation& within,
                             const bisimulation::Lift& lift) {
  std::vector<Match> matches;
  PairSet listed;
  for (const bisimulation::Attack& attack : bisimulation::attacksAt(model, kind, pair)) {
    const auto answers = [&](MoveId reply) {
      const Pair moves = attack.with(reply);
      if (const Index id = listed.find(moves); id != kNone) {
        matches[id].side.reset();
        return true;
      }
      const DistributionView left = model.target(moves.first);
      const DistributionView right = model.target(moves.second);
      Lifting found = lift(left, right);
      if (!holds(found)) return false;
      listed.insert(moves);
      matches.push_back({attack.side,
                         {pair.first, moves.first},
                         {pair.second, moves.second},
                         checkedLifting(left, right, within, std::move(found))});
      return true;
    };
    if (std::none_of(attack.replies.begin(), attack.replies.end(), answers))
      throw std::invalid_argument("that pair is not in the relation");
  }
  return matches;
}

}  // namespace pbisim::questions
