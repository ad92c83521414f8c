#include "core/linear/exact_solution.hpp"

#include <stdexcept>

#include "core/linear/elimination.hpp"

namespace pbisim::linear {

namespace {

using Digit = Residues::Value;

constexpr std::size_t kDigitBits = 28;
// A row whose coefficients lie below this keeps its residual in one word.
constexpr std::int64_t kShortRow = std::int64_t{1} << 33U;

std::size_t bitsOf(const BigInt& positive) { return msb(positive) + 1; }

Digit primeBelow(Digit bound) {
  for (Digit candidate = (bound - 2) | 1U;; candidate -= 2) {
    Digit divisor = 3;
    while (divisor * divisor <= candidate && candidate % divisor != 0) divisor += 2;
    if (divisor * divisor > candidate) return candidate;
  }
}

// The denominator of the fraction in [0, most] that is congruent to `residue`, if one is so short that it is
// unlikely to be chance.
std::optional<BigInt> denominatorOf(BigInt residue, const BigInt& modulus, const BigInt& most) {
  constexpr std::size_t kMargin = 20;
  BigInt earlier = modulus;
  BigInt factor = 1;
  BigInt earlierFactor = 0;
  BigInt quotient;
  BigInt rest;
  // The factors alternate in sign, so their sizes are kept.
  bool isPositive = true;
  while (bitsOf(most) + 2 * bitsOf(factor) + kMargin < bitsOf(modulus)) {
    if (residue.is_zero()) return factor == 1 ? std::optional(factor) : std::nullopt;
    if (isPositive && bitsOf(residue) <= bitsOf(most) + bitsOf(factor) && residue <= most * factor)
      return factor;
    divide_qr(earlier, residue, quotient, rest);
    earlier.swap(residue);
    residue.swap(rest);
    multiply(rest, quotient, factor);
    earlierFactor += rest;
    earlierFactor.swap(factor);
    isPositive = !isPositive;
  }
  return std::nullopt;
}

// The system with each row multiplied up to integers, and what its constants have become after the digits so
// far.
class Residual {
 public:
  explicit Residual(const LinearSystem<Rational>& system) {
    for (Index row = 0; row < system.size(); ++row) {
      Rational scale = system.constants[row].denominator();
      const auto widen = [&](const Rational& value) { scale = scale * (value * scale).denominator(); };
      widen(system.diagonal[row]);
      system.forTerms(row, [&](Index, const Rational& weight) { widen(weight); });
      const Rational diagonal = system.diagonal[row] * scale;
      if (diagonal.isSmall() && diagonal.smallNumerator() < kShortRow) {
        system.forTerms(row, [&](Index unknown, const Rational& weight) {
          short_.addTerm(unknown, (weight * scale).smallNumerator());
        });
        short_.endRow(diagonal.smallNumerator(), (system.constants[row] * scale).smallNumerator());
        continue;
      }
      const auto whole = [&](const Rational& value) { return toBig(value * scale).numerator; };
      system.forTerms(row,
                      [&](Index unknown, const Rational& weight) { long_.addTerm(unknown, whole(weight)); });
      long_.endRow(whole(system.diagonal[row]), whole(system.constants[row]));
      longRows_.push_back(row);
      short_.endRow(0, 0);
      coefficientBits_ = std::max(coefficientBits_, bitsOf(long_.diagonal.back()));
    }
  }

  std::size_t coefficientBits() const { return coefficientBits_; }
  std::uint64_t costOfDigit() const {
    return 20 * std::uint64_t{short_.size()} +
           (long_.weights.size() + long_.size()) * (50 + coefficientBits_ / 8);
  }

  LinearSystem<Digit> modulo(Digit prime) const {
    LinearSystem<Digit> result;
    const auto copy = [&](const auto& from, Index row) {
      from.forTerms(
          row, [&](Index unknown, const auto& weight) { result.addTerm(unknown, digitOf(weight, prime)); });
      result.endRow(digitOf(from.diagonal[row], prime), 0);
    };
    for (Index row = 0, next = 0; row < short_.size(); ++row) {
      next < longRows_.size() && longRows_[next] == row ? copy(long_, next++) : copy(short_, row);
    }
    return result;
  }

  std::vector<Digit> nextDigits(const Elimination<Residues>& factors, Digit prime) {
    std::vector<Digit> digits(short_.size());
    for (Index row = 0; row < short_.size(); ++row) digits[row] = digitOf(short_.constants[row], prime);
    for (Index at = 0; at < long_.size(); ++at) digits[longRows_[at]] = digitOf(long_.constants[at], prime);
    factors.solve(digits);
    const auto carry = [&](auto& from, Index row, Digit own) {
      auto& rest = from.constants[row];
      from.forTerms(row, [&](Index unknown, const auto& weight) { rest += weight * digits[unknown]; });
      rest -= from.diagonal[row] * own;
      rest /= prime;
    };
    for (Index row = 0; row < short_.size(); ++row) carry(short_, row, digits[row]);
    for (Index at = 0; at < long_.size(); ++at) carry(long_, at, digits[longRows_[at]]);
    return digits;
  }

 private:
  template <typename Integer>
  static Digit digitOf(const Integer& value, Digit prime) {
    const auto rest = static_cast<std::int64_t>(value % std::int64_t{prime});
    return static_cast<Digit>(rest < 0 ? rest + prime : rest);
  }

