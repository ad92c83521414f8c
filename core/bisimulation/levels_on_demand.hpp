// Levels for pairs that are not known in advance. Bisimilarity's hold for every pair. Similarity's are worked
// out again whenever a pair is asked for that they do not reach.
#pragma once

#include <memory>

#include "core/bisimulation/levels.hpp"

namespace pbisim::bisimulation {

// It refers to what it is made from.
class LevelsOnDemand {
 public:
  explicit LevelsOnDemand(const Approximants& approximants)
      : kind_(RelationKind::Bisimilarity), approximants_(&approximants) {}
  LevelsOnDemand(const Plts& quotient, const Partition& classes, Progress progress = nullptr)
      : kind_(RelationKind::Similarity),
        quotient_(&quotient),
        classes_(&classes),
        progress_(std::move(progress)) {}

  // Levels that know these pairs, and what a reply can lead to from them. They last until the next call.
  Levels knowing(std::vector<Pair> pairs) {
    switch (kind_) {
      case RelationKind::Bisimilarity:
        return Levels(*approximants_);
      case RelationKind::Similarity:
        return similarityKnowing(std::move(pairs));
    }
    unreachable();
  }

 private:
  Levels similarityKnowing(std::vector<Pair> pairs) {
    for (auto& [s, t] : pairs) std::tie(s, t) = Pair(classes_->classOf(s), classes_->classOf(t));
    const auto isKnown = [&](Pair pair) { return similarity_->knows(pair.first, pair.second); };
    if (!similarity_ || !std::all_of(pairs.begin(), pairs.end(), isKnown))
      similarity_ = std::make_unique<Similarity>(*quotient_, pairs, progress_);
    return {*similarity_, *classes_};
  }

  RelationKind kind_;
  const Approximants* approximants_ = nullptr;
  const Plts* quotient_ = nullptr;
  const Partition* classes_ = nullptr;
  Progress progress_;
  std::unique_ptr<Similarity> similarity_;
};

}  // namespace pbisim::bisimulation
