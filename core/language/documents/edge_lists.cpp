#include "core/language/documents/edge_lists.hpp"

#include "core/language/documents/rewritten_statements.hpp"
#include "core/language/documents/set_notation.hpp"
#include "core/language/text/action_name.hpp"

namespace pbisim::language {

namespace {

// A part of a distribution, as it is spelled in the text.
struct Edge {
  const Statement* statement = nullptr;
  // The state or the distribution, and the line's words before the sum, such as `s -a->`.
  std::string owner, head;
  // Each weight with a space after it, and its state.
  std::vector<std::pair<std::string, std::string>> branches;
  Rational total;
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
    edge_.owner = state();
    if (!readArrow()) return std::nullopt;
    edge_.head = edge_.owner + " -" + action_ + "->";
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

  std::string state() { return textOf(scanner_.stateName().range); }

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
    // Larsen and Skou's `s -a->_{1/3} t`.
    if (head.touches() && head.takeText("_")) onArrow_ = takeSubscript(head, constants_);
    if (onArrow_) scanner_ = head;
    if (inside.atEnd()) return true;
    if (!inside.take("-")) return false;
    inside.take("-");
    if (Scanner name = inside; takeActionName(name) && name.atEnd()) {
      action_ = textOf(name.since(inside.here()));
      return true;
    }
    // `-0.5->`, `-a,0.5->`, `-a[0.5]->`, `-(a, 0.5)->` or `-0.5:a->`.
    Scanner after = inside;
    after.skipBracket();
    const bool isPair = after.atEnd() && inside.holds(",") && inside.take("(");
    onArrow_ = takeProbability(inside);
    for (const char* sign : {",", ":", "/"}) inside.take(sign);
    if (const std::optional<Word> action = takeActionName(inside)) action_ = textOf(action->range);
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
    edge_.branches.emplace_back(weight ? textOf(weight->range) + " " : "", target);
    return weight || (edge_.branches.size() == 1 && scanner_.atEnd());
  }

  Scanner scanner_;
  const Constants& constants_;
  std::optional<WrittenWeight> onArrow_;
  std::string action_;
  Edge edge_;
};

// The edges of `P(s, t) = P(s, u) = 1/2`, or of a distribution's `μ(t) = 1/2`.
std::vector<Edge> edgesOfEquation(Scanner scanner, const Constants& constants) {
  const auto textOf = [&](Range range) { return std::string(scanner.source().text(range)); };
  std::vector<Application> all;
  while (std::optional<Application> applied = takeApplication(scanner)) all.push_back(std::move(*applied));
  const std::size_t begin = scanner.here();
  const bool isSum = scanner.holds("+");
  const Rational value = readExpression(scanner, constants, "a probability");
  if (!scanner.atEnd() || value < 0 || value > 1) return {};
  const std::string weight = (isSum ? "(" : "") + textOf(scanner.since(begin)) + (isSum ? ") " : " ");

  std::vector<Edge> edges;
  for (const auto& [function, arguments] : all) {
    // `d(s, t) = 1/2` is a distance.
    if (arguments.size() > 3 ||
        (arguments.size() == 2 && (function.is("d") || function.is("m") || function.text.starts_with("d_"))))
      return {};
    const std::string owner = textOf((arguments.size() == 1 ? function : arguments[0]).range);
    const bool isInitial = owner.starts_with("ι") || owner.ends_with("init");
    const std::string head = arguments.size() == 3   ? owner + " -" + textOf(arguments[1].range) + "->"
                             : arguments.size() == 2 ? owner + " -->"
                             : isInitial             ? "init"
                                                     : "dist " + owner + " =";
    edges.push_back({nullptr, owner, head, {{weight, textOf(arguments.back().range)}}, value, false});
  }
  return edges;
}

// Only spaces may stand between the columns of a table of such equations.
std::vector<Edge> edgesOfFunctions(Scanner scanner, const Constants& constants) try {
  scanner.listStatesIn(nullptr);
  const auto seesApplication = [](Scanner ahead) { return takeApplication(ahead).has_value(); };
  std::vector<Edge> edges;
  while (seesApplication(scanner)) {
    Scanner end = scanner;
    while (takeApplication(end)) {
    }
    while (!end.atEnd() && !seesApplication(end)) end.skipBracket();
    const std::vector<Edge> more = edgesOfEquation(scanner.upTo(end.here()), constants);
    if (more.empty()) return {};
    edges.insert(edges.end(), more.begin(), more.end());
    scanner = end;
  }
  return edges;
} catch (const InputError&) {
  return {};
}

// Edges of one state and one action, until their probabilities reach 1.
struct Joined {
  std::vector<const Edge*> edges;
  Rational total;

  // A single sum that misses 1 has a better error of its own.
  bool isEdgeList() const { return edges.size() > 1 || !edges[0]->isWeightFirst || edges[0]->hasBareArrow; }

