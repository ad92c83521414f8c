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

// The splits as far as they concern some states, which must include all that they reach.
class Separations {
 public:
  Separations(const ModelJson& json, WeakBisimilarity& bisimilarity, std::vector<StateId> states)
      : json_(json),
        search_(bisimilarity.onModel()),
        tree_(bisimilarity.tree()),
        states_(std::move(states)),
        blockOf_(json.model().stateCount()) {
    std::sort(states_.begin(), states_.end());
    for (Index block = 0; block < tree_.blocks().size() && tree_.blocks()[block].madeBy == kNone; ++block)
      enter(block);
  }

  Index blockOf(StateId state) const { return blockOf_[state]; }

  Json blocks() const {
    const Buckets<Index> places = Partition(countOf(states_), countOf(tree_.blocks()), [&](Index at) {
                                    return blockOf_[states_[at]];
                                  }).members();
    Json list = Json::array();
    for (Index id = 0; id < places.size(); ++id)
      list.push_back(listOf(places[id], [&](Index at) { return json_.state(states_[at]); }));
    return list;
  }

  void apply(Trace& trace, const weak::Split& split) {
    std::vector<Index> parts;
    for (Index part = split.firstPart; part < split.endOfParts; ++part) {
      enter(part);
      if (!members(part).empty()) parts.push_back(part);
    }
    if (parts.size() > 1) trace.add("separate", 0, [&] { return describe(split, parts); });
  }

 private:
  void enter(Index block) {
    for (const StateId state : tree_.members(block)) blockOf_[state] = block;
  }

  std::vector<StateId> members(Index block) const {
    std::vector<StateId> states = states_;
    std::erase_if(states, [&](StateId state) { return !tree_.contains(block, state); });
    return states;
  }

  Json describe(const weak::Split& split, const std::vector<Index>& parts) const {
    const std::string action = search_.rules().nameOf(split.move.demand);
    const auto describeTarget = [&](const Mass& weight) -> Json {
      return {{"weight", fraction(weight.probability)}, {"states", json_.states(members(weight.state))}};
    };
    const auto describePart = [&](Index part) -> Json {
      const std::optional<Rational>& value = tree_.blocks()[part].value;
      return {{"states", json_.states(members(part))}, {"value", value ? fraction(*value) : Json()}};
    };
    const auto replyOf = [&](Index part) {
      const Reply reply =
          replyTo(search_, goalOfPart(tree_, split, parts[0]), Targets::Branches, members(part)[0], action)
              .value();
      return describeReply(json_, reply, [](const Reply::Target& target) {
        return target.of[0].state == kNone ? Json{{"any", true}} : Json::object();
      });
    };
    const bool isBest = split.test == weak::Split::Test::Best;
    return {{"block", json_.states(members(split.block))},
            {"test", isBest                          ? "best"
                     : split.move.blocks.size() == 1 ? "sure"
                                                     : "answer"},
            {"action", action},
            {"silent", split.move.demand == weak::kSilent},
            {"targets", listOf(split.move.blocks, describeTarget)},
            {"parts", listOf(parts, describePart)},
            {"replies", listOf({replyOf(parts[0]), replyOf(parts[1])})},
            {"blocks", blocks()}};
  }

  const ModelJson& json_;
  WeakSearch& search_;
  const weak::SplitTree& tree_;
  std::vector<StateId> states_;
  std::vector<Index> blockOf_;
};

// The state whose reply says most comes first: the right subject, or else one that can do the action at all.
std::vector<StateId> droppedIn(const GreatestRelation& greatest, Index drop, StateId subject) {
  const weak::Similarity& similarity = *greatest.similarity();
  const auto [source, move] = similarity.drops()[drop];
  std::vector<StateId> dropped = similarity.right();
  std::erase_if(dropped,
                [&, from = source](StateId state) { return similarity.droppedBy(from, state) != drop; });
  auto first = std::find(dropped.begin(), dropped.end(), subject);
  if (first == dropped.end()) {
    const weak::Goal anywhere =
        weak::goalOf(greatest.search().rules(), {Side::Left, move}, [](StateId, StateId) { return true; });
    const std::vector<bool> isAble = greatest.search().solver.decide(anywhere, dropped).meets;
    first = dropped.begin() + (std::find(isAble.begin(), isAble.end(), true) - isAble.begin());
  }
  if (first != dropped.end()) std::rotate(dropped.begin(), first, first + 1);
  return dropped;
}

}  // namespace

void traceSeparations(Trace& trace, const ModelJson& json, WeakBisimilarity& bisimilarity,
                      const Subjects* subjects) {
  const auto areTogether = [&](auto blockOf) {
    return subjects == nullptr ||
           lump((*subjects)[0].distribution, blockOf) == lump((*subjects)[1].distribution, blockOf);
  };
  std::size_t count = bisimilarity.classes().classCount();
  if (bisimilarity.isSmall()) {
    Separations separations(json, bisimilarity,
                            subjects == nullptr
                                ? allStatesOf(json.model())
                                : reachableFrom(json.model(), bothSupports((*subjects)[0].distribution,
                                                                           (*subjects)[1].distribution)));
    trace.add("blocks", 0, [&] { return Json{{"blocks", separations.blocks()}}; });
    for (const weak::Split& split : bisimilarity.tree().splits()) {
      if (areTogether([&](StateId state) { return separations.blockOf(state); }))
        separations.apply(trace, split);
    }
    count = separations.blocks().size();
  }
  trace.add("settled", 0, [&] {
    Json fields{{"count", count}};
    if (subjects != nullptr)
      fields["holds"] = areTogether([&](StateId state) { return bisimilarity.classes().classOf(state); });
    return fields;
  });
}

void traceDrops(Trace& trace, const ModelJson& json, const GreatestRelation& greatest, StateId subject,
                bool holds) {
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
        const std::vector<StateId> dropped = droppedIn(greatest, drop, subject);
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
