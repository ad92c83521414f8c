#include "core/language/text/weighted_sum.hpp"

#include "core/language/text/characters.hpp"
#include "core/number/simplest_fraction.hpp"

namespace pbisim::language {

namespace {

// The simplest fraction that a decimal of two or more places may be a rounding of, or else the weight itself.
Rational unrounded(const Rational& weight) {
  constexpr int kMostPlaces = 30;
  if ((weight * 20).denominator() == 1) return weight;
  for (int places = 2; places <= kMostPlaces; ++places) {
    const Rational unit = Rational::powerOfTen(-places);
    if ((weight / unit).denominator() != 1) continue;
    const Rational reach = unit * Rational(9, 10);
    const Rational simplest = simplestFraction(weight - reach, weight + reach);
    return simplest.denominator() * simplest.denominator() * unit <= 1 ? simplest : weight;
  }
  return weight;
}

std::string adviceOn(const std::vector<Rational>& weights, const Rational& total) {
  Rational mendedTotal;
  std::vector<std::string> fractions;
  for (const Rational& weight : weights) {
    const Rational meant = unrounded(weight);
    mendedTotal += meant;
    if (meant != weight) fractions.push_back(inBackticks(meant.toString()));
  }
  if (mendedTotal != 1) {
    return total < 1 ? "add the missing " + inBackticks((1 - total).toString())
                     : "take away " + inBackticks((total - 1).toString());
  }
  sortUnique(fractions);
  std::string list;
  for (const std::string& fraction : fractions) list += (list.empty() ? "" : " and ") + fraction;
  return "decimals are exact here, so did you mean " + list + "?";
}

// A number is a weight only if a name follows. Otherwise it is a name itself, like `12` or `2nd`.
std::optional<Rational> takeWeightOfState(Scanner& scanner) {
  Scanner asName = scanner;
  const std::optional<Word> name = asName.takeName();
  if (name && (name->isQuoted || !isDigit(name->text[0]))) return std::nullopt;
  if (name && (asName.atEnd() || (asName.sees("+") && !name->text.ends_with('e')))) return std::nullopt;
  return scanner.takeWeight();
}

}  // namespace

void requireSumOfOne(const Scanner& scanner, Range range, const std::vector<Rational>& weights) {
  Rational total;
  for (const Rational& weight : weights) total += weight;
  if (total == 1) return;
  scanner.fail(
      range, "the weights sum to " + inBackticks(total.toString()) + ", not 1; " + adviceOn(weights, total));
}

Distribution readWeightedSum(Scanner& scanner, const std::function<StateId(const Word&)>& stateOf) {
  const std::size_t begin = scanner.here();
  Distribution distribution;
  std::vector<Rational> weights;
  do {
    const std::optional<Rational> weight = takeWeightOfState(scanner);
    const Word name =
        scanner.stateName(weight ? "a state after this weight" : "a state, or a sum such as `1/2 t + 1/2 u`");
    const bool seemsSum =
        scanner.sees("+") || scanner.sees(",") || (!scanner.atEnd() && isDigit(scanner.rest()[0]));
    if (!weight && (!weights.empty() || seemsSum)) {
      scanner.fail(name.range, "each state of a sum needs a weight before it, as in " +
                                   inBackticks("1/2 " + spelled(name.text)));
    }
    weights.push_back(weight.value_or(1));
    distribution.push_back({stateOf(name), weights.back()});
  } while (scanner.take("+"));
  scanner.expectEnd("`+` or the end of the line");
  requireSumOfOne(scanner, scanner.since(begin), weights);
  normalise(distribution);
  return distribution;
}

}  // namespace pbisim::language
