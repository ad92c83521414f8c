// Seeded inputs for property tests. A model is made as a document, so that a failing test can print it.
#pragma once

#include <random>

#include "core/language/documents/document.hpp"

namespace pbisim {

// The standard fixes this engine's numbers but not those of its distributions, so none of those is used.
class Random {
 public:
  explicit Random(unsigned seed) : engine_(seed) {}

  Index below(Index bound) { return static_cast<Index>(engine_() % bound); }
  bool oneIn(Index count) { return below(count) == 0; }
  // On at most `support` of the states below `states`. The weights are small, so ties are common.
  Distribution distribution(Index states, Index support);

 private:
  std::mt19937 engine_;
};

std::string transitionLine(StateId from, const std::string& action, const Distribution& target);

// States 0 to `states` − 1, with the actions a and b and perhaps the labels p and q. They are copies of a few
// originals, with the mass spread over the copies in different ways and a few slips, so that many pairs are
// bisimilar and many others part late.
std::string randomDocument(Random& random, Index states);

// Throws if the text has an error.
std::unique_ptr<language::Document> documentOf(const std::string& text);

}  // namespace pbisim
