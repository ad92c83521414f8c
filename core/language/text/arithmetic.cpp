#include "core/language/text/arithmetic.hpp"

#include "core/language/text/characters.hpp"
#include "core/language/text/numeral.hpp"
#include "core/language/text/suggestion.hpp"
#include "core/model/limits.hpp"

namespace pbisim::language {

namespace {

bool seesNumber(const Scanner& scanner) {
  const std::string_view text = scanner.rest();
  const std::size_t first = text.starts_with('.') ? 1 : 0;
  return (text.size() > first && isDigit(text[first])) || !vulgarFraction(firstCharacter(text).code).isZero();
}

// One number, with no `/`: that is an operator here, or `p/2/3` would be read as p ÷ (2/3).
std::optional<Rational> takeLiteral(Scanner& scanner) {
  if (!seesNumber(scanner)) return std::nullopt;
  const std::optional<Numeral> numeral = readNumeral(scanner.source(), scanner.rest());
  if (!numeral) return scanner.takeNumber();
  scanner.advanceTo(scanner.here() + numeral->length);
  return scanner.take("%") ? numeral->value / 100 : numeral->value;
}

bool takeConstantName(Scanner& scanner, const Constants& constants) {
  if (constants.names().empty() || seesNumber(scanner)) return false;
  Scanner after = scanner;
  const std::optional<Word> word = after.takeName();
  if (!word || word->isQuoted || !constants.has(word->text)) return false;
  scanner = after;
  return true;
}

class ExpressionParser {
 public:
  ExpressionParser(Scanner& scanner, const Constants& constants, std::string_view what, Spacing spacing)
      : scanner_(scanner), constants_(constants), what_(what), spacing_(spacing) {}

  Rational sum() {
    const std::size_t begin = scanner_.here();
    Rational value = product();
    while (true) {
      if (takeAdditive("+")) {
        value += product();
      } else if (takeAdditive("-")) {
        value -= product();
      } else {
        return value;
      }
      requireFewDigits(scanner_.source(), scanner_.since(begin), value);
    }
  }

 private:
  bool separatesEntries() const { return spacing_ == Spacing::MatrixEntry && brackets_ == 0; }

  // As in MATLAB, `1 -p` is two entries of a matrix.
  bool takeAdditive(std::string_view sign) {
    Scanner after = scanner_;
    if (!after.take(sign) || (separatesEntries() && !scanner_.touches() && after.touches())) return false;
    scanner_ = after;
    what_ = "a number, a constant or `(` after this sign";
    return true;
  }

  bool seesImplicitFactor() const {
    if (separatesEntries() && !scanner_.touches()) return false;
    Scanner ahead = scanner_;
    return ahead.sees("(") || takeConstantName(ahead, constants_);
  }

  Rational product() {
    const std::size_t begin = scanner_.here();
    Rational value = power();
    while (true) {
      if (scanner_.take("/")) {
        const Rational divisor = power();
        if (divisor.isZero())
          scanner_.fail(scanner_.since(begin), "this divides by zero; change its divisor");
        value = value / divisor;
      } else if (scanner_.take("*") || seesImplicitFactor()) {
        value = value * power();
      } else {
        return value;
      }
      requireFewDigits(scanner_.source(), scanner_.since(begin), value);
    }
  }

  Rational power() {
    if (nesting_++ > kMaxNesting) {
      scanner_.fail(scanner_.ahead(), "this number is nested too deeply: the limit is " +
                                          withCommas(kMaxNesting) + " levels; name its parts with `const`");
    }
    const std::size_t begin = scanner_.here();
    Rational value = scanner_.take("-") ? -power() : atom();
    if (scanner_.take("^")) {
      const Rational exponent = power();
      value = raised(value, exponent, scanner_.since(begin));
    }
    --nesting_;
    return value;
  }

