#include "core/session/graph.hpp"

#include <numeric>

#include "core/language/text/characters.hpp"
#include "core/model/limits.hpp"
#include "core/questions/json/reply_json.hpp"
#include "core/session/graph_details.hpp"
#include "core/session/graph_layers.hpp"
#include "core/session/graph_search.hpp"

namespace pbisim::session {

namespace {

questions::Json describeState(const questions::Workspace& workspace, StateId state,
                              const Partition* classes) {
  const questions::ModelJson json(workspace.model);
  const std::string name = json.state(state);
  questions::Json fields{{"name", name}, {"labels", json.labels(state)}};
  if (language::spelledState(name) != name) fields["spelling"] = language::spelledState(name);
  const language::ValuedStates* part = language::partWith(workspace.document.valuations, state);
  const std::string values = part == nullptr ? "" : part->values->textOf(state - part->first);
  if (!values.empty()) fields["values"] = values;
  if (classes != nullptr) fields["class"] = classes->classOf(state);
  return fields;
}

Index limitIn(const questions::Json& request) {
  return std::max(request.value("limit", kDefaultGraphStates), Index{1});
}

// A graph without arrows.
questions::Json describeList(questions::Workspace& workspace, std::vector<StateId> states, Index limit,
                             const Partition* classes) {
  const Index total = countOf(states);
  states.resize(std::min(total, limit));
  const auto describe = [&](StateId state) { return describeState(workspace, state, classes); };
  return {{"quotient", false},
          {"total", total},
          {"states", questions::listOf(states, describe)},
          {"transitions", questions::Json::array()}};
}

class GraphDescriber {
 public:
  GraphDescriber(questions::Workspace& workspace, const questions::Json& request)
      : workspace_(workspace),
        request_(request),
        json_(workspace.model),
        variant_(questions::variantFrom(request)),
        classes_(request.value("quotient", false) ? &workspace.bisimilarity.classes(variant_) : nullptr),
        drawn_(classes_ == nullptr ? workspace.model : workspace.bisimilarity.quotient(variant_)),
        around_(nodesNamedIn("around")),
        reach_(nodesNamedIn("reach")) {
    choose();
  }

  questions::Json describe() {
    const Buckets<StateId> members = classes_ == nullptr ? Buckets<StateId>() : classes_->members();
    const Partition* shown =
        request_.value("classes", false) ? &workspace_.bisimilarity.classes(variant_) : classes_;
    const DistanceLayers layers = overview();
    questions::Json states = questions::Json::array();
    for (const StateId node : nodes_) {
      const StateId state = stateOf(node);
      questions::Json fields = describeState(workspace_, state, shown);
      if (classes_ != nullptr) fields["members"] = members[node].size();
      // Only in a weak class can a state lack moves that another has.
      if (!addTransitions(isWeakQuotient() ? members[node] : std::span(&state, 1))) fields["cut"] = true;
      if (!layers.sizes.empty() && layers.layerOf[node] != kNone) fields["layer"] = layers.layerOf[node];
      states.push_back(std::move(fields));
    }
    questions::Json graph{{"quotient", classes_ != nullptr},
                          {"total", total_},
                          {"states", std::move(states)},
                          {"transitions", std::move(transitions_)}};
    if (!drawn_.initial().empty())
      graph["initial"] = json_.distribution(inside(standIns(workspace_.model.initial())));
    if (classes_ != nullptr && !around_.empty())
      graph["around"] = questions::listOf(around_, [&](StateId node) { return json_.state(stateOf(node)); });
    for (Index layer = 0; layer < layers.sizes.size(); ++layer) {
      graph["layers"].push_back(
          {{"size", layers.sizes[layer]}, {"first", json_.state(stateOf(layers.firsts[layer]))}});
    }
    return graph;
  }

 private:
  bool isWeakQuotient() const { return classes_ != nullptr && takesSilentSteps(variant_); }
  StateId nodeOf(StateId state) const { return classes_ == nullptr ? state : classes_->classOf(state); }
  StateId stateOf(StateId node) const { return classes_ == nullptr ? node : classes_->firstOf(node); }

