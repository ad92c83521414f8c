#include "core/language/processes/semantics.hpp"

namespace pbisim::language {

namespace {

using Kind = Terms::Kind;

}  // namespace

void Semantics::define(StateId state, std::span<const TermId> bodies) {
  const Moves moves = unionOf(bodies);
  known_.resize(terms_.size());
  known_[state] = moves;
}

Semantics::Moves Semantics::movesOf(TermId term) {
  if (term < known_.size() && known_[term].begin != kNone) return known_[term];
  const Moves moves = derive(term);
  known_.resize(terms_.size());
  return known_[term] = moves;
}

Semantics::Moves Semantics::derive(TermId term) {
  const Terms::Node node = terms_[term];
  switch (node.kind) {
    case Kind::Prefix:
      return prefixMove(term);
    case Kind::Choice:
      return unionOf(terms_.parts(term));
    case Kind::Parallel:
      return composedMoves(term, kNone);
    case Kind::Mapped:
      return composedMoves(term, node.detail);
    case Kind::Nil:
      return {0, 0};
    case Kind::Named:
    case Kind::Mixture:
    case Kind::Reference:
      break;
  }
  throw std::logic_error("a process is used before its moves are known");
}

Semantics::Moves Semantics::prefixMove(TermId prefix) {
  const std::vector<Mass> targets = outcomes_.ofBranches(prefix);
  std::vector<Rational> weights;
  weights.reserve(targets.size());
  for (const Mass& target : targets) weights.push_back(target.probability);
  // Prefixes with equal weights share them, and so share their products too.
  const Terms::Node node = terms_[prefix];
  const bool isAsWritten = weights.size() == node.count &&
                           std::equal(weights.begin(), weights.end(), &terms_.weight(node.weights));
  open(node.detail, isAsWritten ? node.weights : terms_.addWeights(weights), targets.size());
  for (const Mass& target : targets) targets_.push_back(target.state);
  return {countOf(moves_) - 1, countOf(moves_)};
}

std::vector<Semantics::Moves> Semantics::movesOfEach(std::span<const TermId> parts) {
  std::vector<Moves> all;
  all.reserve(parts.size());
  // Working out moves makes terms, which may move `parts`.
  for (const TermId part : std::vector<TermId>(parts.begin(), parts.end())) {
    all.push_back(movesOf(part));
    if (terms_[part].kind != Kind::Named) continue;
    if (part >= isUsedWithin_.size()) isUsedWithin_.resize(part + 1);
    isUsedWithin_[part] = true;
  }
  return all;
}

Semantics::Moves Semantics::unionOf(std::span<const TermId> parts) {
  const std::vector<Moves> all = movesOfEach(parts);
  if (all.size() == 1) return all[0];
  const Index begin = countOf(moves_);
  // Without this, `P = Q + Q`, `Q = R + R`, … would double the list at each line.
  IdTable seen;
  for (const Moves& moves : all) {
    for (Index id = moves.begin; id < moves.end; ++id) {
      const Move move = moves_[id];
      const auto isSame = [&](Index other) { return moves_[begin + other].firstTarget == move.firstTarget; };
      if (begin + seen.intern(move.firstTarget, isSame) == moves_.size()) moves_.push_back(move);
    }
    requireArrows(moves_.size());
  }
  return {begin, countOf(moves_)};
}

Semantics::Moves Semantics::composedMoves(TermId composition, Index map) {
  std::vector<TermId> parts(terms_.parts(composition).begin(), terms_.parts(composition).end());
  const std::vector<Moves> all = movesOfEach(parts);
  const auto addTarget = [&] { targets_.push_back(terms_.composed(parts, map)); };
  // The moves with actions such as `'a`: the action, then the part and the move.
  std::vector<std::pair<Port, Pair>> offers;
  const Index begin = countOf(moves_);
  for (Index part = 0; part < parts.size(); ++part) {
    const TermId own = parts[part];
    for (Index id = all[part].begin; id < all[part].end; ++id) {
      const Move move = moves_[id];
      if (move.action % 2 == 1) offers.emplace_back(move.action, Pair(part, id));
      const Port action = map == kNone ? move.action : terms_.apply(map, move.action);
      if (action == kNone) continue;
      open(action, move.weights, move.count);
      for (Index at = 0; at < move.count; ++at) {
        parts[part] = target(move, at);
        addTarget();
      }
    }
    parts[part] = own;
  }

  std::sort(offers.begin(), offers.end());
  for (Index part = 0; part < parts.size() && !offers.empty(); ++part) {
    for (Index id = all[part].begin; id < all[part].end; ++id) {
      const Move move = moves_[id];
      if (move.action % 2 == 1) continue;
      auto offer = std::lower_bound(offers.begin(), offers.end(), std::pair(move.action + 1, Pair()));
      for (; offer != offers.end() && offer->first == move.action + 1; ++offer) {
        const Index other = offer->second.first;
        if (other == part) continue;
        const Move partner = moves_[offer->second.second];
        const Pair own{parts[part], parts[other]};
        open(kTau, productOf(move, partner), std::uint64_t{move.count} * partner.count);
        for (Index at = 0; at < move.count * partner.count; ++at) {
          parts[part] = target(move, at / partner.count);
          parts[other] = target(partner, at % partner.count);
          addTarget();
        }
        std::tie(parts[part], parts[other]) = own;
      }
    }
  }
  return {begin, countOf(moves_)};
}

Index Semantics::productOf(const Move& first, const Move& second) {
  if (first.count == 1 || second.count == 1) return first.count == 1 ? second.weights : first.weights;
  const auto [entry, isNew] = products_.try_emplace({first.weights, second.weights});
  if (!isNew) return entry->second;
  requireArrows(targets_.size() + std::uint64_t{first.count} * second.count);
  std::vector<Rational> weights;
  weights.reserve(std::size_t{first.count} * second.count);
  for (Index at = 0; at < first.count * second.count; ++at) {
    weights.push_back(terms_.weight(first.weights + at / second.count) *
                      terms_.weight(second.weights + at % second.count));
  }
  return entry->second = terms_.addWeights(weights);
}

void Semantics::open(Port action, Index weights, std::uint64_t count) {
  requireArrows(targets_.size() + count);
  moves_.push_back({action, weights, countOf(targets_), static_cast<Index>(count)});
}

}  // namespace pbisim::language
