// Suggests values u with F(u) ≤ u that survive rounding.
//
// The defender's strategy is fixed, which leaves a Markov decision process for the attacker, and he is paid a
// small bonus for every draw. His value then satisfies each inequality with the bonus to spare. In an end
// component he could collect it for ever, so each of those is merged into one position first: its pairs get
// the very same value, and an attack that stays inside holds with equality.
#pragma once

#include "core/metric/end_components.hpp"

namespace pbisim::metric {

// The valuation's bias is the bonus, and its values start near the distance. Besides what policy iteration
// needs, it has `values()`, and `isClearlyLess(Worth, Worth)` for less by more than rounding. The attacker's
// strategy stays as it is.
template <typename Valuation>
void raiseToUpperBound(Strategies& strategies, Valuation& valuation, std::span<const Position> open,
                       ProgressReporter& reporter) {
  const DistanceGame& game = strategies.game;
  for (const Position position : open) {
    for (Index attack = game.firstAttack(position); attack < game.firstAttack(position + 1); ++attack)
      defend(strategies, valuation, attack);
  }
  const EndComponents ends = endComponentsOf(strategies, open, reporter);

  // A leader plays the best attack by which any of its component's pairs can leave.
  std::vector<Index> transitionPairAt(game.size(), kNone);
  const Chain chain{open, [&](Position position) { return transitionPairAt[position]; },
                    [&](Position position) { return ends.leader[position]; }};
  for (bool hasGained = true; hasGained;) {
    hasGained = false;
    for (const Position position : open) {
      Index& played = transitionPairAt[ends.leader[position]];
      for (Index attack = game.firstAttack(position); attack < game.firstAttack(position + 1); ++attack) {
        const Index transitionPair = strategies.replyTo[attack];
        if (ends.isInside[attack] || transitionPair == played) continue;
        if (played != kNone &&
            !valuation.isClearlyLess(valuation.worth(played), valuation.worth(transitionPair)))
          continue;
        played = transitionPair;
        hasGained = true;
      }
    }
    hasGained = hasGained && valuation.evaluate(chain);
  }
  for (const Position position : open)
    valuation.values()[position] = valuation.values()[ends.leader[position]];
}

}  // namespace pbisim::metric
