// A model's parts and the evidence about them, to and from the shapes that wasm/protocol declares.
#pragma once

#include "core/questions/json/json.hpp"
#include "core/questions/shared/arguments.hpp"
#include "core/questions/shared/matches.hpp"
#include "core/questions/shared/mismatch.hpp"

namespace pbisim::questions {

class ModelJson {
 public:
  explicit ModelJson(const Plts& model) : model_(model) {}

  const Plts& model() const { return model_; }

  // Numbers past the model's states are the branches of a sum, and are called φ1, φ2, ….
  std::string state(StateId state) const;
  Json states(std::span<const StateId> states) const;
  Json pair(Pair pair) const;
  Json pairs(const std::vector<Pair>& pairs) const;
  Json labels(StateId state) const;
  Json labels(Pair pair) const;
  Json action(ActionId action) const;
  Json distribution(DistributionView distribution) const;
  Json transition(Transition transition) const;
  Json coupling(const Coupling& coupling) const;
  Json subject(const Subject& subject) const;
  Json subjects(const Subjects& subjects) const;
  Json classes(const Partition& partition) const;

  Json network(DistributionView left, DistributionView right, const std::vector<Pair>& edges) const;
  Json cut(const WeighedCut& cut) const;
  Json lifting(const CheckedLifting& checked) const;
  Json mismatch(const Mismatch& mismatch) const;
  Json matches(const std::vector<Match>& matches) const;

  // What a request names. These throw std::invalid_argument.
  StateId stateFrom(const Json& name) const;
  Pair pairFrom(const Json& names) const;
  Pair relatedPairFrom(const Json& names, const Relation& related) const;
  Transition transitionFrom(StateId source, const Json& id) const;
  Distribution distributionFrom(const Json& masses) const;

 private:
  const Plts& model_;
};

}  // namespace pbisim::questions
