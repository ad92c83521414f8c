#include "core/session/observability.hpp"

#include "core/language/text/characters.hpp"

namespace pbisim::session {

namespace {

// Whether all states have the same labels, and can do the same actions.
bool looksUniform(const Plts& model) {
  const auto actionsOf = [&](StateId state, std::vector<ActionId>& actions) {
    actions.clear();
    for (const MoveId move : model.moves(state)) {
      if (actions.empty() || actions.back() != model.action(move)) actions.push_back(model.action(move));
    }
  };
  if (model.stateCount() < 2) return false;
  std::vector<ActionId> first, other;
  actionsOf(0, first);
  for (StateId state = 1; state < model.stateCount(); ++state) {
    actionsOf(state, other);
    if (model.labelSet(state) != model.labelSet(0) || other != first) return false;
  }
  return !first.empty();
}

}  // namespace

std::optional<std::string> conditionToObserve(const language::ModelWithDefinitions& defined) {
  if (defined.valuations.empty() || !looksUniform(*defined.model)) return std::nullopt;
  for (const language::ValuedStates& part : defined.valuations) {
    const std::optional<std::string> difference = part.values->difference(part.count - 1, 0);
    if (!difference) continue;
    // A label for both models needs a variable that both have.
    const std::string variable = difference->substr(0, difference->find('='));
    Index covered = 0;
    for (const language::ValuedStates& each : defined.valuations)
      covered += each.values->scope.meanings.contains(variable) ? each.count : 0;
    return (covered == defined.model->stateCount() ? "" : part.side) + *difference;
  }
  return std::nullopt;
}

std::optional<std::string> caveatIfUnobservable(const language::ModelWithDefinitions& defined) {
  if (const std::optional<std::string> condition = conditionToObserve(defined)) {
    return "nothing can be observed: no label or action tells two states apart, so all states are bisimilar; "
           "add "
           "a label, with a line such as " +
           inBackticks("label goal = " + *condition) + " or with `--add-label`";
  }
  const Plts& model = *defined.model;
  const bool isBareChain =
      model.labelNames().size() == 0 && model.actionNames().size() == 1 && model.actionNames()[0].empty();
  if (!isBareChain || !looksUniform(model)) return std::nullopt;
  return "the model has no labels and no actions, so all its states are bisimilar; add a label, with a line "
         "such as " +
         inBackticks("label " + language::spelledState(model.stateNames()[0]) + ": goal") +
         " or with `--add-label`";
}

}  // namespace pbisim::session
