#include "core/formats/rounding.hpp"

#include "core/language/text/numeral.hpp"
#include "core/model/limits.hpp"
#include "core/number/simplest_fraction.hpp"

namespace pbisim::formats {

namespace {

Rational meantBy(const language::Numeral& decimal) {
  constexpr int kLeastDigits = 9;
  if (decimal.isInteger || decimal.significantDigits < kLeastDigits) return decimal.value;
  const Rational epsilon =
      std::max(Rational::powerOfTen(decimal.lastPlace) / 2, decimal.value * Rational::powerOfTen(-15));
  const Rational simplest = simplestFraction(decimal.value - epsilon, decimal.value + epsilon);
  const Rational denominator = simplest.denominator();
  return denominator * denominator * epsilon <= Rational(1, 1000) ? simplest : decimal.value;
}

[[noreturn]] void refuse(const Cursor& cursor, std::string_view text) {
  if (text.empty()) cursor.expected("a probability");
  if (text.starts_with('[')) cursor.fail(text, "this is an interval, and interval models are not supported");
  if (text.starts_with('-') && text.size() > 1 && language::isDigit(text[1]))
    cursor.fail(text, "a probability cannot be negative");
  const std::size_t odd = text.find_first_not_of("0123456789");
  if (text[odd] == ',')
    cursor.fail(text, "a decimal takes a point, not a comma; export the model again in English");
  const bool hasLetter = std::any_of(text.begin(), text.end(), [](char byte) {
    return byte != 'e' && byte != 'E' && !language::isDigit(byte) &&
           language::isNameCharacter(static_cast<unsigned char>(byte));
  });
  cursor.fail(text, "expected a probability such as `0.5` or `1/2`, but found " + inBackticks(text) +
                        (hasLetter ? "; parametric models are not supported" : ""));
}

}  // namespace

Index Rounding::read(const Cursor& cursor, std::string_view text) {
  if (const Index known = texts_.find(text); known != kNone) return known;
  const std::optional<language::Numeral> top = language::readNumeral(cursor.source(), text);
  if (!top) refuse(cursor, text);
  Value value{top->value, top->value};
  if (const std::string_view rest = text.substr(top->length); rest.empty()) {
    value.meant = meantBy(*top);
  } else {
    const std::optional<language::Numeral> bottom = language::readNumeral(cursor.source(), rest.substr(1));
    if (rest[0] != '/' || !bottom || bottom->length + 1 != rest.size()) refuse(cursor, text);
    if (bottom->value.isZero()) cursor.fail(text, "this fraction divides by zero");
    value.meant = value.literal = top->value / bottom->value;
  }
  values_.push_back(std::move(value));
  return texts_.intern(text);
}

void Rounding::define(std::string_view name, Index probability) {
  const Value value = values_[probability];
  values_.resize(std::max(countOf(values_), texts_.intern(name) + 1));
  values_[texts_.find(name)] = value;
}

Distribution Rounding::resolve(const Cursor& cursor, std::string_view place, StateId state,
                               std::span<const WrittenMass> row) {
  Distribution masses;
  Index changed = kNone;
  for (const auto [to, probability] : row) {
    masses.push_back({to, values_[probability].meant});
    if (values_[probability].meant != values_[probability].literal) changed = probability;
  }
  if (totalOf(masses) != 1) {
    for (std::size_t at = 0; at < row.size(); ++at)
      masses[at].probability = values_[row[at].probability].literal;
    const Rational total = totalOf(masses);
    const Rational slack(1, 100'000);
    if (total < 1 - slack || total > 1 + slack) {
      cursor.fail(place, "the probabilities of this move of state " + inBackticks(std::to_string(state)) +
                             " sum to " + inBackticks(total.toString()) + ", not 1; " +
                             (total < 1 ? "a line may be missing, or the file cut off"
                                        : "if these are rates, continuous-time models are not supported"));
    }
    if (total != 1) {
      for (Mass& mass : masses) mass.probability = mass.probability / total;
      ++rescaled_;
      noteRepair(cursor, place);
    }
  } else if (changed != kNone) {
    if (simplified_++ == 0)
      example_ = inBackticks(texts_[changed]) + " as " + inBackticks(values_[changed].meant.toString());
    noteRepair(cursor, place);
  }
  normalise(masses);
  return masses;
}

void Rounding::noteRepair(const Cursor& cursor, std::string_view place) {
  if (!firstRepair_) firstRepair_ = cursor.source().about(cursor.source().rangeOf(place), "");
}

void Rounding::report(std::vector<language::Diagnostic>& notices) const {
  if (!firstRepair_) return;
  std::string how;
  if (simplified_ > 0)
    how = withCommas(simplified_) + " by reading long decimals as simple fractions (" + example_ + ")";
  if (rescaled_ > 0)
    how += (how.empty() ? "" : ", and ") + withCommas(rescaled_) + " by rescaling to a sum of 1";
  notices.push_back(*firstRepair_);
  notices.back().message =
      "repaired " + counted(simplified_ + rescaled_, "row") + " of rounded decimals: " + how;
}

}  // namespace pbisim::formats
