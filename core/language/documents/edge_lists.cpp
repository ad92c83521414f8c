#include "core/language/documents/edge_lists.hpp"

#include "core/language/text/action_name.hpp"

namespace pbisim::language {

namespace {

// One statement, with its parts as they are spelled in the text.
struct Edge {
  const FailedTransition* failure = nullptr;
  std::string from, action;
  // Such as `0.5 t`.
  std::vector<std::string> branches;
  Rational total;
  std::vector<Word> states;
  // Only its arrow is wrong, or its sum.
  bool isWeightFirst = true;
  bool hasBareArrow = false;
};

bool seesAnything(const Scanner& /*scanner*/) { return true; }

class EdgeParser {
 public:
  EdgeParser(Scanner scanner, const Constants& constants) : scanner_(scanner), constants_(constants) {
    scanner_.listStatesIn(nullptr);
  }

  std::optional<Edge> read() && try {
    edge_.from = state();
    if (!readArrow()) return std::nullopt;
    do {
      if (!readBranch()) return std::nullopt;
      edge_.isWeightFirst = edge_.isWeightFirst && !scanner_.sees(",");
    } while (scanner_.take("+") || scanner_.take(","));
    return scanner_.atEnd() ? std::optional(std::move(edge_)) : std::nullopt;
  } catch (const InputError&) {
    return std::nullopt;
  }

 private:
  std::string textOf(Range range) const { return std::string(scanner_.source().text(range)); }

  std::string state() {
    edge_.states.push_back(scanner_.stateName());
    return textOf(edge_.states.back().range);
  }

  // A probability, perhaps in brackets.
  std::optional<WrittenWeight> takeProbability(Scanner& scanner) const {
    Scanner ahead = scanner;
    const bool isSquare = ahead.take("[");
    if (Scanner inside = ahead; inside.take("(")) {
      std::optional<WrittenWeight> plain = takeSubscript(inside, constants_);
      // `send(1)` is an action with an argument.
      if (plain && inside.take(")") && !isSquare) {
        if (plain->value > 1 || (plain->value.denominator() == 1 && scanner.touches())) return std::nullopt;
        scanner = inside;
        return plain;
      }
    }
    Scanner number = ahead;
    const bool isNumber = number.takeNumber().has_value();
    std::optional<WrittenWeight> weight = isNumber && !number.sees("-") && !number.sees("*")
                                              ? std::nullopt
                                              : takeComputedWeight(ahead, constants_, seesAnything);
    if (!weight && isNumber) weight = takeSubscript(ahead, constants_);
    if (!weight || weight->value > 1 || (isSquare && !ahead.take("]"))) return std::nullopt;
    scanner = ahead;
    return weight;
  }

  bool readArrow() {
    edge_.hasBareArrow = scanner_.rest().starts_with("->");
    Scanner head = scanner_;
    while (!head.atEnd() && !head.sees("->") && !head.sees("-->")) head.skipWord();
    Scanner inside = scanner_.upTo(head.here());
    if (!head.take("->") && !head.take("-->")) return false;
    scanner_ = head;
    if (inside.atEnd()) return true;
    if (!inside.take("-")) return false;
    inside.take("-");
    if (Scanner name = inside; takeActionName(name) && name.atEnd()) {
      edge_.action = textOf(name.since(inside.here()));
      return true;
    }
    // `-0.5->`, `-a,0.5->`, `-a[0.5]->`, `-(a, 0.5)->` or `-0.5:a->`.
    Scanner after = inside;
    after.skipBracket();
    const bool isPair = after.atEnd() && inside.holds(",") && inside.take("(");
    onArrow_ = takeProbability(inside);
    for (const char* sign : {",", ":", "/"}) inside.take(sign);
    if (const std::optional<Word> action = takeActionName(inside)) edge_.action = textOf(action->range);
    for (const char* sign : {",", ":", "/"}) inside.take(sign);
    if (!onArrow_) onArrow_ = takeProbability(inside);
    return onArrow_ && (!isPair || inside.take(")")) && inside.atEnd();
  }

  bool endsBranch(const Scanner& scanner) const {
    return scanner.atEnd() || scanner.sees("+") || scanner.sees(",");
  }

  bool readBranch() {
    std::optional<WrittenWeight> weight = std::exchange(onArrow_, std::nullopt);
    edge_.isWeightFirst = edge_.isWeightFirst && !weight;
    Scanner ahead = scanner_;
    if (std::optional<WrittenWeight> first = weight ? std::nullopt : takeProbability(ahead)) {
      if (!ahead.take(":")) ahead.take("*");
      // In `1 0.5`, the 1 is a state.
      if (Scanner name = ahead; name.takeStateName() && endsBranch(name)) {
        weight = std::move(first);
        scanner_ = ahead;
      }
    }
    const std::string target = state();
    if (!weight) {
      ahead = scanner_;
      for (const char* sign : {",", ":", "="}) ahead.take(sign);
      for (const char* word : {"with", "probability", "prob"}) ahead.takeKeyword(word);
      weight = takeProbability(ahead);
      if (weight) scanner_ = ahead;
      edge_.isWeightFirst = edge_.isWeightFirst && !weight;
    }
    edge_.total += weight ? weight->value : 1;
    edge_.branches.push_back(weight ? textOf(weight->range) + " " + target : target);
    return weight || (edge_.branches.size() == 1 && scanner_.atEnd());
  }

