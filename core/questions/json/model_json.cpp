#include "core/questions/json/model_json.hpp"

namespace pbisim::questions {

std::string ModelJson::state(StateId state) const {
  const Index count = model_.stateCount();
  return state < count ? model_.stateNames()[state] : "φ" + std::to_string(state - count + 1);
}

Json ModelJson::states(std::span<const StateId> states) const {
  return listOf(states, [&](StateId member) { return state(member); });
}

Json ModelJson::pair(Pair pair) const { return listOf({state(pair.first), state(pair.second)}); }

Json ModelJson::pairs(const std::vector<Pair>& pairs) const {
  return listOf(pairs, [&](Pair each) { return pair(each); });
}

Json ModelJson::labels(StateId state) const {
  return listOf(model_.labels(state), [&](LabelId label) { return model_.labelNames()[label]; });
}

Json ModelJson::labels(Pair pair) const { return listOf({labels(pair.first), labels(pair.second)}); }

Json ModelJson::action(ActionId action) const { return model_.actionNames()[action]; }

Json ModelJson::distribution(DistributionView distribution) const {
  return listOf(distribution, [&](const Mass& mass) {
    return listOf({state(mass.state), fraction(mass.probability)});
  });
}

Json ModelJson::transition(Transition transition) const {
  const auto [source, move] = transition;
  return {{"id", model_.transitionId(source, move)},
          {"from", state(source)},
          {"action", action(model_.action(move))},
          {"to", distribution(model_.target(move))}};
}

Json ModelJson::coupling(const Coupling& coupling) const {
  return listOf(coupling, [&](const Weight& weight) {
    return listOf({state(weight.from), state(weight.to), fraction(weight.mass)});
  });
}

Json ModelJson::subject(const Subject& subject) const {
  return {{"name", subject.name},
          {"isState", subject.isState},
          {"distribution", distribution(subject.distribution)}};
}

Json ModelJson::subjects(const Subjects& subjects) const {
  return listOf({subject(subjects[0]), subject(subjects[1])});
}

Json ModelJson::classes(const Partition& partition) const {
  const Buckets<StateId> members = partition.members();
  Json list = Json::array();
  for (Index id = 0; id < members.size(); ++id) list.push_back(states(members[id]));
  return list;
}

Json ModelJson::network(DistributionView left, DistributionView right, const std::vector<Pair>& edges) const {
  return {{"left", distribution(left)}, {"right", distribution(right)}, {"edges", pairs(edges)}};
}

Json ModelJson::cut(const WeighedCut& cut) const {
  return {{"cut", states(cut.states)},
          {"image", states(cut.image)},
          {"cutMass", fraction(cut.mass)},
          {"imageMass", fraction(cut.imageMass)}};
}

Json ModelJson::lifting(const CheckedLifting& checked) const {
  return joined(joined({{"holds", checked.holds()}}, network(checked.left, checked.right, checked.edges)),
                checked.holds() ? Json{{"weights", coupling(std::get<Coupling>(checked.proof))}}
                                : cut(std::get<WeighedCut>(checked.proof)));
}

Json ModelJson::mismatch(const Mismatch& mismatch) const {
  if (const auto* differ = std::get_if<LabelMismatch>(&mismatch))
    return {{"kind", "labels"}, {"left", labels(differ->pair.first)}, {"right", labels(differ->pair.second)}};
  if (const auto* differ = std::get_if<DistributionMismatch>(&mismatch))
    return {{"kind", "distributions"}, {"lifting", lifting(differ->lifting)}};
  const auto& move = std::get<MoveMismatch>(mismatch);
  const auto reply = [&](const MoveMismatch::Reply& failed) -> Json {
    return {{"transition", transition(failed.transition)}, {"lifting", lifting(failed.lifting)}};
  };
  return {{"kind", "move"},
          {"side", sideName(move.side)},
          {"transition", transition(move.attack)},
          {"replies", listOf(move.replies, reply)},
          {"more", move.more}};
}

Json ModelJson::matches(const std::vector<Match>& matches) const {
  const auto one = [&](const Match& match) -> Json {
    return {{"side", match.side ? sideName(*match.side) : "both"},
            {"left", transition(match.left)},
            {"right", transition(match.right)},
            {"lifting", lifting(match.lifting)}};
  };
  return {{"matches", listOf(matches, one)}};
}

StateId ModelJson::stateFrom(const Json& name) const {
  const StateId found = name.is_string() ? model_.stateNames().find(name.get<std::string>()) : kNone;
  if (found == kNone) throw std::invalid_argument("there is no state " + textOf(name));
  return found;
}

Pair ModelJson::pairFrom(const Json& names) const { return {stateFrom(names.at(0)), stateFrom(names.at(1))}; }

Pair ModelJson::relatedPairFrom(const Json& names, const Relation& related) const {
  const Pair pair = pairFrom(names);
  if (!related(pair.first, pair.second)) throw std::invalid_argument("that pair is not in the relation");
  return pair;
}

Transition ModelJson::transitionFrom(StateId source, const Json& id) const {
  const std::optional<Transition> found =
      id.is_number_unsigned() ? transitionOf(model_, source, id) : std::nullopt;
  if (!found) throw std::invalid_argument("the state has no such transition");
  return *found;
}

Distribution ModelJson::distributionFrom(const Json& masses) const {
  Distribution read;
  for (const Json& mass : masses) read.push_back({stateFrom(mass.at(0)), fractionFrom(mass.at(1))});
  normalise(read);
  if (totalOf(read) != 1) throw std::invalid_argument("a distribution must sum to 1");
  return read;
}

}  // namespace pbisim::questions
