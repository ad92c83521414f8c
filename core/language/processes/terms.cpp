#include "core/language/processes/terms.hpp"

#include <map>

#include "core/language/text/characters.hpp"
#include "core/language/text/numeral.hpp"
#include "core/model/limits.hpp"

namespace pbisim::language {

void requireShortWeight(const Rational& weight) {
  if (hasTooManyDigits(weight))
    throw TooLarge("has a probability of more than " + withCommas(kMaxDigits) + " digits, the limit");
}

Terms::Terms(Index namedStates) : namedStates_(namedStates) {
  for (StateId state = 0; state < namedStates; ++state)
    nodes_.push_back({.kind = Kind::Named, .detail = state});
  actions_.intern("tau");
  actions_.intern("");
}

TermId Terms::weighted(Node node, const std::vector<Mass>& branches) {
  std::vector<TermId> distinct;
  std::vector<Rational> weights;
  std::map<TermId, Index> places;
  const auto add = [&](TermId term, const Rational& share) {
    const auto [entry, isNew] = places.try_emplace(term, countOf(distinct));
    if (isNew) {
      distinct.push_back(term);
      weights.emplace_back();
    }
    weights[entry->second] += share;
  };
  for (const auto& [term, share] : branches) {
    if (share.isZero()) continue;
    const Node inner = nodes_[term];
    if (inner.kind != Kind::Mixture) add(term, share);
    for (Index at = 0; inner.kind == Kind::Mixture && at < inner.count; ++at)
      add(parts(term)[at], share * weight(inner.weights + at));
  }
  std::string text;
  for (const Rational& each : weights) {
    requireShortWeight(each);
    text += each.toString() + " ";
  }
  const Index id = weightTexts_.intern(text);
  if (id == weightPlaces_.size()) weightPlaces_.push_back(addWeights(weights));
  node.weights = weightPlaces_[id];
  return intern(node, distinct);
}

TermId Terms::flattened(Kind kind, std::span<const TermId> parts, Index map) {
  if (parts.size() == 1 && map == kNone) return parts[0];
  const Node node = map == kNone ? Node{kind} : Node{.kind = Kind::Mapped, .detail = map};
  const auto isSame = [&](TermId part) { return nodes_[part].kind == kind; };
  if (std::none_of(parts.begin(), parts.end(), isSame)) return intern(node, parts);
  flat_.clear();
  for (const TermId& part : parts) {
    const std::span<const TermId> inner = isSame(part) ? this->parts(part) : std::span(&part, 1);
    flat_.insert(flat_.end(), inner.begin(), inner.end());
  }
  return intern(node, flat_);
}

bool Terms::extends(TermId larger, TermId smaller) const {
  const Node outer = nodes_[larger];
  const Node inner = nodes_[smaller];
  const bool isAlike = outer.kind == inner.kind && outer.detail == inner.detail;
  if (outer.depth <= inner.depth ||
      !(outer.kind == Kind::Parallel || (outer.kind == Kind::Mapped && isAlike)))
    return false;
  std::vector<TermId> spare(parts(larger).begin(), parts(larger).end());
  std::vector<TermId> unmatched;
  for (const TermId part : isAlike ? parts(smaller) : std::span<const TermId>(&smaller, 1)) {
    const auto match = std::find(spare.begin(), spare.end(), part);
    if (match == spare.end()) {
      unmatched.push_back(part);
    } else {
      spare.erase(match);
    }
  }
  const auto grewFrom = [&](TermId part) { return extends(part, unmatched[0]); };
  return unmatched.empty() || (unmatched.size() == 1 && std::any_of(spare.begin(), spare.end(), grewFrom));
}

TermId Terms::intern(Node node, std::span<const TermId> parts) {
  std::uint64_t hash = mix(mix(static_cast<std::uint64_t>(node.kind), node.detail), node.weights);
  for (const TermId part : parts) hash = mix(hash, part);
  const auto isSame = [&](Index id) {
    const Node& other = nodes_[namedStates_ + id];
    return other.kind == node.kind && other.detail == node.detail && other.weights == node.weights &&
           other.count == parts.size() &&
           std::equal(parts.begin(), parts.end(), parts_.begin() + other.first);
  };
  if (const Index known = table_.find(hash, isSame); known != kNone) return namedStates_ + known;

  std::size_t depth = 0;
  node.isRandom = node.kind == Kind::Mixture || node.kind == Kind::Reference;
  for (const TermId part : parts) {
    depth = std::max<std::size_t>(depth, nodes_[part].depth);
    node.isRandom = node.isRandom || (nodes_[part].isRandom && node.kind != Kind::Prefix);
  }
  if (node.kind == Kind::Parallel || node.kind == Kind::Mapped) depth += parts.size() - 1;
  if (node.kind != Kind::Parallel && !parts.empty()) ++depth;
  if (depth > kMaxNesting)
    throw TooLarge("reaches a term that is nested more than " + withCommas(kMaxNesting) + " deep, the limit");
  if (parts_.size() + parts.size() > kMaxTermParts)
    throw TooLarge("reaches terms of more than " + withCommas(kMaxTermParts) + " parts in all, the limit");
  node.depth = static_cast<std::uint16_t>(depth);
  node.first = countOf(parts_);
  node.count = countOf(parts);
  table_.intern(hash, [](Index) { return false; });
  parts_.insert(parts_.end(), parts.begin(), parts.end());
  nodes_.push_back(node);
  return size() - 1;
}

Port Terms::port(std::string_view name) {
  const bool isComplement = name.size() > 1 && name[0] == '\'' && name != "'tau";
  return 2 * actions_.intern(name.substr(isComplement ? 1 : 0)) + (isComplement ? 1 : 0);
}

std::string Terms::nameOf(Port port) const { return (port % 2 == 0 ? "" : "'") + actions_[port / 2]; }

std::string Terms::spelling(Port port) const {
  return (port % 2 == 0 ? "" : "'") + spelled(actions_[port / 2]);
}

Index Terms::portMap(const std::vector<Pair>& entries) {
  const bool isRestriction = entries.empty() || entries[0].second == kNone;
  std::string text;
  PortMap map;
  for (const auto& [from, to] : entries) {
    text += (text.empty() ? "" : ", ") + (isRestriction ? "" : spelling(to) + "/") + spelling(from);
    map.emplace_back(from, to);
    map.emplace_back(complementOf(from), isRestriction ? kNone : complementOf(to));
  }
  sortUnique(map);
  const Index id = mapTexts_.intern(isRestriction ? "\\{" + text + "}" : "[" + text + "]");
  if (id == maps_.size()) maps_.push_back(std::move(map));
  return id;
}

Port Terms::apply(Index map, Port port) const {
  const auto entry = std::lower_bound(maps_[map].begin(), maps_[map].end(), Pair(port, 0));
  return entry != maps_[map].end() && entry->first == port ? entry->second : port;
}

Index Terms::addWeights(std::span<const Rational> weights) {
  if (weights.size() == 1) return 0;
  weights_.insert(weights_.end(), weights.begin(), weights.end());
  return countOf(weights_) - countOf(weights);
}

}  // namespace pbisim::language
