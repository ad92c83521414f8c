#include "core/questions/game/coupling_tally.hpp"

#include "core/language/text/scanner.hpp"

namespace pbisim::questions {

namespace {

// Numbers are written as in a document. Throws an InputError.
Rational parseCell(std::string text) {
  const language::Source source(std::move(text));
  language::Scanner scanner(source, {0, source.text().size()});
  if (scanner.atEnd()) return 0;
  const std::optional<Rational> weight = scanner.takeWeight();
  if (!weight) scanner.expected("a weight such as `1/3` or `0.25`");
  scanner.expectEnd("just one number");
  return *weight;
}

}  // namespace

CouplingTally tallyCoupling(DistributionView left, DistributionView right,
                            const std::vector<std::vector<std::string>>& cells) {
  CouplingTally tally;
  tally.rows.resize(left.size());
  tally.columns.resize(right.size());
  Coupling coupling;
  for (Index row = 0; row < left.size(); ++row) {
    for (Index column = 0; column < right.size(); ++column) {
      try {
        const Rational weight = parseCell(cells.at(row).at(column));
        tally.rows[row].sum += weight;
        tally.columns[column].sum += weight;
        if (!weight.isZero()) coupling.push_back({left[row].state, right[column].state, weight});
      } catch (const language::InputError& error) {
        tally.errors.push_back({row, column, error.what()});
      }
    }
  }

  bool isCoupling = tally.errors.empty();
  const auto compareWith = [&](std::vector<CouplingTally::Margin>& margins, DistributionView wanted) {
    for (Index at = 0; at < wanted.size(); ++at) {
      margins[at].missing = wanted[at].probability - margins[at].sum;
      isCoupling = isCoupling && margins[at].missing.isZero();
    }
  };
  compareWith(tally.rows, left);
  compareWith(tally.columns, right);
  if (isCoupling) tally.coupling = std::move(coupling);
  return tally;
}

}  // namespace pbisim::questions