  std::string line() const {
    std::string text = edges[0]->head;
    if (total == 1 && edges.size() == 1 && edges[0]->branches.size() == 1)
      return text + " " + edges[0]->branches[0].second;
    const char* between = " ";
    for (const Edge* edge : edges) {
      for (const auto& [weight, state] : edge->branches)
        text.append(std::exchange(between, " + ")).append(weight).append(state);
    }
    return text;
  }
};

std::vector<Joined> joinEdges(const std::vector<Edge>& edges) {
  std::vector<Joined> all;
  std::map<std::string, std::size_t> latest;
  for (const Edge& edge : edges) {
    const auto [entry, isNew] = latest.try_emplace(edge.head, all.size());
    if (!isNew && all[entry->second].total + edge.total > 1) entry->second = all.size();
    if (entry->second == all.size()) all.emplace_back();
    all[entry->second].edges.push_back(&edge);
    all[entry->second].total += edge.total;
  }
  std::erase_if(all, [](const Joined& joined) { return !joined.isEdgeList(); });
  return all;
}

// Each joined line takes the place of its first edge.
void addJoinedLines(const std::vector<Joined>& all, Rewrites& rewrites) {
  for (const Joined& joined : all) {
    for (const Edge* edge : joined.edges) rewrites.try_emplace(edge->statement);
    std::string& lines = rewrites[joined.edges[0]->statement];
    lines += (lines.empty() ? "" : "\n") + joined.line();
  }
}

std::string messageAbout(const std::vector<Joined>& all) {
  const auto isWeighted = [](const Joined& joined) {
    return joined.edges.size() > 1 || !joined.edges[0]->isWeightFirst;
  };
  const auto isBranching = [](const Joined& joined) { return joined.edges.size() > 1; };
  auto example = std::find_if(all.begin(), all.end(), isBranching);
  if (example == all.end()) example = std::find_if(all.begin(), all.end(), isWeighted);
  if (example == all.end()) return "an arrow names its action, as in `-a->`, or is `-->` for none";
  std::string message = (example->edges[0]->head.ends_with('>') ? "a transition lists all of its targets"
                                                                : "a distribution lists all of its states") +
                        (" on one line, each after its probability: write " + inBackticks(example->line()));
  if (all.size() > 1) message += ", and likewise for the others";
  const auto misses = [](const Joined& joined) { return joined.total != 1; };
  if (const auto odd = std::find_if(all.begin(), all.end(), misses); odd != all.end()) {
    message += ". Check the probabilities of " + inBackticks(odd->edges[0]->owner) + " too: they sum to " +
               inBackticks(odd->total.toString()) + ", not 1";
  }
  return message;
}

// A tuple only becomes a comment, and an empty set of labels a `state` line, so neither is much of an
// example.
std::string messageAbout(const Rewrites& rewrites) {
  const auto isDull = [](const auto& rewrite) {
    return rewrite.second.starts_with('#') || rewrite.second.starts_with("state ");
  };
  auto example = std::find_if_not(rewrites.begin(), rewrites.end(), isDull);
  if (example == rewrites.end()) example = rewrites.begin();
  return "a model is given line by line, and not by sets or functions: write " +
         inBackticks(example->second.substr(0, example->second.find('\n')));
}

}  // namespace

std::optional<Diagnostic> takeEdgeList(std::vector<FailedTransition>& failed, const Constants& constants) {
  std::vector<Edge> edges;
  Rewrites rewrites;
  for (const FailedTransition& failure : failed) {
    const Statement* statement = failure.statement;
    std::vector<Edge> found = edgesOfFunctions(statement->scanner, constants);
    if (std::optional<Edge> edge = EdgeParser(statement->scanner, constants).read())
      found = {std::move(*edge)};
    for (Edge& edge : found) edges.emplace_back(std::move(edge)).statement = statement;
    if (std::optional<std::string> lines = plainLinesFor(statement->scanner)) rewrites[statement] = *lines;
  }
  const std::vector<Joined> all = joinEdges(edges);
  // One wrong arrow has an error of its own, at that arrow.
  const bool isOneArrow = all.size() == 1 && all[0].edges.size() == 1 && all[0].edges[0]->isWeightFirst;
  if (rewrites.empty() && (all.empty() || isOneArrow)) return std::nullopt;

  std::string message = all.empty() ? messageAbout(rewrites) : messageAbout(all);
  if (!all.empty() && !rewrites.empty()) message += ". Also, " + messageAbout(rewrites);
  addJoinedLines(all, rewrites);
  std::erase_if(failed,
                [&](const FailedTransition& failure) { return rewrites.contains(failure.statement); });
  return aboutRewrites(rewrites, std::move(message));
}

}  // namespace pbisim::language
