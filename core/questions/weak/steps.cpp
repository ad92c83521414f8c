#include "core/questions/weak/steps.hpp"

#include "core/questions/json/reply_json.hpp"

namespace pbisim::questions {

namespace {

// What a part's states can do: the test's move, or for `Best` its own probability with the rest going
// anywhere.
weak::Goal goalOfPart(const weak::SplitTree& tree, const weak::Split& split, Index part) {
  Distribution weights = split.move.blocks;
  if (split.test == weak::Split::Test::Best) {
    weights[0].probability = tree.blocks()[part].value.value_or(0);
    weights.push_back({kNone, 1 - weights[0].probability});
    normalise(weights);
  }
  return {split.move.demand, std::move(weights),
          [&tree](StateId state, Index block) { return block == kNone || tree.contains(block, state); }};
}

Json describeSeparation(const ModelJson& json, WeakBisimilarity& bisimilarity, const weak::Split& split) {
  const weak::SplitTree& tree = bisimilarity.tree();
  WeakSearch& search = bisimilarity.onModel();
  const std::string action = search.rules().nameOf(split.move.demand);
  const auto members = [&](Index block) { return json.states(tree.sortedMembers(block)); };
  const auto describeTarget = [&](const Mass& weight) -> Json {
    return {{"weight", fraction(weight.probability)}, {"states", members(weight.state)}};
  };
  const auto replyOf = [&](Index part) {
    const Reply reply = replyTo(search, goalOfPart(tree, split, split.firstPart), Targets::Branches,
                                tree.sortedMembers(part)[0], action)
                            .value();
    return describeReply(json, reply, [](const Reply::Target& target) {
      return target.of[0].state == kNone ? Json{{"any", true}} : Json::object();
    });
  };
  Json parts = Json::array();
  for (Index part = split.firstPart; part < split.endOfParts; ++part) {
    const std::optional<Rational>& value = tree.blocks()[part].value;
    parts.push_back({{"states", members(part)}, {"value", value ? fraction(*value) : Json()}});
  }
  const bool isBest = split.test == weak::Split::Test::Best;
  return {{"block", members(split.block)},
          {"test", isBest                          ? "best"
                   : split.move.blocks.size() == 1 ? "sure"
                                                   : "answer"},
          {"action", action},
          {"silent", split.move.demand == weak::kSilent},
          {"targets", listOf(split.move.blocks, describeTarget)},
          {"parts", std::move(parts)},
          {"replies", listOf({replyOf(split.firstPart), replyOf(split.firstPart + 1)})}};
}

}  // namespace

void traceSeparations(Trace& trace, const ModelJson& json, WeakBisimilarity& bisimilarity,
                      const Subjects* subjects) {
  const weak::SplitTree& tree = bisimilarity.tree();
  std::vector<Index> blockOf(json.model().stateCount());
  const auto lookUp = [&](StateId state) { return blockOf[state]; };
  const auto partition = [&] { return Partition(countOf(blockOf), countOf(tree.blocks()), lookUp); };
  const auto areTogether = [&] {
    return subjects == nullptr ||
           lump((*subjects)[0].distribution, lookUp) == lump((*subjects)[1].distribution, lookUp);
  };
  const auto enter = [&](Index block) {
    for (const StateId state : tree.members(block)) blockOf[state] = block;
  };

  if (bisimilarity.isSmall()) {
    for (Index block = 0; block < tree.blocks().size() && tree.blocks()[block].madeBy == kNone; ++block)
      enter(block);
    trace.add("blocks", 0, [&] { return Json{{"blocks", json.classes(partition())}}; });
    for (const weak::Split& split : tree.splits()) {
      if (!areTogether()) break;
      for (Index part = split.firstPart; part < split.endOfParts; ++part) enter(part);
      trace.add("separate", 0, [&] {
        return joined(describeSeparation(json, bisimilarity, split), {{"blocks", json.classes(partition())}});
      });
    }
  } else {
    for (StateId state = 0; state < blockOf.size(); ++state)
      blockOf[state] = bisimilarity.classes().classOf(state);
  }
  trace.add("settled", 0, [&] {
    Json fields{{"count", partition().classCount()}};
    if (subjects != nullptr) fields["holds"] = areTogether();
    return fields;
  });
}

void traceDrops(Trace& trace, const ModelJson& json, const GreatestRelation& greatest, bool holds) {
  const weak::Similarity* similarity = greatest.similarity();
  std::size_t pairs = similarity == nullptr ? greatest.bisimilarity().classes().classCount() : 0;
  if (similarity != nullptr) {
    for (const StateId state : similarity->left()) pairs += similarity->candidates(state).size();
  }
  if (similarity != nullptr && greatest.bisimilarity().isSmall()) {
    const auto describeStart = [&](StateId state) {
      return listOf({json.state(state), json.states(similarity->candidates(state, 0))});
    };
    trace.add("candidates", 0, [&] {
      return Json{{"candidates", listOf(similarity->left(), describeStart)}};
    });
    for (Index drop = 0; drop < similarity->drops().size(); ++drop) {
      trace.add("drop", 0, [&]() -> Json {
        const Transition attack = similarity->drops()[drop];
        std::vector<StateId> dropped = similarity->right();
        std::erase_if(dropped,
                      [&](StateId state) { return similarity->droppedBy(attack.source, state) != drop; });
        const Reply reply = replyTo(greatest.search(), {attack.source, dropped[0]}, {Side::Left, attack.move},
                                    [&](StateId s, StateId t) { return similarity->related(s, t, drop); })
                                .value();
        return {{"transition", json.transition(attack)},
                {"dropped", json.states(dropped)},
                {"kept", json.states(similarity->candidates(attack.source, drop + 1))},
                {"reply", describeReply(json, reply)}};
      });
    }
  }
  trace.add("settled", 0, [&] { return Json{{"count", pairs}, {"holds", holds}}; });
}

}  // namespace pbisim::questions