  Rational raised(Rational base, Rational exponent, Range range) const {
    if (exponent.denominator() != 1)
      scanner_.fail(range, "an exponent must be a whole number, so that the value is a fraction");
    if (exponent < 0) {
      if (base.isZero()) scanner_.fail(range, "this divides by zero; change its exponent");
      base = 1 / base;
      exponent = -exponent;
    }
    Rational value = 1;
    while (true) {
      Rational half = (exponent / 2).floor();
      if (half * 2 != exponent) value = value * base;
      requireFewDigits(scanner_.source(), range, value);
      if (half.isZero()) return value;
      base = base * base;
      requireFewDigits(scanner_.source(), range, base);
      exponent = std::move(half);
    }
  }

  Rational atom() {
    if (scanner_.take("(")) {
      ++brackets_;
      Rational value = sum();
      --brackets_;
      scanner_.expect(")", "`+`, `-`, `*`, `/` or `)`");
      return value;
    }
    if (!separatesEntries()) scanner_.refuseDecimalComma();
    if (std::optional<Rational> literal = takeLiteral(scanner_)) return std::move(*literal);
    const Word word = scanner_.name(what_);
    if (const Rational* value = constants_.find(scanner_.source(), word)) return *value;
    failUnknownConstant(scanner_, constants_, word);
  }

