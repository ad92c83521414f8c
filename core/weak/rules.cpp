#include "core/weak/rules.hpp"

namespace pbisim::weak {

Rules::Rules(const Plts& model, Variant variant)
    : model_(model), variant_(variant), isWeak_(takesSilentSteps(variant)) {
  for (const std::string& name : model.actionNames().all())
    isSilent_.push_back(isWeak_ && isSilentName(name) ? 1 : 0);
}

ActionId Rules::demandOf(std::string_view name) const {
  return isWeak_ && isSilentName(name) ? kSilent : model_.actionNames().find(name);
}

std::string Rules::nameOf(ActionId demand) const {
  if (demand != kSilent) return model_.actionNames()[demand];
  for (const std::string_view name : kSilentNames) {
    if (model_.actionNames().find(name) != kNone) return std::string(name);
  }
  return "";
}

std::span<const Phase> Rules::stoppingPhases() const {
  static constexpr std::array kBoth{Phase::After, Phase::Ended};
  if (!isWeak_) return {&kBoth[1], 1};
  return {kBoth.data(), model_.labelNames().size() == 0 ? 1U : 2U};
}

std::span<const Rules::Incoming> Rules::into(StateId state) const {
  if (!into_) {
    into_.emplace(model_.stateCount(), [&](auto put) {
      for (StateId source = 0; source < model_.stateCount(); ++source) {
        for (const MoveId move : model_.moves(source)) {
          for (const Mass& mass : model_.target(move))
            put(mass.state, Incoming{source, move, demandOf(model_.action(move))});
        }
      }
    });
  }
  return std::as_const(*into_)[state];
}

}  // namespace pbisim::weak
