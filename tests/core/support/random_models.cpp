#include "tests/core/support/random_models.hpp"

namespace pbisim {

std::string transitionLine(StateId from, const std::string& action, const Distribution& target) {
  std::string line = std::to_string(from) + " -" + action + "->";
  for (const Mass& mass : target)
    line += (&mass == target.data() ? " " : " + ") + mass.probability.toString() + " " +
            std::to_string(mass.state);
  return line + "\n";
}

Distribution Random::distribution(Index states, Index support) {
  Distribution masses(1 + below(support));
  for (Mass& mass : masses) mass = {below(states), static_cast<int>(1 + below(3))};
  const Rational total = totalOf(masses);
  for (Mass& mass : masses) mass.probability = mass.probability / total;
  normalise(masses);
  return masses;
}

std::string randomDocument(Random& random, Index states) {
  const Index originals = 1 + random.below(states);
  const auto copyOf = [&](StateId original) {
    return original + originals * random.below((states - original + originals - 1) / originals);
  };
  const bool hasLabels = random.oneIn(3);
  const Index actions = 1 + random.below(2);
  std::string text;
  for (StateId state = 0; state < states; ++state) text += "state " + std::to_string(state) + "\n";
  for (StateId original = 0; original < originals; ++original) {
    const Index labels = hasLabels ? random.below(8) : 0;
    for (StateId state = original; state < states && labels > 4; state += originals)
      text += "label " + std::to_string(state) + (labels == 5 ? ": p\n" : labels == 6 ? ": q\n" : ": p, q\n");
    for (Index moves = random.oneIn(6) ? 0 : 1 + random.below(3); moves > 0; --moves) {
      const Index action = random.below(actions);
      const Distribution target = random.distribution(originals, 3);
      for (StateId state = original; state < states; state += originals) {
        if (random.oneIn(4 * states)) continue;
        Distribution spread;
        for (const Mass& mass : target) {
          for (int half = 0; half < 2; ++half) spread.push_back({copyOf(mass.state), mass.probability / 2});
        }
        normalise(spread);
        text += transitionLine(state, action == 0 ? "a" : "b",
                               random.oneIn(4 * states) ? random.distribution(states, 2) : spread);
      }
    }
  }
  return text;
}

std::unique_ptr<language::Document> documentOf(const std::string& text) {
  std::unique_ptr<language::Document> document = language::parseDocument(language::Source(text));
  if (!document->errors.empty()) throw language::InputError(document->errors[0]);
  return document;
}

}  // namespace pbisim
