#include "core/language/processes/outcomes.hpp"

#include "core/model/limits.hpp"

namespace pbisim::language {

namespace {

class OutcomeList {
 public:
  void add(TermId term, const Rational& probability) {
    const auto [entry, isNew] = places_.try_emplace(term, masses_.size());
    if (isNew) masses_.push_back({term, 0});
    requireShortWeight(masses_[entry->second].probability += probability);
  }
  std::vector<Mass> take() && { return std::move(masses_); }

 private:
  std::vector<Mass> masses_;
  std::map<TermId, std::size_t> places_;
};

}  // namespace

void requireArrows(std::uint64_t count) {
  if (count > kMaxProcessArrows)
    throw TooLarge("needs more than " + withCommas(kMaxProcessArrows) + " arrows, the limit");
}

std::vector<Mass> Outcomes::of(TermId term) {
  if (!terms_[term].isRandom) return {{term, 1}};
  if (!known_.contains(term)) {
    if (terms_[term].kind == Terms::Kind::Reference)
      throw std::logic_error("a distribution is used before it is known");
    known_[term] = terms_[term].kind == Terms::Kind::Mixture ? ofBranches(term) : ofOperator(term);
  }
  requireArrows(arrows_ += known_[term].size());
  return known_[term];
}

std::vector<Mass> Outcomes::ofBranches(TermId term) {
  const Terms::Node node = terms_[term];
  OutcomeList list;
  for (Index at = 0; at < node.count; ++at) {
    for (const auto& [outcome, probability] : of(terms_.parts(term)[at]))
      list.add(outcome, terms_.weight(node.weights + at) * probability);
  }
  return std::move(list).take();
}

// The parts choose independently, so this goes through every combination of their outcomes.
std::vector<Mass> Outcomes::ofOperator(TermId term) {
  const Terms::Node node = terms_[term];
  std::vector<std::vector<Mass>> choices;
  std::uint64_t combinations = 1;
  for (Index at = 0; at < node.count; ++at) {
    choices.push_back(of(terms_.parts(term)[at]));
    combinations *= choices.back().size();
    if (combinations > kMaxProcessStates)
      throw TooLarge("has more than " + withCommas(kMaxProcessStates) + " outcomes, the limit");
  }
  OutcomeList list;
  std::vector<TermId> parts(node.count);
  for (std::uint64_t combination = 0; combination < combinations; ++combination) {
    Rational probability = 1;
    std::uint64_t digits = combination;
    for (Index at = node.count; at-- > 0; digits /= choices[at].size()) {
      const Mass& chosen = choices[at][digits % choices[at].size()];
      parts[at] = chosen.state;
      requireShortWeight(probability = probability * chosen.probability);
    }
    const Index map = node.kind == Terms::Kind::Mapped ? node.detail : kNone;
    list.add(node.kind == Terms::Kind::Choice ? terms_.choice(parts) : terms_.composed(parts, map),
             probability);
  }
  return std::move(list).take();
}

}  // namespace pbisim::language
