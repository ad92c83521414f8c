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

bool seesName(const Scanner& scanner) {
  const char32_t first = firstCharacter(scanner.rest()).code;
  return isNameCharacter(first) || isQuote(first);
}

std::string_view closingOf(const Scanner& scanner) {
  return scanner.sees("{") ? "}" : scanner.sees("[") ? "]" : scanner.sees("(") ? ")" : "";
}

class SumParser {
 public:
  SumParser(Scanner& scanner, const Constants& constants, const std::function<void(const Word&)>& onName)
      : scanner_(scanner), constants_(constants), onName_(onName) {}

  WrittenSum read() && {
    const std::size_t begin = scanner_.here();
    const std::string_view closing = enclosesAll() ? closingOf(scanner_) : "";
    const bool isMap = !closing.empty() && seesMap(scanner_);
    if (!closing.empty()) scanner_.skipWord();
    if (isMap) {
      readMap();
    } else {
      readSum();
    }
    if (!closing.empty()) scanner_.expect(closing, (isMap ? "`,` or " : "`+` or ") + inBackticks(closing));
    scanner_.expectEnd(closing.empty() ? "`+` or the end of the line" : "the end of the line");
    sum_.range = scanner_.since(begin);
    return std::move(sum_);
  }

 private:
  // A bracket that closes sooner is a weight.
  bool enclosesAll() const {
    if (closingOf(scanner_).empty()) return false;
    Scanner after = scanner_;
    after.skipBracket();
    return after.atEnd() || scanner_.sees("{");
  }

  void readSum() {
    do {
      const Scanner start = scanner_;
      const std::optional<WrittenWeight> weight = takeWeightOfState();
      const Word name =
          state(weight ? "a state after this weight" : "a state, or a sum such as `1/2 t + 1/2 u`");
      if (!weight && sum_.branches.empty() && readChoices(name)) return;
      if (isPartOfSum() && !(scanner_.atEnd() || scanner_.sees("+")))
        refuseUnknownConstant(start, constants_, seesName);
      const bool seemsSum =
          scanner_.sees("+") || scanner_.sees(",") || (!scanner_.atEnd() && isDigit(scanner_.rest()[0]));
      if (!weight && (!sum_.branches.empty() || seemsSum)) {
        scanner_.fail(name.range, "each state of a sum needs a weight before it, as in " +
                                      inBackticks("1/2 " + spelled(name.text)));
      }
      sum_.branches.push_back({name, weight.value_or(WrittenWeight{1, {start.here(), start.here()}})});
    } while (scanner_.take("+"));
  }

  bool isPartOfSum() const { return !sum_.branches.empty() || (!scanner_.atEnd() && scanner_.holds("+")); }

  // `t +_p u +_q v` groups to the right.
  bool readChoices(Word name) {
    Rational rest = 1;
    while (std::optional<WrittenWeight> share = takeChoiceOperator(scanner_, constants_, seesName)) {
      sum_.branches.push_back({name, {rest * share->value, {}}});
      rest = rest * (1 - share->value);
      requireFewDigits(scanner_.source(), share->range, rest);
      name = state("a state");
    }
    if (sum_.branches.empty()) return false;
    sum_.branches.push_back({name, {rest, {}}});
    sum_.form = WrittenSum::Form::Other;
    return true;
  }

  void readMap() {
    sum_.form = WrittenSum::Form::Map;
    do {
      if (!sum_.branches.empty() && (scanner_.sees("}") || scanner_.sees("]"))) return;
      if (Scanner key = scanner_; key.takeStateName() && takeMapsTo(key)) {
        const Word name = state("a state");
        takeMapsTo(scanner_);
        sum_.branches.push_back({name, probability()});
        continue;
      }
      const std::optional<WrittenWeight> weight = takeWeightOfState();
      if (!weight) scanner_.expected("a state and its probability, as in `{t: 1/2, u: 1/2}`");
      sum_.branches.push_back({state("a state after this weight"), *weight});
      sum_.form = WrittenSum::Form::Other;
    } while (scanner_.take(","));
  }

  WrittenWeight probability() {
    const std::size_t begin = scanner_.here();
    // In `{0: 1,1: 0}`, the comma is no decimal comma.
    Scanner next = scanner_;
    next.skipWord();
    const std::size_t comma = next.here();
    const bool endsAtComma = next.take(",") && next.takeName() && takeMapsTo(next);
    Scanner value = endsAtComma ? scanner_.upTo(comma) : scanner_;
    WrittenWeight weight{readExpression(value, constants_, "a probability"), value.since(begin)};
    scanner_.advanceTo(weight.range.end);
    if (weight.value < 0) requireProbability(scanner_, weight);
    return weight;
  }

  // A number is a weight only if a name follows. Otherwise it is a name itself, like `12` or `2nd`.
  std::optional<WrittenWeight> takeWeightOfState() {
    Scanner asName = scanner_;
    const std::optional<Word> name = asName.takeName();
    if (name && takeChoiceOperator(asName, constants_, seesName)) return std::nullopt;
    if (std::optional<WrittenWeight> weight = takeComputedWeight(scanner_, constants_, seesName))
      return weight;
    if (name && (name->isQuoted || !isDigit(name->text[0]))) return std::nullopt;
    const bool isLast = asName.atEnd() || asName.sees("}") || asName.sees(")") || asName.sees("]");
    if (name && (isLast || (asName.sees("+") && !name->text.ends_with('e')))) return std::nullopt;
    if (name && asName.sees("-")) refuseUnknownConstant(scanner_, constants_, seesName);
    return takeWeight(scanner_, constants_, seesName);
  }