  LinearSystem<std::int64_t> short_;
  LinearSystem<BigInt> long_;
  std::vector<Index> longRows_;
  std::size_t coefficientBits_ = 33;
};

// The digits of all unknowns, and of one scrambled sum of them, whose denominator is most of the common one.
class Expansion {
 public:
  Expansion(Index unknowns, Digit prime) : unknowns_(unknowns), prime_(prime) {}

  std::size_t length() const { return digits_.size(); }

  void append(std::vector<Digit> digits) {
    std::uint64_t sum = 0;
    for (Index i = 0; i < unknowns_; ++i) sum += (1 + mix(1, i) % kHeaviest) * digits[i];
    probe_ += modulus_ * sum;
    modulus_ *= prime_;
    digits_.push_back(std::move(digits));
  }

  // Numerators N in [0, D] with A·N ≡ D·b, modulo more than either side can be, satisfy A·N = D·b. So only
  // that many digits are multiplied out, and a result is the solution however D was found.
  std::optional<ScaledFractions> fractions(std::size_t coefficientBits, ProgressReporter& reporter) const {
    std::optional<BigInt> scale = denominatorOf(probe_ % modulus_, modulus_, BigInt(unknowns_) * kHeaviest);
    if (!scale) return std::nullopt;
    ScaledFractions result{{}, std::move(*scale)};
    std::size_t used = 0;
    BigInt modulus = 1;
    std::vector<Digit> factor = digitsOf(result.scale);
    while (result.numerators.size() < unknowns_) {
      const std::size_t needed = bitsOf(result.scale) + coefficientBits + 3;
      if (bitsOf(modulus) < needed) {
        // The digit to spare is for small factors that the sum has lost.
        for (; bitsOf(modulus) < needed + kDigitBits; ++used) modulus *= prime_;
        if (used > length()) return std::nullopt;
        result.numerators.clear();
      }
      const Index next = countOf(result.numerators);
      BigInt numerator = multipleOf(next, factor, used);
      reporter.tick(used * used / 8 + 1);
      if (numerator <= result.scale) {
        result.numerators.push_back(std::move(numerator));
        continue;
      }
      const auto lost = denominatorOf(multipleOf(next, factor, length()), modulus_, result.scale);
      if (!lost) return std::nullopt;
      result.scale *= *lost;
      factor = digitsOf(result.scale);
      for (BigInt& earlier : result.numerators) earlier *= *lost;
    }
    return result;
  }

 private:
  static constexpr std::uint64_t kHeaviest = 1021;

  std::vector<Digit> digitsOf(BigInt value) const {
    std::vector<Digit> digits;
    for (; !value.is_zero(); value /= prime_) digits.push_back(integer_modulus(value, prime_));
    return digits;
  }

  // factor·x(unknown) to so many digits. In base p that takes no long division.
  BigInt multipleOf(Index unknown, const std::vector<Digit>& factor, std::size_t count) const {
    std::vector<Digit> own(count);
    for (std::size_t at = 0; at < count; ++at) own[at] = digits_[at][unknown];
    std::vector<Digit> product(count);
    std::uint64_t carry = 0;
    for (std::size_t place = 0; place < count; ++place) {
      std::uint64_t sum = std::exchange(carry, 0);
      for (std::size_t at = 0, terms = std::min(place + 1, factor.size()); at < terms;) {
        for (const std::size_t end = std::min(terms, at + kProductsInASum); at < end; ++at)
          sum += std::uint64_t{factor[at]} * own[place - at];
        const std::uint64_t over = sum / prime_;
        carry += over;
        sum -= over * prime_;
      }
      product[place] = static_cast<Digit>(sum);
    }
    BigInt value;
    while (count-- > 0) {
      value *= prime_;
      value += product[count];
    }
    return value;
  }

  Index unknowns_;
  Digit prime_;
  std::vector<std::vector<Digit>> digits_;
  BigInt probe_ = 0;
  BigInt modulus_ = 1;
};

}  // namespace

std::optional<ScaledFractions> solveExactly(const LinearSystem<Rational>& system, Budget& budget,
                                            ProgressReporter& reporter) {
  if (system.size() == 0) return ScaledFractions{{}, 1};
  Residual residual(system);
  // A pivot is 0 only if the prime divides a minor, which few primes do.
  constexpr Digit kFirstPrime = 268'435'399;
  constexpr int kPrimesToTry = 1'000;
  Digit prime = kFirstPrime;
  Elimination<Residues> factors({prime});
  for (int tried = 0;; ++tried) {
    const Factoring outcome = factors.factor(residual.modulo(prime), budget, reporter);
    if (outcome == Factoring::Done) break;
    if (outcome == Factoring::TooCostly) return std::nullopt;
    if (tried == kPrimesToTry) throw std::logic_error("a system of distances has no single solution");
    prime = primeBelow(prime);
    factors = Elimination<Residues>({prime});
  }

  Expansion expansion(system.size(), prime);
  for (std::uint64_t goal = 6;; goal += goal / 4 + 1) {
    while (expansion.length() < goal) {
      // Each digit makes every later product, quotient and common divisor of a value longer.
      const std::uint64_t cost = factors.entries() + residual.costOfDigit() + 4 * goal * system.size();
      if (!budget.spend(cost) || goal * system.size() * kDigitBits / 2 > budget.bits) return std::nullopt;
      expansion.append(residual.nextDigits(factors, prime));
      reporter.tick(factors.entries() / 16 + 1);
    }
    if (auto solution = expansion.fractions(residual.coefficientBits(), reporter)) return solution;
  }
}

}  // namespace pbisim::linear
