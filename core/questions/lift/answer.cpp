#include "core/questions/lift/answer.hpp"

#include <map>

#include "core/model/limits.hpp"
#include "core/model/require.hpp"

namespace pbisim::questions {

namespace {

// On the states that it mentions.
bool isSymmetricAndTransitive(const PairSet& relation) {
  std::map<StateId, std::vector<StateId>> images;
  for (const auto& [s, t] : relation.pairs()) images[s].push_back(t);
  for (auto& [state, image] : images) sortUnique(image);
  return std::all_of(relation.pairs().begin(), relation.pairs().end(), [&](Pair pair) {
    return relation.contains({pair.second, pair.second}) && images[pair.first] == images[pair.second];
  });
}

bool isEquivalenceOn(const std::vector<StateId>& states, const NamedRelation& named,
                     const Relation& related) {
  if (named.pairs == nullptr) return named.name != "similar";
  return std::all_of(states.begin(), states.end(), [&](StateId state) { return related(state, state); }) &&
         isSymmetricAndTransitive(*named.pairs);
}

std::vector<ClassMass> classMassesOf(DistributionView left, DistributionView right, const Relation& related) {
  std::vector<ClassMass> classes;
  for (const StateId state : bothSupports(left, right)) {
    const auto found = std::find_if(classes.begin(), classes.end(),
                                    [&](const ClassMass& other) { return related(other.states[0], state); });
    ClassMass& own = found == classes.end() ? classes.emplace_back() : *found;
    own.states.push_back(state);
    own.left += probabilityOf(left, state);
    own.right += probabilityOf(right, state);
  }
  return classes;
}

}  // namespace

LiftQuestion parseLift(Arguments& arguments) {
  Subject left = arguments.subject();
  NamedRelation relation = arguments.relation();
  return {{std::move(left), arguments.subject()}, std::move(relation)};
}

LiftAnswer answer(Workspace& /*workspace*/, const LiftQuestion& question) {
  const DistributionView left = question.subjects[0].distribution;
  const DistributionView right = question.subjects[1].distribution;
  const std::uint64_t cells = std::uint64_t{left.size()} * right.size();
  if (cells > kMaxNetworkCells) {
    throw Refusal("this network would have " + withCommas(cells) + " pairs of states, and the limit is " +
                  withCommas(kMaxNetworkCells) + "; `bisim` compares distributions of any size");
  }
  const Relation related = question.relation.between(supportOf(left), supportOf(right));
  LiftAnswer result{question, related, checkedLifting(left, right, related)};
  if (isEquivalenceOn(bothSupports(left, right), question.relation, related))
    result.classMasses = classMassesOf(left, right, related);
  return result;
}

std::vector<lifting::Part> checkedSplit(const LiftAnswer& answer,
                                        const std::function<Rational(StateId)>& share) {
  std::vector<lifting::Part> parts = lifting::splitAlong(std::get<Coupling>(answer.lifting.proof), share);
  for (const lifting::Part& part : parts) {
    require(checkedLifting(part.left, part.right, answer.related).holds(),
            "a part of the split is not in the lifted relation");
  }
  return parts;
}

}  // namespace pbisim::questions
