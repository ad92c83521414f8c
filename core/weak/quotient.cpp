#include "core/weak/quotient.hpp"

#include <set>

#include "core/model/plts_builder.hpp"
#include "core/weak/goal.hpp"

namespace pbisim::weak {

Plts quotientOf(const Rules& rules, const Partition& classes, StateNames names) {
  const Plts& model = rules.model();
  const auto classOf = [&](StateId state) { return classes.classOf(state); };
  PltsBuilder builder;
  // Actions and labels keep their numbers.
  for (const std::string& name : model.actionNames().all()) builder.action(name);
  for (const std::string& name : model.labelNames().all()) builder.label(name);
  const ActionId unnamed = model.actionNames().find("");
  const Buckets<StateId> members = classes.members();
  BlockMove room;
  for (Index id = 0; id < members.size(); ++id) {
    for (const LabelId label : model.labels(members[id][0])) builder.addLabel(id, label);
    std::set<MoveId> moves;
    bool loops = false;
    for (const StateId state : members[id]) {
      for (const MoveId move : model.moves(state)) {
        const ActionId action = model.action(move);
        const Distribution& target = room.assign(rules, move, classOf).leave(id).blocks;
        if (!target.empty()) moves.insert(builder.move(action, target));
        loops = loops || action == unnamed;
      }
    }
    if (moves.empty() && loops) moves.insert(builder.move(unnamed, pointAt(id)));
    for (const MoveId move : moves) builder.addTransition(id, move);
  }
  builder.setInitial(lump(model.initial(), classOf));
  return std::move(builder).build(std::move(names));
}

}  // namespace pbisim::weak
