#include "core/weak/quotient.hpp"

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
  for (Index id = 0; id < members.size(); ++id) {
    for (const LabelId label : model.labels(members[id][0])) builder.addLabel(id, label);
    bool moves = false;
    bool loops = false;
    for (const StateId state : members[id]) {
      for (const MoveId move : model.moves(state)) {
        const ActionId action = model.action(move);
        const Distribution target =
            BlockMove{rules.demandOf(action), lump(model.target(move), classOf)}.leaving(id).blocks;
        if (!target.empty()) builder.addTransition(id, builder.move(action, target));
        moves = moves || !target.empty();
        loops = loops || action == unnamed;
      }
    }
    if (!moves && loops) builder.addTransition(id, builder.move(unnamed, pointAt(id)));
  }
  builder.setInitial(lump(model.initial(), classOf));
  return std::move(builder).build(std::move(names));
}

}  // namespace pbisim::weak
