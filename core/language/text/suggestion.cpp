#include "core/language/text/suggestion.hpp"

#include <numeric>

#include "core/language/text/characters.hpp"

namespace pbisim::language {

namespace {

char lower(char byte) { return byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte; }

// `s2` is no slip for `s1`, but another state.
bool differOnlyInIndex(std::string_view a, std::string_view b) {
  const auto stem = [](std::string_view name) {
    std::size_t end = 0;
    for (std::size_t at = 0; at < name.size();) {
      const auto [code, length] = firstCharacter(name.substr(at));
      at += length;
      if ((code < '0' || code > '9') && (code < U'₀' || code > U'₉')) end = at;
    }
    return name.substr(0, end);
  };
  return stem(a) == stem(b) && stem(a) != a && stem(b) != b;
}

// Edit distance in which a swap of neighbours is one slip and letter case is free.
std::size_t slipsBetween(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  std::vector<std::size_t> above = row;
  std::vector<std::size_t> twoAbove = row;
  for (std::size_t i = 1; i <= a.size(); ++i) {
    twoAbove.swap(above);
    above.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t change = lower(a[i - 1]) == lower(b[j - 1]) ? 0 : 1;
      row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + change});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        row[j] = std::min(row[j], twoAbove[j - 2] + 1);
    }
  }
  return row.back();
}

}  // namespace

std::optional<std::string> nearestTo(std::string_view typed, const std::vector<std::string>& candidates) {
  constexpr std::size_t kLongest = 64;
  if (typed.size() > kLongest) return std::nullopt;
  std::optional<std::string> nearest;
  std::size_t fewest = std::min<std::size_t>((typed.size() + 1) / 3, 3) + 1;
  for (const std::string& candidate : candidates) {
    if (candidate.size() >= typed.size() + fewest || typed.size() >= candidate.size() + fewest) continue;
    if (differOnlyInIndex(typed, candidate)) continue;
    if (const std::size_t slips = slipsBetween(typed, candidate); slips < fewest) {
      fewest = slips;
      nearest = candidate;
    }
  }
  return nearest;
}

Diagnostic aboutUnknown(const Source& source, const Word& word, const std::string& noun,
                        const std::vector<std::string>& candidates, const std::string& advice) {
  const std::string lacks = "no " + noun + " " + inBackticks(word.text) + "; ";
  const std::optional<std::string> nearest = nearestTo(word.text, candidates);
  if (!nearest) return source.about(word.range, lacks + advice);
  return source.about(word.range, lacks + "did you mean " + inBackticks(*nearest) + "?",
                      word.isQuoted ? quoted(*nearest) : spelled(*nearest));
}

void failUnknownState(const Source& source, const Word& word, const StateNames& states,
                      std::vector<std::string> others, std::string advice) {
  for (const std::string side : {"left.", "right."}) {
    if (states.find(side + word.text) == kNone) continue;
    source.fail(
        word.range,
        "no state " + inBackticks(word.text) + "; did you mean " + inBackticks(side + word.text) + "?",
        side + spelled(word.text));
  }
  if (states.areNumbers()) {
    advice = states.size() == 0 ? "the model has none"
                                : "the states are 0 to " + std::to_string(states.size() - 1);
  } else {
    constexpr Index kMostCandidates = 20'000;
    for (StateId other = 0; other < std::min(states.size(), kMostCandidates); ++other)
      others.push_back(states[other]);
    if (advice.empty()) {
      constexpr Index kMostListed = 6;
      advice = states.size() == 0 ? "the model has none" : "the states are ";
      for (StateId state = 0; state < std::min(states.size(), kMostListed); ++state)
        advice += (state == 0 ? "" : ", ") + inBackticks(spelled(states[state]));
      if (states.size() > kMostListed) advice += " and " + withCommas(states.size() - kMostListed) + " more";
    }
    if (states.size() > 0 && states[0].starts_with("left."))
      advice = "each name begins with `left.` or `right.`";
  }
  throw InputError(aboutUnknown(source, word, "state", others, advice));
}

}  // namespace pbisim::language
