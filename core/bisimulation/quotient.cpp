#include "core/bisimulation/quotient.hpp"

#include "core/model/plts_builder.hpp"

namespace pbisim::bisimulation {

Plts quotientOf(const Plts& model, const Partition& classes) {
  PltsBuilder builder;
  const auto classOf = [&](StateId state) { return classes.classOf(state); };
  copyInto(builder, model, classOf, [&](StateId state) { return classes.representative(state) == state; });
  builder.setInitial(lump(model.initial(), classOf));
  return std::move(builder).build(StateNames(classes.classCount()));
}

Minimised minimise(const Plts& model, const Partition& classes) {
  std::vector<bool> isReached(model.stateCount(), model.initial().empty());
  for (const StateId state : reachableFrom(model, supportOf(model.initial()))) isReached[state] = true;

  std::vector<StateId> original;
  std::vector<StateId> stateOfClass(classes.classCount(), kNone);
  for (StateId state = 0; state < model.stateCount(); ++state) {
    if (!isReached[state] || stateOfClass[classes.classOf(state)] != kNone) continue;
    stateOfClass[classes.classOf(state)] = countOf(original);
    original.push_back(state);
  }

  PltsBuilder builder;
  const auto rename = [&](StateId state) { return stateOfClass[classes.classOf(state)]; };
  copyInto(builder, model, rename,
           [&](StateId state) { return isReached[state] && original[rename(state)] == state; });
  builder.setInitial(lump(model.initial(), rename));
  if (model.stateNames().areNumbers()) {
    const StateNames numbers(countOf(original));
    return {std::move(builder).build(numbers), std::move(original)};
  }
  Names names;
  for (const StateId state : original) names.intern(model.stateNames()[state]);
  return {std::move(builder).build(StateNames(std::move(names))), std::move(original)};
}

}  // namespace pbisim::bisimulation
