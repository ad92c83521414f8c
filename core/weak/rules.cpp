#include "core/weak/rules.hpp"

namespace pbisim::weak {

Rules::Rules(const Plts& model, Variant variant)
    : model_(model), variant_(variant), isWeak_(takesSilentSteps(variant)) {
  if (!isWeak_) return;
  tau_ = std::min(model.actionNames().find("tau"), kSilent);
  unnamed_ = std::min(model.actionNames().find(""), kSilent);
}

ActionId Rules::demandOf(std::string_view name) const {
  return isWeak_ && isSilentName(name) ? kSilent : model_.actionNames().find(name);
}

std::string Rules::nameOf(ActionId demand) const {
  if (demand != kSilent) return model_.actionNames()[demand];
  return tau_ == kSilent ? "" : "tau";
}

std::span<const Phase> Rules::stoppingPhases() const {
  static constexpr std::array kBoth{Phase::After, Phase::Ended};
  if (!isWeak_) return {&kBoth[1], 1};
  return {kBoth.data(), model_.labelNames().size() == 0 ? 1U : 2U};
}

std::span<const Transition> Rules::into(StateId state) const {
  if (!into_) {
    into_.emplace(model_.stateCount(), [&](auto put) {
      for (StateId source = 0; source < model_.stateCount(); ++source) {
        for (const MoveId move : model_.moves(source)) {
          for (const Mass& mass : model_.target(move)) put(mass.state, Transition{source, move});
        }
      }
    });
  }
  return std::as_const(*into_)[state];
}

}  // namespace pbisim::weak
