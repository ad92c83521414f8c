#include "core/language/documents/named_distributions.hpp"

#include "core/language/documents/definitions.hpp"

namespace pbisim::language {

void NamedDistributions::declare(const std::vector<Statement>& statements,
                                 const std::function<bool(const std::string&)>& isState) {
  Definitions<Distribution> known = document_.distributions;
  for (const Statement& statement : statements) {
    if (statement.word != "dist") continue;
    try {
      Scanner scanner = statement.scanner;
      const Word name = parseNewName(scanner, known);
      known.declare(name.text);
      indexOf_[name.text] = countOf(definitions_);
      definitions_.push_back({name, scanner, isState(name.text)});
    } catch (const InputError& error) {
      errors_.push_back(error.diagnostic);
    }
  }
}

void NamedDistributions::declareProcess(const Word& name) {
  placeholders_.push_back(pointAt(kFirstProcess + processes_.intern(name.text)));
  if (indexOf_.erase(name.text) > 0)
    document_.source.fail(name.range, inBackticks(name.text) + " is defined already; choose another name");
}

NamedDistributions::Definition* NamedDistributions::definitionOf(const std::string& name) {
  const auto found = indexOf_.find(name);
  return found == indexOf_.end() ? nullptr : &definitions_[found->second];
}

bool NamedDistributions::has(const std::string& name) const {
  const auto found = indexOf_.find(name);
  return found == indexOf_.end() ? processes_.find(name) != kNone : !definitions_[found->second].isAlsoState;
}

const Distribution& NamedDistributions::valueOf(const Word& name, const StateOf& stateOf) {
  Definition* definition = definitionOf(name.text);
  return definition == nullptr ? placeholders_[processes_.find(name.text)]
                               : valueOf(*definition, name.range, stateOf);
}

const Distribution& NamedDistributions::valueOf(Definition& definition, Range use, const StateOf& stateOf) {
  const std::string& name = definition.name.text;
  if (definition.status == Status::Read) return definition.value;
  if (definition.status == Status::Broken) throw FollowOnError(document_.source, use, name);
  if (definition.status == Status::Open) {
    document_.source.fail(use, inBackticks(name) + " is defined in terms of itself, by way of " +
                                   inBackticks(open_.back()->name.text) +
                                   "; write one of the two with states");
  }
  if (open_.size() == kMaxNesting) {
    throw RecurringError(
        document_.source.about(use, "these distributions are nested too deeply: the limit is " +
                                        withCommas(kMaxNesting) + " levels; write an inner one with states"));
  }
  definition.status = Status::Open;
  open_.push_back(&definition);
  try {
    definition.value = read(definition.scanner, stateOf);
  } catch (const InputError&) {
    definition.status = Status::Broken;
    open_.pop_back();
    throw;
  }
  definition.status = Status::Read;
  open_.pop_back();
  return definition.value;
}

const Distribution* NamedDistributions::meaningOf(const Word& name, const StateOf& stateOf) {
  Definition* definition = definitionOf(name.text);
  if (definition != nullptr) definition->isMentioned = true;
  if (has(name.text)) return !open_.empty() && open_.back() == definition ? nullptr : &valueOf(name, stateOf);
  // Those of an attached file, and `init`.
  if (definition != nullptr || document_.model->stateNames().find(name.text) != kNone) return nullptr;
  return document_.distributions.find(document_.source, name);
}

Distribution NamedDistributions::read(Scanner scanner, const StateOf& stateOf, WrittenSum* written) {
  // For each name, the distribution or else the state.
  std::vector<std::pair<const Distribution*, StateId>> meanings;
  WrittenSum sum = readWeightedSum(scanner, document_.constants, [&](const Word& name) {
    const Distribution* named = meaningOf(name, stateOf);
    meanings.emplace_back(named, named == nullptr ? stateOf(name) : kNone);
  });
  Distribution distribution;
  bool isMixture = false;
  for (std::size_t at = 0; at < meanings.size(); ++at) {
    const auto [named, state] = meanings[at];
    const Rational& weight = sum.branches[at].weight.value;
    if (named == nullptr) {
      distribution.push_back({state, weight});
      continue;
    }
    isMixture = true;
    requireFewMasses(named->size(), sum.range);
    for (const Mass& mass : *named) distribution.push_back({mass.state, weight * mass.probability});
  }
  normalise(distribution);
  for (std::size_t at = 0; isMixture && at < distribution.size(); ++at)
    requireFewDigits(document_.source, sum.range, distribution[at].probability);
  if (written != nullptr) *written = std::move(sum);
  return distribution;
}

void NamedDistributions::requireFewMasses(std::size_t count, Range range) const {
  masses_ += count;
  if (masses_ <= kMaxProcessArrows) return;
  throw RecurringError(document_.source.about(
      range,
      "the named distributions stand for too many arrows: the limit is " + withCommas(kMaxProcessArrows)));
}

Distribution NamedDistributions::settle(const Distribution& distribution, Range range) const {
  Distribution settled;
  for (const auto& [state, probability] : distribution) {
    if (state < kFirstProcess) {
      settled.push_back({state, probability});
      continue;
    }
    const Index process = state - kFirstProcess;
    if (process >= outcomes_.size()) throw FollowOnError(document_.source, range, processes_[process]);
    requireFewMasses(outcomes_[process].size(), range);
    for (const Mass& mass : outcomes_[process])
      settled.push_back({mass.state, probability * mass.probability});
  }
  normalise(settled);
  return settled;
}

void NamedDistributions::defineAll() {
  for (const Diagnostic& error : errors_) document_.attempt([&] { throw InputError(error); });
  const StateNames& states = document_.model->stateNames();
  const StateOf stateOf = [&](const Word& word) {
    return document_.stateNamed(document_.source, word, states);
  };
  std::vector<std::optional<Distribution>> values(definitions_.size());
  for (std::size_t at = 0; at < definitions_.size(); ++at) {
    Definition& definition = definitions_[at];
    const Word& name = definition.name;
    if (definition.status == Status::Broken) continue;
    document_.attempt([&] {
      if (document_.distributions.has(name.text))
        document_.source.fail(name.range,
                              inBackticks(name.text) + " is defined already; choose another name");
      values[at] = settle(valueOf(definition, name.range, stateOf), name.range);
    });
  }
  for (std::size_t at = 0; at < definitions_.size(); ++at) {
    const Definition& definition = definitions_[at];
    const Word& name = definition.name;
    if (document_.distributions.has(name.text)) continue;
    document_.distributions.declare(name.text) = std::move(values[at]);
    if (states.find(name.text) == kNone) continue;
    const bool isStateInSums = definition.isAlsoState && definition.isMentioned;
    document_.warn(document_.source.about(name.range, inBackticks(name.text) + " is also a state, and in a " +
                                                          (isStateInSums ? "sum or a question" : "question") +
                                                          " it means the state; rename one"),
                   isStateInSums ? "" : name.text);
  }
  for (Index process = 0; process < processes_.size(); ++process) {
    std::optional<Distribution>& value = document_.distributions.declare(processes_[process]);
    if (process < outcomes_.size()) value = outcomes_[process];
  }
}

}  // namespace pbisim::language