  Word state(std::string_view what) {
    Scanner dirac = scanner_;
    const bool isDirac = dirac.takeText("δ") && dirac.take("(");
    if (isDirac) scanner_ = dirac;
    Word name = scanner_.stateName(what);
    if (isDirac) scanner_.expect(")", "`)` after the state");
    if (isDirac) sum_.form = WrittenSum::Form::Other;
    if (onName_) onName_(name);
    return name;
  }

  Scanner& scanner_;
  const Constants& constants_;
  const std::function<void(const Word&)>& onName_;
  WrittenSum sum_;
};

// `p⊕`, as Deng's book writes it.
std::optional<WrittenWeight> takeSubscriptThenPlus(Scanner& scanner, const Constants& constants) {
  Scanner plus = scanner;
  plus.takeText("_");
  Scanner subscript = plus;
  if (plus.sees("{") || plus.sees("(")) {
    plus.skipBracket();
  } else if (!plus.takeNumber()) {
    plus.takeName();
  }
  if (!plus.touches() || !plus.takeText("⊕")) return std::nullopt;
  std::optional<WrittenWeight> share = takeSubscript(subscript, constants);
  if (share) scanner = plus;
  return share;
}

std::optional<WrittenWeight> takePlusThenSubscript(Scanner& scanner, const Constants& constants,
                                                   SeesOperand seesOperand) {
  Scanner ahead = scanner;
  const bool isCircled = ahead.rest().starts_with("⊕");
  if (!ahead.take("+")) return std::nullopt;
  const bool isLowered = ahead.takeText("_");
  // In `t ⊕ 1/3 u`, the 1/3 may well be meant for u.
  if (!isLowered && !(isCircled && ahead.touches())) return std::nullopt;
  // What looks like a subscript may be a process, as in `P ⊕0` and `P +_1a.Q`.
  Scanner operand = ahead;
  if (operand.sees("{") || operand.sees("(")) {
    operand.skipBracket();
  } else if (operand.takeNumber()) {
    const char32_t next = firstCharacter(operand.rest()).code;
    const bool endsInDigit = isDigit(operand.source().text()[operand.since(0).end - 1]);
    if (endsInDigit && operand.touches() && (isNameCharacter(next) || isPrime(next))) return std::nullopt;
  } else if (const std::optional<Word> name = operand.takeName()) {
    if (!constants.has(name->text) && seesOperand(operand)) failUnknownConstant(ahead, constants, *name);
  }
  if (operand.here() == ahead.here() || !seesOperand(operand)) return std::nullopt;
  std::optional<WrittenWeight> share = takeSubscript(ahead, constants);
  if (share) scanner = ahead;
  return share;
}

}  // namespace

void requireSumOfOne(const Scanner& scanner, Range range, const std::vector<Rational>& weights) {
  Rational total;
  for (const Rational& weight : weights) total += weight;
  if (total == 1) return;
  scanner.fail(
      range, "the weights sum to " + inBackticks(total.toString()) + ", not 1; " + adviceOn(weights, total));
}

WrittenSum readBranches(Scanner& scanner, const Constants& constants,
                        const std::function<void(const Word&)>& onName) {
  return SumParser(scanner, constants, onName).read();
}

WrittenSum readWeightedSum(Scanner& scanner, const Constants& constants,
                           const std::function<void(const Word&)>& onName) {
  WrittenSum sum = readBranches(scanner, constants, onName);
  std::vector<Rational> weights;
  weights.reserve(sum.branches.size());
  for (const WrittenSum::Branch& branch : sum.branches) weights.push_back(branch.weight.value);
  requireSumOfOne(scanner, sum.range, weights);
  return sum;
}

bool seesMap(Scanner scanner) {
  scanner.skipWord();
  // `{t: 1}` is a map, but `{1: t}` and `{p: t + q: u}` are sums.
  Scanner first = scanner;
  bool isOneEntry = !first.takeKeyword("1") && first.takeName() && first.sees(":");
  while (!scanner.atEnd() && !scanner.sees("}") && !scanner.sees("]") && !scanner.sees(")")) {
    if (scanner.sees(",") || scanner.sees("|->") || scanner.sees("->")) return true;
    isOneEntry = isOneEntry && !scanner.sees("+");
    scanner.skipBracket();
  }
  return isOneEntry;
}

bool takeMapsTo(Scanner& scanner) {
  return scanner.take(":") || scanner.take("|->") || scanner.take("->") || scanner.take("=");
}

std::optional<WrittenWeight> takeChoiceOperator(Scanner& scanner, const Constants& constants,
                                                SeesOperand seesOperand) {
  if (scanner.atEnd()) return std::nullopt;
  std::optional<WrittenWeight> share = takePlusThenSubscript(scanner, constants, seesOperand);
  if (!share && !scanner.sees("+")) share = takeSubscriptThenPlus(scanner, constants);
  if (share) requireProbability(scanner, *share);
  return share;
}

}  // namespace pbisim::language
