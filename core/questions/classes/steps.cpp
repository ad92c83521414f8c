#include "core/questions/classes/steps.hpp"

#include "core/model/limits.hpp"

namespace pbisim::questions {

namespace {

using Parts = std::map<Index, std::vector<StateId>>;

// Why the first state of each other part differs from the block's first state, under the level before.
Json reasonsFor(const ModelJson& json, const bisimulation::Approximants& approximants, Index level,
                StateId first, const Parts& parts) {
  Json reasons = Json::array();
  for (const auto& [id, members] : parts) {
    if (members[0] == first || reasons.size() == kMaxSplitReasons) continue;
    const Mismatch mismatch =
        mismatchBetween(json.model(), bisimulation::Levels(approximants), StateOrDistribution::of(first),
                        StateOrDistribution::of(members[0]), level - 1);
    reasons.push_back({{"pair", json.pair({first, members[0]})}, {"mismatch", json.mismatch(mismatch)}});
  }
  return reasons;
}

void traceSplits(Trace& trace, const ModelJson& json, const bisimulation::Approximants& approximants,
                 Index level) {
  const Buckets<StateId> blocks = approximants.at(level - 1).members();
  const Partition finer = approximants.at(level);
  for (Index block = 0; block < blocks.size(); ++block) {
    Parts parts;
    for (const StateId state : blocks[block]) parts[finer.classOf(state)].push_back(state);
    if (parts.size() == 1) continue;
    trace.add("split", 1, [&]() -> Json {
      return {{"level", level},
              {"block", json.states(blocks[block])},
              {"parts", listOf(parts, [&](const auto& part) { return json.states(part.second); })},
              {"reasons", reasonsFor(json, approximants, level, blocks[block][0], parts)}};
    });
  }
}

}  // namespace

void traceLevels(Trace& trace, const ModelJson& json, const bisimulation::Approximants& approximants) {
  const bool isListed = json.model().stateCount() <= kMaxStatesInSplits;
  const Index stable = approximants.stableLevel();
  for (Index level = 0; level <= stable; ++level) {
    if (isListed && level > 0) traceSplits(trace, json, approximants, level);
    trace.add("level", 0, [&] {
      Json fields{{"level", level}, {"count", approximants.classCountAt(level)}};
      if (isListed) fields["blocks"] = json.classes(approximants.at(level));
      return fields;
    });
  }
  trace.add("stable", 0, [&]() -> Json {
    return {{"level", stable}, {"count", approximants.classCountAt(stable)}};
  });
}

}  // namespace pbisim::questions
