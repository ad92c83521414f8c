#include "core/formats/rounding.hpp"

namespace pbisim::formats {

namespace {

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
  const std::string_view rest = text.substr(top->length);
  if (rest.empty()) return add(text, Decimal::of(*top));
  const std::optional<language::Numeral> bottom = language::readNumeral(cursor.source(), rest.substr(1));
  if (rest[0] != '/' || !bottom || bottom->length + 1 != rest.size()) refuse(cursor, text);
  if (bottom->value.isZero()) cursor.fail(text, "this fraction divides by zero");
  return add(text, Decimal::exactly(top->value / bottom->value));
}

Index Rounding::add(std::string_view text, const Decimal& value) {
  const Index id = texts_.intern(text);
  values_.resize(texts_.size());
  values_[id] = value;
  numerals_.add(value.written, text);
  return id;
}

void Rounding::define(std::string_view name, Index probability) { add(name, Decimal(values_[probability])); }

void Rounding::addRow(std::string_view place, StateId state, ActionId action,
                      std::span<const WrittenMass> masses) {
  masses_.insert(masses_.end(), masses.begin(), masses.end());
  rows_.push_back({place, state, action, countOf(masses_)});
}

std::span<const WrittenMass> Rounding::massesOf(std::size_t row) const {
  const Index begin = row == 0 ? 0 : rows_[row - 1].end;
  return std::span(masses_).subspan(begin, rows_[row].end - begin);
}

bool Rounding::needsRescaling(std::span<const WrittenMass> masses) const {
  const auto sumsToOne = [&](Rational Decimal::*reading) {
    Rational total;
    for (const WrittenMass& mass : masses) total += values_[mass.probability].*reading;
    return total == 1;
  };
  return !sumsToOne(&Decimal::meant) && !sumsToOne(&Decimal::literal);
}

void Rounding::resolveRows(const Cursor& cursor, const Reading& reading, PltsBuilder& builder,
                           const Complaint& complaint) {
  isRounded_ =
      std::any_of(values_.begin(), values_.end(), [](const Decimal& value) { return value.isLong(); });
  for (std::size_t row = 0; isRounded_ && row < rows_.size(); ++row) {
    if (!needsRescaling(massesOf(row))) continue;
    removeNoise(values_, reading.denoised);
    break;
  }
  for (std::size_t row = 0; row < rows_.size(); ++row) {
    const auto& [place, state, action, end] = rows_[row];
    builder.addTransition(state,
                          builder.move(action, resolve(cursor, place, state, massesOf(row), complaint)));
  }
  isRounded_ = isRounded_ || firstRepair_;
  report(cursor, reading.notices);
  rows_ = std::vector<Row>();
  masses_ = std::vector<WrittenMass>();
}

Distribution Rounding::resolve(const Cursor& cursor, std::string_view place, StateId state,
                               std::span<const WrittenMass> masses, const Complaint& complaint) {
  Distribution row;
  for (const auto [to, probability] : masses) row.push_back({to, values_[probability].meant});
  Rational total = totalOf(row);
  if (total != 1) {
    for (std::size_t at = 0; at < row.size(); ++at)
      row[at].probability = values_[masses[at].probability].literal;
    total = totalOf(row);
  }
  std::size_t changed = row.size();
  for (std::size_t at = 0; at < row.size(); ++at) {
    if (row[at].probability != values_[masses[at].probability].written) changed = at;
  }
  if (total != 1) {
    const Rational slack(1, 100'000);
    if (total < 1 - slack || total > 1 + slack) cursor.fail(place, complaint(state, total));
    for (Mass& mass : row) mass.probability = mass.probability / total;
    ++rescaled_;
  } else if (changed < row.size() && simplified_++ == 0) {
    example_ = inBackticks(texts_[masses[changed].probability]) + " as " +
               inBackticks(row[changed].probability.toString());
  }
  if (!firstRepair_ && simplified_ + rescaled_ > 0) firstRepair_ = place;
  normalise(row);
  return row;
}

void Rounding::report(const Cursor& cursor, std::vector<language::Diagnostic>& notices) const {
  if (!firstRepair_) return;
  std::string how;
  if (simplified_ > 0)
    how = withCommas(simplified_) + " by reading long decimals as simple fractions (" + example_ + ")";
  if (rescaled_ > 0)
    how += (how.empty() ? "" : ", and ") + withCommas(rescaled_) + " by rescaling to a sum of 1";
  notices.push_back(cursor.source().about(
      cursor.source().rangeOf(*firstRepair_),
      "repaired " + counted(simplified_ + rescaled_, "row") + " of rounded decimals: " + how));
}

std::string aboutRowSum(StateId state, const Rational& total) {
  return "the probabilities of this move of state " + inBackticks(std::to_string(state)) + " sum to " +
         inBackticks(total.toString()) + ", not 1; " +
         (total < 1 ? "a line may be missing, or the file cut off"
                    : "if these are rates, continuous-time models are not supported");
}

}  // namespace pbisim::formats
