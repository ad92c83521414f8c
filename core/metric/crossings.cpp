#include "core/metric/crossings.hpp"

#include <map>

#include "core/model/limits.hpp"

namespace pbisim::metric {

namespace {

// A mass, at the two values.
using MassLine = std::pair<Rational, Rational>;

std::vector<MassLine> linesOfSubsets(const VariedDistribution& distribution) {
  std::vector<MassLine> lines{{0, 0}};
  for (const StateId state : bothSupports(distribution.first, distribution.second)) {
    if (lines.size() > kMaxSweepSums) break;
    const MassLine own{probabilityOf(distribution.first, state), probabilityOf(distribution.second, state)};
    for (std::size_t at = lines.size(); at-- > 0;)
      lines.emplace_back(lines[at].first + own.first, lines[at].second + own.second);
    sortUnique(lines);
  }
  return lines;
}

}  // namespace

std::vector<Rational> crossings(const std::vector<VariedDistribution>& distributions, const Rational& first,
                                const Rational& second) {
  std::map<Index, std::vector<MassLine>> linesOfKind;
  for (const VariedDistribution& distribution : distributions) {
    std::vector<MassLine>& lines = linesOfKind[distribution.kind];
    if (lines.size() > kMaxSweepSums) continue;
    for (MassLine& line : linesOfSubsets(distribution)) lines.push_back(std::move(line));
    sortUnique(lines);
  }
  std::vector<Rational> values;
  for (const auto& [kind, lines] : linesOfKind) {
    for (std::size_t j = 1; j < lines.size(); ++j) {
      for (std::size_t i = 0; i < j; ++i) {
        const Rational gap = lines[j].first - lines[i].first;
        const Rational closing = gap - (lines[j].second - lines[i].second);
        if (closing.isZero()) continue;
        Rational value = first + (second - first) * gap / closing;
        if (value > 0 && value < 1) values.push_back(std::move(value));
      }
    }
    sortUnique(values);
  }
  return values;
}

}  // namespace pbisim::metric