  // After an edit, the page may still name states of the previous model. Those are passed over.
  std::vector<StateId> nodesNamedIn(const char* field) const {
    std::vector<StateId> nodes;
    for (const questions::Json& name : request_.value(field, questions::Json::array())) {
      const StateId state = workspace_.model.stateNames().find(name.get<std::string>());
      if (state != kNone) nodes.push_back(nodeOf(state));
    }
    return nodes;
  }

  std::vector<StateId> starts() const {
    if (!reach_.empty()) return reach_;
    return drawn_.initial().empty() ? std::vector<StateId>{0} : supportOf(drawn_.initial());
  }

  void choose() {
    if (reach_.empty()) {
      nodes_.resize(drawn_.stateCount());
      std::iota(nodes_.begin(), nodes_.end(), 0);
    } else {
      std::vector<StateId> roots = reach_;
      roots.insert(roots.end(), around_.begin(), around_.end());
      nodes_ = reachableFrom(drawn_, roots);
    }
    total_ = countOf(nodes_);
    if (total_ > limitIn(request_))
      nodes_ = reachableFrom(drawn_, around_.empty() ? starts() : around_, limitIn(request_));
    sortUnique(nodes_);
  }

  DistanceLayers overview() const {
    const Index most = request_.value("layers", Index{0});
    if (most == 0 || total_ == 0) return {};
    return layersByDistance(drawn_, starts(), reach_.empty(), most);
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

  // The move as the drawn model has it. Of a silent one, a weak quotient keeps what leaves the class.
  Distribution targetOf(StateId state, MoveId move) const {
    const Plts& model = workspace_.model;
    const Distribution target = standIns(model.target(move));
    const bool isSilent = isWeakQuotient() && weak::isSilentName(model.actionNames()[model.action(move)]);
    return weak::conditioned(target, [&](StateId to) { return !isSilent || nodeOf(to) != nodeOf(state); });
  }

  // Draws the moves of these states from the first. Says whether nothing was left out.
  bool addTransitions(std::span<const StateId> states) {
    const Plts& model = workspace_.model;
    bool isWhole = true;
    std::vector<std::pair<ActionId, Distribution>> seen;
    for (const StateId state : states) {
      for (const MoveId move : model.moves(state)) {
        const std::pair whole(model.action(move), targetOf(state, move));
        if (whole.second.empty() || std::find(seen.begin(), seen.end(), whole) != seen.end()) continue;
        if (seen.size() == kMaxTransitionsDrawnFromState) return false;
        const Distribution target = inside(whole.second);
        isWhole = isWhole && target.size() == whole.second.size();
        if (target.empty()) continue;
        seen.push_back(whole);
        transitions_.push_back({{"id", model.transitionId(state, move)},
                                {"from", json_.state(states[0])},
                                {"action", json_.action(model.action(move))},
                                {"to", json_.distribution(target)}});
      }
    }
    return isWhole;
  }

  questions::Workspace& workspace_;
  const questions::Json& request_;
  questions::ModelJson json_;
  Variant variant_;
  // Null unless the quotient is drawn.
  const Partition* classes_;
  const Plts& drawn_;
  std::vector<StateId> around_;
  std::vector<StateId> reach_;
  Index total_ = 0;
  // States of `drawn_`, sorted.
  std::vector<StateId> nodes_;
  questions::Json transitions_ = questions::Json::array();
};

}  // namespace

questions::Json describeGraph(questions::Workspace& workspace, const questions::Json& request) {
  const Variant variant = questions::variantFrom(request);
  if (request.contains("find")) {
    return describeList(workspace, findStates(workspace, request.at("find").get<std::string>(), variant),
                        limitIn(request),
                        request.value("classes", false) ? &workspace.bisimilarity.classes(variant) : nullptr);
  }
  if (!request.contains("inspect")) return GraphDescriber(workspace, request).describe();
  const StateId state = workspace.model.stateNames().find(request.at("inspect").get<std::string>());
  if (state == kNone) return describeList(workspace, {}, 1, nullptr);
  const Partition& classes = workspace.bisimilarity.classes(variant);
  return questions::joined(describeList(workspace, {state}, 1, &classes),
                           {{"details", describeDetails(workspace.model, classes, state, limitIn(request))}});
}

}  // namespace pbisim::session
