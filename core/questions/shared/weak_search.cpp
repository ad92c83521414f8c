#include "core/questions/shared/weak_search.hpp"

#include "core/weak/flow_program.hpp"

namespace pbisim::questions {

evidence::Prover proverOn(const Plts& model, const Progress& progress) {
  return [solvers = std::make_shared<weak::Solvers>(model, progress)](Variant variant, const weak::Goal& goal,
                                                                      const std::vector<StateId>& states) {
    return (*solvers)[variant].decide(goal, states);
  };
}

WeakSearch::WeakSearch(const Plts& model, Variant variant, const Progress& progress)
    : solver(model, variant, progress),
      checked(model, variant, [this](Variant, const weak::Goal& goal, const std::vector<StateId>& states) {
        return solver.decide(goal, states);
      }) {}

std::optional<weak::Flow> WeakSearch::flowFor(const weak::Goal& goal, StateId state) {
  auto outcome = weak::flowOrPrices(solver.arenaFrom(goal.demand, {&state, 1}), goal, solver.reporter());
  auto* flow = std::get_if<weak::Flow>(&outcome);
  if (flow == nullptr) return std::nullopt;
  checked.checker().verifyFlow(goal, *flow);
  return std::move(*flow);
}

}  // namespace pbisim::questions
