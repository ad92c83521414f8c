// Process terms: CCS with probabilistic choice.
//
// Equal terms share one number. The first numbers are the states that have names of their own, and stand for
// those states wherever a term mentions them.
#pragma once

#include <span>
#include <stdexcept>

#include "core/model/distribution.hpp"
#include "core/model/names.hpp"

namespace pbisim::language {

using TermId = Index;

// An action or its complement: twice the number of its name, and 1 more for `'a`.
using Port = Index;
constexpr Port kTau = 0;
constexpr Port kUnnamed = 2;

// What can be restricted, and can meet its complement.
inline bool isChannel(Port port) { return port > kUnnamed + 1; }
inline Port complementOf(Port port) { return isChannel(port) ? port ^ 1U : port; }

// Pairs of an action and what becomes of it, sorted. For a restriction, kNone becomes of it.
using PortMap = std::vector<Pair>;

// Takes the terms past what a model may hold. The message completes "the process `P` …".
class TooLarge : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Throws TooLarge past the limit on digits.
void requireShortWeight(const Rational& weight);

class Terms {
 public:
  // A Mixture is a probabilistic choice, and a Reference the name of a process that is defined by one.
  enum class Kind : std::uint8_t { Named, Nil, Prefix, Choice, Parallel, Mapped, Mixture, Reference };

  struct Node {
    Kind kind;
    // It makes a probabilistic choice before any action, so it stands for a distribution and is no state.
    bool isRandom;
    // The levels of nesting in it. A composition of n processes counts n − 1.
    std::uint16_t depth;
    // Named: the state. Prefix: the action. Mapped: the number of the PortMap. Reference: that of the name.
    Index detail;
    // Prefix and Mixture: where the weights of its parts begin.
    Index weights;
    Index first;
    Index count;
  };

  explicit Terms(Index namedStates);

  // These throw TooLarge. A choice within a choice and a composition within a composition are flattened.
  TermId nil() { return intern({Kind::Nil}, {}); }
  // `branches` has terms for states, in any order. A branch that is a Mixture is multiplied out.
  TermId prefix(Port action, const std::vector<Mass>& branches) {
    return weighted({.kind = Kind::Prefix, .detail = action}, branches);
  }
  TermId mixture(const std::vector<Mass>& branches) { return weighted({Kind::Mixture}, branches); }
  TermId reference(Index name) { return intern({.kind = Kind::Reference, .detail = name}, {}); }
  TermId choice(std::span<const TermId> parts) { return flattened(Kind::Choice, parts, kNone); }
  // A restriction or a renaming of the composition of these parts, which become its own. With kNone for a
  // map, the composition alone.
  TermId composed(std::span<const TermId> parts, Index map) { return flattened(Kind::Parallel, parts, map); }
  // Whether `larger` is `smaller` with more components beside its own. It can then do all that `smaller` can.
  bool extends(TermId larger, TermId smaller) const;

  // A name that begins with `'` is the complement of the rest.
  Port port(std::string_view name);
  std::string nameOf(Port port) const;
  // `entries` lists each action once, and not its complement.
  Index portMap(const std::vector<Pair>& entries);
  // What a restriction or renaming makes of an action: kNone if it forbids it.
  Port apply(Index map, Port port) const;

  // Adds to the pool of weights, and gives the place of the first.
  Index addWeights(std::span<const Rational> weights);
  const Rational& weight(Index place) const { return weights_[place]; }

  Index size() const { return countOf(nodes_); }
  Node operator[](TermId term) const { return nodes_[term]; }
  // It lasts until the next term is made.
  std::span<const TermId> parts(TermId term) const {
    return {parts_.data() + nodes_[term].first, nodes_[term].count};
  }
  // As it is written after a term: `\{a, b}` or `[b/a]`.
  const std::string& textOf(Index map) const { return mapTexts_[map]; }
  // The action as a term spells it.
  std::string spelling(Port port) const;

 private:
  TermId weighted(Node node, const std::vector<Mass>& branches);
  TermId flattened(Kind kind, std::span<const TermId> parts, Index map);
  TermId intern(Node node, std::span<const TermId> parts);

  Index namedStates_;
  std::vector<Node> nodes_;
  std::vector<TermId> parts_;
  // Of the terms after the named states.
  IdTable table_;
  std::vector<Rational> weights_{1};
  // Where the weights of prefixes and mixtures begin, by their text.
  Names weightTexts_;
  std::vector<Index> weightPlaces_;
  Names actions_;
  Names mapTexts_;
  std::vector<PortMap> maps_;
  std::vector<TermId> flat_;
};

}  // namespace pbisim::language
