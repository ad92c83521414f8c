#include "core/language/documents/definitions.hpp"

#include "core/model/limits.hpp"

namespace pbisim::language {

namespace {

bool seesClass(Scanner scanner) {
  scanner.listStatesIn(nullptr);
  return scanner.take("{") && scanner.takeStateName() && (scanner.sees(",") || scanner.sees("}"));
}

class DefinitionParser {
 public:
  DefinitionParser(Document& document, Scanner scanner)
      : document_(document), names_(document.model->stateNames()), scanner_(scanner) {}

  void relation() {
    auto& slot = document_.relations.declare(parseNewName(scanner_, document_.relations).text);
    PairSet pairs;
    if (seesPartition(scanner_)) {
      partition(pairs);
    } else {
      list([&] { pairs.insert(pair()); }, [&] { takeIdentity(pairs); });
    }
    slot = std::move(pairs);
  }

  void metric() {
    auto& slot = document_.metrics.declare(parseNewName(scanner_, document_.metrics).text);
    ListedMetric metric;
    std::vector<Range> ranges;
    list([&] {
      const std::size_t begin = scanner_.here();
      const auto [s, t] = pair();
      if (!scanner_.take("=")) scanner_.take(":");
      const Rational value =
          readExpression(scanner_, document_.constants, "the distance of this pair, from 0 to 1");
      const Range range = scanner_.since(begin);
      if (value < 0) scanner_.fail(range, "a distance cannot be negative");
      if (value > 1)
        scanner_.fail(range, "a distance is at most 1, and this is " + inBackticks(value.toString()));
      if (s != t && metric.pairs.insert(std::minmax(s, t)).second) {
        metric.values.push_back(value);
        ranges.push_back(range);
      }
      if (metric(s, t) == value) return;
      scanner_.fail(range, s == t ? "a state is at distance 0 from itself; remove this entry"
                                  : "this pair is at distance " + inBackticks(metric(s, t).toString()) +
                                        " already, and a metric is symmetric; keep one entry");
    });
    requireTriangles(metric, ranges);
    slot = std::move(metric);
  }

  void places() {
    list([&] {
      // The place of a state that was deleted or renamed does no harm.
      const StateId placed = names_.find(scanner_.stateName().text);
      scanner_.expect("(", "a position, as in `place s (120, 40)`");
      const int x = coordinate(",");
      const int y = coordinate(")");
      if (placed != kNone) document_.places.push_back({placed, x, y});
    });
  }

 private:
  // Items with commas between them, perhaps none, perhaps between braces.
  void list(
      const std::function<void()>& readItem, const std::function<void()>& readRest = [] {}) {
    const bool isBraced = scanner_.take("{");
    while (!scanner_.atEnd() && !scanner_.sees("}")) {
      readItem();
      if (!scanner_.take(",")) break;
    }
    if (isBraced) scanner_.expect("}", "`,` or `}`");
    readRest();
    scanner_.expectEnd("`,` or the end of the line");
  }

  StateId state() { return document_.stateNamed(document_.source, scanner_.stateName(), names_); }

  void addIdentity(PairSet& pairs) const {
    for (StateId each = 0; each < names_.size(); ++each) pairs.insert({each, each});
  }

  void takeIdentity(PairSet& pairs) {
    if (!scanner_.takeText("∪")) return;
    if (!scanner_.takeKeyword("Id") && !scanner_.takeKeyword("id") && !scanner_.takeKeyword("I"))
      scanner_.expected("`Id`, the pairs of a state with itself (list any other pairs inside the braces)");
    addIdentity(pairs);
  }

  // A state that is in no class is in one of its own.
  void partition(PairSet& pairs) {
    const std::string_view closing = scanner_.sees("(") ? ")" : seesClass(scanner_) ? "" : "}";
    if (!closing.empty()) scanner_.skipWord();
    do {
      scanner_.expect("{", "a class of states, as in `{s, t}`");
      std::vector<StateId> members;
      do {
        const std::size_t begin = scanner_.here();
        members.push_back(state());
        if (pairs.contains({members.back(), members.back()}))
          scanner_.fail(scanner_.since(begin), "this state is in a class already; list it once");
        if (pairs.size() > kMaxPartitionPairs) {
          scanner_.fail(scanner_.since(begin), "these classes make too many pairs: the limit is " +
                                                   withCommas(kMaxPartitionPairs) +
                                                   "; ask `? classes` instead");
        }
        for (const StateId other : members) {
          pairs.insert({other, members.back()});
          pairs.insert({members.back(), other});
        }
      } while (scanner_.take(","));
      scanner_.expect("}", "`,` or `}`");
    } while (scanner_.take(","));
    if (!closing.empty()) scanner_.expect(closing, "`,` or " + inBackticks(closing));
    scanner_.expectEnd();
    addIdentity(pairs);
  }

