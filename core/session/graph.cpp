#include "core/session/graph.hpp"

#include <numeric>

#include "core/language/text/characters.hpp"
#include "core/model/limits.hpp"
#include "core/questions/json/model_json.hpp"

namespace pbisim::session {

namespace {

class GraphDescriber {
 public:
  GraphDescriber(questions::Workspace& workspace, const questions::Json& request)
      : workspace_(workspace),
        json_(workspace.model),
        classes_(request.value("quotient", false) ? &workspace.bisimilarity.classes() : nullptr),
        drawn_(classes_ == nullptr ? workspace.model : workspace.bisimilarity.quotient()),
        limit_(std::max(request.value("limit", kDefaultGraphStates), Index{1})) {
    choose(request.value("around", questions::Json::array()));
  }

  questions::Json describe() {
    const Buckets<StateId> members = classes_ == nullptr ? Buckets<StateId>() : classes_->members();
    questions::Json states = questions::Json::array();
    for (const StateId node : nodes_) {
      const StateId state = stateOf(node);
      const std::string name = json_.state(state);
      questions::Json fields{{"name", name}, {"labels", json_.labels(state)}};
      if (language::spelledState(name) != name) fields["spelling"] = language::spelledState(name);
      const auto& valuations = workspace_.document.valuations;
      if (valuations && !(*valuations)[state].empty()) fields["values"] = (*valuations)[state];
      if (classes_ != nullptr) fields["members"] = members[node].size();
      if (!addTransitions(state)) fields["cut"] = true;
      states.push_back(std::move(fields));
    }
    questions::Json graph{{"quotient", classes_ != nullptr},
                          {"total", drawn_.stateCount()},
                          {"states", std::move(states)},
                          {"transitions", std::move(transitions_)}};
    if (!drawn_.initial().empty())
      graph["initial"] = json_.distribution(inside(standIns(workspace_.model.initial())));
    return graph;
  }

 private:
  StateId nodeOf(StateId state) const { return classes_ == nullptr ? state : classes_->classOf(state); }
  StateId stateOf(StateId node) const { return classes_ == nullptr ? node : classes_->firstOf(node); }

  void choose(const questions::Json& around) {
    if (drawn_.stateCount() <= limit_) {
      nodes_.resize(drawn_.stateCount());
      std::iota(nodes_.begin(), nodes_.end(), 0);
      return;
    }
    std::vector<StateId> roots;
    for (const questions::Json& name : around) {
      const StateId state = workspace_.model.stateNames().find(name.get<std::string>());
      if (state != kNone) roots.push_back(nodeOf(state));
    }
    if (roots.empty())
      roots = drawn_.initial().empty() ? std::vector<StateId>{0} : supportOf(drawn_.initial());
    nodes_ = reachableFrom(drawn_, roots, limit_);
    sortUnique(nodes_);
  }

  Distribution standIns(DistributionView distribution) const {
    return lump(distribution, [&](StateId state) { return stateOf(nodeOf(state)); });
  }

  Distribution inside(Distribution distribution) const {
    std::erase_if(distribution, [&](const Mass& mass) {
      return !std::binary_search(nodes_.begin(), nodes_.end(), nodeOf(mass.state));
    });
    return distribution;
  }

  // Says whether nothing was left out.
  bool addTransitions(StateId state) {
    const Plts& model = workspace_.model;
    bool isWhole = true;
    std::vector<std::pair<ActionId, Distribution>> seen;
    for (const MoveId move : model.moves(state)) {
      const std::pair whole(model.action(move), standIns(model.target(move)));
      if (std::find(seen.begin(), seen.end(), whole) != seen.end()) continue;
      if (seen.size() == kMaxTransitionsDrawnFromState) return false;
      const Distribution target = inside(whole.second);
      isWhole = isWhole && target.size() == whole.second.size();
      if (target.empty()) continue;
      seen.push_back(whole);
      transitions_.push_back({{"id", model.transitionId(state, move)},
                              {"from", json_.state(state)},
                              {"action", json_.action(model.action(move))},
                              {"to", json_.distribution(target)}});
    }
    return isWhole;
  }

  questions::Workspace& workspace_;
  questions::ModelJson json_;
  // Null unless the quotient is drawn.
  const Partition* classes_;
  const Plts& drawn_;
  Index limit_;
  // States of `drawn_`, sorted.
  std::vector<StateId> nodes_;
  questions::Json transitions_ = questions::Json::array();
};

}  // namespace

questions::Json describeGraph(questions::Workspace& workspace, const questions::Json& request) {
  return GraphDescriber(workspace, request).describe();
}

}  // namespace pbisim::session