  Scanner& scanner_;
  const Constants& constants_;
  std::string_view what_;
  Spacing spacing_;
  int nesting_ = 0;
  int brackets_ = 0;
};

// Moves past a bracket that holds arithmetic, and not a process or a formula. A name that is no constant may
// be a constant that the user forgot, but only beside a sign that a process does not have.
bool skipArithmeticBracket(Scanner& scanner, const Constants& constants) {
  Scanner ahead = scanner;
  if (!ahead.take("(")) return false;
  bool hasUnknown = false;
  bool hasOwnSign = false;
  for (int open = 1; open > 0;) {
    if (ahead.take("(")) {
      if (++open > kMaxNesting) return false;
    } else if (ahead.take(")")) {
      --open;
    } else if (ahead.take("-") || ahead.take("^") || ahead.take("/")) {
      hasOwnSign = true;
    } else if (const std::optional<Rational> literal = takeLiteral(ahead)) {
      hasOwnSign = hasOwnSign || !literal->isZero();
    } else if (!ahead.take("+") && !ahead.take("*") && !takeConstantName(ahead, constants)) {
      if (!ahead.takeName()) return false;
      hasUnknown = true;
    }
  }
  if (hasUnknown && !hasOwnSign) return false;
  scanner = ahead;
  return true;
}

bool skipComputedFactor(Scanner& scanner, const Constants& constants) {
  return takeConstantName(scanner, constants) || skipArithmeticBracket(scanner, constants);
}

// Moves past the `:` or `*` that may stand between a weight and its operand.
Scanner pastWeightSign(Scanner scanner) {
  if (!scanner.take(":")) scanner.take("*");
  return scanner;
}

// Where the weight that begins here ends, if it is a computed one.
std::optional<Scanner> endOfComputedWeight(Scanner ahead, const Constants& constants,
                                           SeesOperand seesOperand) {
  std::optional<Scanner> end;
  for (bool isComputed = false, followsSign = true;;) {
    if (skipComputedFactor(ahead, constants)) {
      isComputed = true;
    } else if (!followsSign || !takeLiteral(ahead)) {
      return end;
    } else if (ahead.touches() && isNameCharacter(firstCharacter(ahead.rest()).code)) {
      // It is `2p`, or else the start of a name such as `2nd`.
      followsSign = false;
      continue;
    }
    if (isComputed && seesOperand(pastWeightSign(ahead))) end = ahead;
    followsSign = ahead.take("*") || ahead.take("/") || ahead.take("^") || ahead.take("-");
  }
}

WrittenWeight evaluated(const Scanner& scanner, Range range, const Constants& constants) {
  Scanner part = scanner.upTo(range.end);
  Rational value = readExpression(part, constants, "a weight");
  part.expectEnd("`+`, `-`, `*`, `/` or the end of the weight");
  return {std::move(value), range};
}

WrittenWeight readBracketed(Scanner& scanner, const Constants& constants, std::string_view closing) {
  const std::size_t begin = scanner.here();
  Rational value = readExpression(scanner, constants, "a probability");
  const Range range = scanner.since(begin);
  scanner.expect(closing, inBackticks(closing) + " after the probability");
  return {std::move(value), range};
}

}  // namespace

Rational readExpression(Scanner& scanner, const Constants& constants, std::string_view what,
                        Spacing spacing) {
  return ExpressionParser(scanner, constants, what, spacing).sum();
}

std::vector<Word> namesInExpression(Scanner scanner) {
  std::vector<Word> names;
  while (!scanner.atEnd()) {
    if (takeLiteral(scanner)) continue;
    if (std::optional<Word> name = scanner.takeName()) {
      names.push_back(std::move(*name));
    } else {
      scanner.skipWord();
    }
  }
  return names;
}

std::optional<WrittenWeight> takeComputedWeight(Scanner& scanner, const Constants& constants,
                                                SeesOperand seesOperand) {
  std::optional<WrittenWeight> weight;
  if (const std::optional<Scanner> end = endOfComputedWeight(scanner, constants, seesOperand)) {
    weight = evaluated(scanner, end->since(scanner.here()), constants);
    scanner = *end;
  } else if (Scanner inside = scanner;
             inside.take("[") && (seesNumber(inside) || inside.sees("(") ||
                                  constants.has(std::string(inside.source().text(inside.ahead()))))) {
    // PCCS writes `[1/3] P`.
    weight = readBracketed(inside, constants, "]");
    weight->range = inside.since(scanner.here());
    scanner = inside;
  } else {
    return std::nullopt;
  }
  if (weight->value < 0) requireProbability(scanner, *weight);
  scanner = pastWeightSign(scanner);
  return weight;
}

std::optional<WrittenWeight> takeWeight(Scanner& scanner, const Constants& constants,
                                        SeesOperand seesOperand) {
  if (std::optional<WrittenWeight> weight = takeComputedWeight(scanner, constants, seesOperand))
    return weight;
  Scanner number = scanner;
  const std::size_t begin = scanner.here();
  std::optional<Rational> value = scanner.takeWeight();
  if (!value) return std::nullopt;
  number.takeNumber();
  return WrittenWeight{std::move(*value), number.since(begin)};
}

std::optional<WrittenWeight> takeSubscript(Scanner& scanner, const Constants& constants) {
  if (scanner.take("{")) return readBracketed(scanner, constants, "}");
  const Scanner start = scanner;
  if (skipComputedFactor(scanner, constants)) return evaluated(start, scanner.since(start.here()), constants);
  std::optional<Rational> value = scanner.takeNumber();
  if (!value) return std::nullopt;
  return WrittenWeight{std::move(*value), scanner.since(start.here())};
}

void requireProbability(const Scanner& scanner, const WrittenWeight& weight) {
  if (weight.value >= 0 && weight.value <= 1) return;
  scanner.fail(weight.range,
               "a probability lies from 0 to 1, and this is " + inBackticks(weight.value.toString()));
}

void refuseUnknownConstant(const Scanner& scanner, const Constants& constants, SeesOperand seesOperand) {
  Scanner ahead = scanner;
  // As in `1-p t` and `2*p t`.
  if (takeLiteral(ahead) && !ahead.take("-") && !ahead.take("*")) return;
  const std::optional<Word> word = seesNumber(ahead) ? std::nullopt : ahead.takeName();
  if (!word || word->isQuoted || constants.has(word->text)) return;
  if (ahead.sees("/") || ahead.sees("^") || seesOperand(pastWeightSign(ahead)))
    failUnknownConstant(scanner, constants, *word);
}

void failUnknownConstant(const Scanner& scanner, const Constants& constants, const Word& word) {
  throw RecurringError(aboutUnknown(
      scanner.source(), word, "constant", constants.names(),
      "give it a value with a line such as " + inBackticks("const " + spelled(word.text) + " = 1/2")));
}

void requireFewDigits(const Source& source, Range range, const Rational& value) {
  if (!hasTooManyDigits(value)) return;
  source.fail(range, "this number is too long: the limit is " + withCommas(kMaxDigits) +
                         " digits above the line and as many below");
}

}  // namespace pbisim::language