  Scanner scanner_;
  const Constants& constants_;
  std::optional<WrittenWeight> onArrow_;
  Edge edge_;
};

// Edges of one state and one action, until their probabilities reach 1.
struct Joined {
  std::vector<const Edge*> edges;
  Rational total;

  // A single sum that misses 1 has a better error of its own.
  bool isEdgeList() const { return edges.size() > 1 || !edges[0]->isWeightFirst || edges[0]->hasBareArrow; }

  std::string line() const {
    std::string text = edges[0]->from + " -" + edges[0]->action + "->";
    const char* between = " ";
    for (const Edge* edge : edges) {
      for (const std::string& branch : edge->branches)
        text.append(std::exchange(between, " + ")).append(branch);
    }
    return text;
  }
};

std::vector<Joined> joinEdges(const std::vector<Edge>& edges) {
  std::vector<Joined> all;
  std::map<std::pair<std::string, std::string>, std::size_t> latest;
  for (const Edge& edge : edges) {
    const auto [entry, isNew] = latest.try_emplace({edge.states[0].text, edge.action}, all.size());
    if (!isNew && all[entry->second].total + edge.total > 1) entry->second = all.size();
    if (entry->second == all.size()) all.emplace_back();
    all[entry->second].edges.push_back(&edge);
    all[entry->second].total += edge.total;
  }
  std::erase_if(all, [](const Joined& joined) { return !joined.isEdgeList(); });
  return all;
}

// The text from the first edge to the last, with each joined line in the place of its first edge. Comments
// and other statements stay.
Diagnostic rewritten(const Source& source, const std::vector<Joined>& all) {
  std::map<std::size_t, std::pair<std::size_t, std::string>> changes;
  for (const Joined& joined : all) {
    for (const Edge* edge : joined.edges) {
      const Range range = edge->failure->statement->range;
      changes[range.begin] = {range.end, edge == joined.edges[0] ? joined.line() : ""};
    }
  }
  const std::size_t begin = changes.begin()->first;
  std::size_t at = begin;
  std::string fix;
  for (const auto& [from, change] : changes) {
    fix += source.text({at, from});
    at = change.first;
    const bool endsLine = at == source.text().size() || source.text()[at] == '\n';
    const std::size_t kept = fix.find_last_not_of(" \t");
    if (change.second.empty() && endsLine && kept != std::string::npos && fix[kept] == '\n') fix.resize(kept);
    fix += change.second;
  }
  return source.about({begin, at}, "", std::move(fix));
}

Diagnostic aboutEdges(const Source& source, const std::vector<Joined>& all) {
  Diagnostic error = rewritten(source, all);
  const auto isWeighted = [](const Joined& joined) {
    return joined.edges.size() > 1 || !joined.edges[0]->isWeightFirst;
  };
  const auto example = std::find_if(all.begin(), all.end(), isWeighted);
  if (example == all.end()) {
    error.message = "an arrow names its action, as in `-a->`, or is `-->` for none";
    return error;
  }
  error.message = "a transition lists all of its targets on one line, each after its probability: write " +
                  inBackticks(example->line());
  const auto misses = [](const Joined& joined) { return joined.total != 1; };
  if (const auto odd = std::find_if(all.begin(), all.end(), misses); odd != all.end()) {
    error.message += ". Check the probabilities of " + inBackticks(odd->edges[0]->states[0].text) +
                     " too: they sum to " + inBackticks(odd->total.toString()) + ", not 1";
  }
  return error;
}

}  // namespace

std::optional<EdgeList> takeEdgeList(std::vector<FailedTransition>& failed, const Constants& constants) {
  std::vector<Edge> edges;
  for (const FailedTransition& failure : failed) {
    std::optional<Edge> edge = EdgeParser(failure.statement->scanner, constants).read();
    if (!edge) continue;
    edge->failure = &failure;
    edges.push_back(std::move(*edge));
  }
  const std::vector<Joined> all = joinEdges(edges);
  // One wrong arrow has an error of its own, at that arrow.
  if (all.empty() || (all.size() == 1 && all[0].edges.size() == 1 && all[0].edges[0]->isWeightFirst))
    return std::nullopt;

  EdgeList list{aboutEdges(failed[0].statement->scanner.source(), all)};
  std::set<const Statement*> explained;
  for (const Joined& joined : all) {
    for (const Edge* edge : joined.edges) {
      explained.insert(edge->failure->statement);
      list.states.insert(list.states.end(), edge->states.begin(), edge->states.end());
    }
  }
  std::erase_if(failed,
                [&](const FailedTransition& failure) { return explained.contains(failure.statement); });
  return list;
}

}  // namespace pbisim::language
