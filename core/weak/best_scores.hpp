// The highest average score that a scheduler can get from each node of an arena, exactly.
//
// Graph search finds the nodes that are lost and those that can get the score 1. The others are solved
// component by component, ends first, by policy iteration. A node changes its step only for a strictly better
// one, so every policy stops with probability 1, as the first one does.
#pragma once

#include "core/model/progress.hpp"
#include "core/weak/almost_sure.hpp"
#include "core/weak/goal.hpp"

namespace pbisim::weak {

struct BestScores {
  Policy policy;
  // For each node that is not lost.
  std::vector<Rational> values;

  // Nothing if the node is lost.
  std::optional<Rational> at(Index node) const {
    return policy.isLost(node) ? std::nullopt : std::optional(values[node]);
  }
  bool reaches(Index node, const Rational& needed) const {
    return !policy.isLost(node) && values[node] >= needed;
  }
};

// Throws a Refusal if the exact values are too long.
BestScores bestScores(const Arena& arena, const Score& score, ProgressReporter& reporter);

// The same as evidence.
Valuation valuationOf(const Arena& arena, const BestScores& best);

// The scheduler that follows the policy from a node that is not lost.
Flow flowOf(const Arena& arena, const Policy& policy, Index start);

}  // namespace pbisim::weak
