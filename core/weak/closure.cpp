#include "core/weak/closure.hpp"

namespace pbisim::weak {

PairSet closureWithin(Solver& solver, RelationKind kind, const Relation& related,
                      const std::vector<Pair>& seeds) {
  const Plts& model = solver.rules().model();
  PairSet pairs;
  for (const Pair& pair : seeds) pairs.insert(pair);
  for (Index done = 0; done < pairs.size();) {
    const std::vector<Pair> fresh(pairs.pairs().data() + done, pairs.pairs().data() + pairs.size());
    done = pairs.size();
    for (const Side side : attackingSides(kind)) {
      for (const auto& [state, partners] : partnersOn(side, fresh)) {
        for (const MoveId move : model.moves(state)) {
          for (const StateId end :
               solver.arenaFrom(solver.rules().demandOf(model.action(move)), partners).ends()) {
            for (const Mass& mass : model.target(move)) {
              const Pair pair = pairFrom(side, mass.state, end);
              if (related(pair.first, pair.second)) pairs.insert(pair);
            }
          }
        }
      }
    }
  }
  return pairs;
}

}  // namespace pbisim::weak
