#include "core/formats/decimals.hpp"

#include "core/model/limits.hpp"
#include "core/number/simplest_fraction.hpp"

namespace pbisim::formats {

namespace {

// No tool prints a double with more digits than this, unless it is told to.
constexpr int kMostDigitsOfDouble = 20;

// The simplest fraction within ε, if it is too simple to be that near by chance.
std::optional<Rational> simpleFractionNear(const Rational& value, const Rational& epsilon) {
  Rational simplest = simplestFraction(value - epsilon, value + epsilon);
  const Rational denominator = simplest.denominator();
  return denominator * denominator * epsilon <= Rational(1, 1000) ? std::optional(std::move(simplest))
                                                                  : std::nullopt;
}

// The zeros between the point and the first significant digit of a positive value.
int leadingZeros(const Rational& value) {
  // The greatest whole number below 1 / value.
  const Rational below = -(-1 / value).floor() - 1;
  return static_cast<int>(below.toString().size()) - 1;
}

Rational roundedTo(const Rational& value, int places) {
  return (value * Rational::powerOfTen(places) + Rational(1, 2)).floor();
}

std::string decimalText(const Rational& probability, int places) {
  std::string digits = roundedTo(probability, places).toString();
  if (digits.size() > static_cast<std::size_t>(places)) return "1";
  return "0." + digits.insert(0, static_cast<std::size_t>(places) - digits.size(), '0');
}

bool readsBackAs(const std::string& text, const Rational& value) {
  const language::Source source(text);
  return Decimal::of(language::readNumeral(source, source.text()).value()).meant == value;
}

Rational noiseAround(const Rational& value) { return value * Rational(4, 1'000'000'000'000'000); }

// Gives the long ones of a run of near decimals their common value.
void unify(std::span<Decimal* const> run, std::vector<Rational>& values) {
  // One of twelve digits is that near by chance once in a hundred times, and then its row does not sum to 1.
  constexpr int kShort = 12;
  const Decimal shortest = **std::min_element(
      run.begin(), run.end(), [](const Decimal* a, const Decimal* b) { return a->digits < b->digits; });
  const auto isLong = [](const Decimal* decimal) { return decimal->isLong(); };
  if (std::none_of(run.begin(), run.end(), isLong)) return;
  Rational literal = shortest.written;
  const Rational noise = noiseAround(literal);
  const int places = leadingZeros(literal) + kShort;
  const Rational near = roundedTo(literal, places) * Rational::powerOfTen(-places);
  if (near - literal <= noise && literal - near <= noise) literal = near;
  const Rational meant = simpleFractionNear(literal, noise)
                             .value_or(shortest.meant == shortest.written ? literal : shortest.meant);
  for (Decimal* decimal : run) {
    if (!decimal->isLong()) continue;
    decimal->literal = literal;
    decimal->meant = meant;
  }
  values.push_back(literal);
}

}  // namespace

Decimal Decimal::of(const language::Numeral& numeral) {
  constexpr int kLeastDigits = 9;
  Decimal decimal = exactly(numeral.value);
  if (numeral.isInteger) return decimal;
  decimal.digits = numeral.significantDigits;
  if (decimal.digits < kLeastDigits) return decimal;
  const Rational halfUnit = Rational::powerOfTen(numeral.lastPlace) / 2;
  std::optional<Rational> simple;
  if (decimal.digits > kMostDigitsOfDouble) simple = simpleFractionNear(numeral.value, halfUnit);
  if (!simple)
    simple = simpleFractionNear(numeral.value, std::max(halfUnit, numeral.value * Rational::powerOfTen(-15)));
  if (simple) decimal.meant = std::move(*simple);
  return decimal;
}

void removeNoise(std::span<Decimal> decimals, std::vector<Rational>& earlier) {
  std::vector<Decimal> anchors;
  anchors.reserve(earlier.size());
  for (const Rational& value : earlier) anchors.push_back(Decimal::exactly(value));
  std::vector<Decimal*> sorted;
  for (const std::span<Decimal> list : {std::span(anchors), decimals}) {
    for (Decimal& decimal : list) {
      if (decimal.written > 0 && decimal.written < 2) sorted.push_back(&decimal);
    }
  }
  std::stable_sort(sorted.begin(), sorted.end(),
                   [](const Decimal* a, const Decimal* b) { return a->written < b->written; });
  for (std::size_t begin = 0, end = 1; begin < sorted.size(); ++end) {
    if (end < sorted.size() &&
        sorted[end]->written - sorted[end - 1]->written <= noiseAround(sorted[end]->written))
      continue;
    unify(std::span(sorted).subspan(begin, end - begin), earlier);
    begin = end;
  }
}

std::optional<std::string> shortDecimalOf(const Rational& probability) {
  constexpr int kMostZeros = 300;
  const int places = std::min(leadingZeros(probability), kMostZeros) + 17;
  std::string text = decimalText(probability, places);
  if (text != "1" && (probability * Rational::powerOfTen(places)).denominator() == 1)
    text.erase(text.find_last_not_of('0') + 1);
  return readsBackAs(text, probability) ? std::optional(std::move(text)) : std::nullopt;
}

// With these places, ε × denominator² is below 1/1000, and no other fraction as simple is within ε.
std::optional<std::string> longDecimalOf(const Rational& probability) {
  const int places = std::max(2 * static_cast<int>(probability.denominator().toString().size()) + 3,
                              leadingZeros(probability) + kMostDigitsOfDouble + 2);
  return places < kMaxDigits ? std::optional(decimalText(probability, places)) : std::nullopt;
}

}  // namespace pbisim::formats