  Pair pair() {
    scanner_.expect("(", "a pair of states, as in `(s, t)`");
    const StateId s = state();
    scanner_.expect(",", "`,` and a second state");
    const StateId t = state();
    scanner_.expect(")", "`)` after the second state");
    return {s, t};
  }

  int coordinate(std::string_view closing) {
    constexpr int kFarthest = 1'000'000;
    const int sign = scanner_.take("-") ? -1 : 1;
    // The word alone, so that `120,40` is not taken for a decimal comma.
    Scanner word(document_.source, scanner_.ahead());
    const Rational value = word.number("a whole number");
    word.expectEnd("a whole number");
    scanner_.advanceTo(word.here());
    scanner_.expect(closing, inBackticks(closing) + " after a whole number");
    return sign * static_cast<int>(std::min<Rational>(value, kFarthest).toDouble());
  }

  // A detour that is shorter than 1 uses two listed entries, so only those need looking at.
  void requireTriangles(const ListedMetric& metric, const std::vector<Range>& ranges) const {
    std::map<StateId, std::vector<std::pair<StateId, Index>>> near;
    for (Index entry = 0; entry < metric.pairs.size(); ++entry) {
      const auto [s, t] = metric.pairs[entry];
      if (metric.values[entry] == 1) continue;
      near[s].emplace_back(t, entry);
      near[t].emplace_back(s, entry);
    }
    for (auto& [middle, entries] : near) {
      std::stable_sort(entries.begin(), entries.end(), [&](const auto& a, const auto& b) {
        return metric.values[a.second] < metric.values[b.second];
      });
      for (std::size_t j = 1; j < entries.size(); ++j) {
        for (std::size_t i = 0; i < j; ++i) {
          const Rational detour = metric.values[entries[i].second] + metric.values[entries[j].second];
          if (detour >= 1) break;
          if (metric(entries[i].first, entries[j].first) <= detour) continue;
          failTriangle(ranges[std::max(entries[i].second, entries[j].second)], metric,
                       std::minmax(entries[i].first, entries[j].first), middle);
        }
      }
    }
  }

  [[noreturn]] void failTriangle(Range range, const ListedMetric& metric, Pair ends, StateId middle) const {
    const auto [s, t] = ends;
    const std::string detour = (metric(s, middle) + metric(middle, t)).toString();
    scanner_.fail(range, "the triangle inequality is broken: " + inBackticks(names_[s]) + " and " +
                             inBackticks(names_[t]) + " are " + metric(s, t).toString() + " apart" +
                             (metric.pairs.contains(ends) ? "" : " (as nothing is said)") + ", but only " +
                             detour + " by way of " + inBackticks(names_[middle]) +
                             "; give that pair at most " + detour);
  }

  Document& document_;
  const StateNames& names_;
  Scanner scanner_;
};

}  // namespace

bool seesPartition(Scanner scanner) {
  if (!seesClass(scanner)) return (scanner.take("{") || scanner.take("(")) && seesClass(scanner);
  // One pair of braces may be a set of actions.
  scanner.skipBracket();
  return scanner.take(",") && seesClass(scanner);
}

void parseDefinitions(Document& document, const std::vector<Statement>& statements) {
  for (const Statement& statement : statements) {
    DefinitionParser reader(document, statement.scanner);
    if (statement.word == "rel") document.attempt([&] { reader.relation(); });
    if (statement.word == "metric") document.attempt([&] { reader.metric(); });
    if (statement.word == "place" && document.attempt([&] { reader.places(); }))
      document.placeStatements.push_back(statement.range);
  }
}

}  // namespace pbisim::language
