// Long division, Lehmer's greatest common divisor and decimal printing, on plain 32-bit words. All are
// quadratic, as Boost's are, but allocate nothing inside their loops. Exact distances spend most of their
// time here.
#include <vector>

#include "core/number/big.hpp"

namespace pbisim {

namespace {

// The least significant first, and the last is not 0.
using Words = std::vector<std::uint32_t>;

void trim(Words& words) {
  while (!words.empty() && words.back() == 0) words.pop_back();
}

Words wordsOf(const BigInt& value) {
  constexpr std::size_t kPerLimb = sizeof(*value.backend().limbs()) / sizeof(std::uint32_t);
  Words words(value.backend().size() * kPerLimb);
  for (std::size_t at = 0; at < words.size(); ++at)
    words[at] = static_cast<std::uint32_t>(value.backend().limbs()[at / kPerLimb] >> (at % kPerLimb * 32));
  trim(words);
  return words;
}

BigInt valueOf(const Words& words) {
  BigInt value;
  if (!words.empty()) import_bits(value, words.begin(), words.end(), 32, false);
  return value;
}

// The number divided by 2^shift, which must leave less than 2⁶³.
std::int64_t leadingPart(const Words& words, std::size_t shift) {
  const auto word = [&](std::size_t at) { return at < words.size() ? std::uint64_t{words[at]} : 0; };
  const std::size_t first = shift / 32;
  const std::size_t bits = shift % 32;
  return static_cast<std::int64_t>((word(first) >> bits) |
                                   ((word(first + 1) | (word(first + 2) << 32U)) << (32 - bits)));
}

// Leaves the remainder in u, and returns the quotient (Knuth, TAOCP 4.3.1, Algorithm D).
Words divide(Words& u, Words v) {
  if (u.size() < v.size()) return {};
  const int shift = __builtin_clz(v.back());
  u.push_back(0);
  for (Words* words : {&u, &v}) {
    std::uint64_t carry = 0;
    for (std::uint32_t& word : *words)
      word = static_cast<std::uint32_t>(carry = (carry >> 32U) | std::uint64_t{word} << shift);
  }
  const std::size_t length = v.size();
  Words quotient(u.size() - length);
  for (std::size_t place = quotient.size(); place-- > 0;) {
    std::uint32_t* window = &u[place];
    // At most 2 too large, because v's leading bit is set.
    std::uint64_t digit = std::min<std::uint64_t>(
        ((std::uint64_t{window[length]} << 32U) | window[length - 1]) / v.back(), 0xFFFF'FFFFU);
    std::uint64_t owed = 0;
    for (std::size_t at = 0; at < length; ++at) {
      owed += digit * v[at];
      const auto low = static_cast<std::uint32_t>(owed);
      owed = (owed >> 32U) + (window[at] < low ? 1 : 0);
      window[at] -= low;
    }
    for (auto top = static_cast<std::int64_t>(window[length] - owed); top < 0; --digit) {
      std::uint64_t sum = 0;
      for (std::size_t at = 0; at < length; ++at)
        window[at] = static_cast<std::uint32_t>(sum = (sum >> 32U) + window[at] + v[at]);
      top += static_cast<std::int64_t>(sum >> 32U);
    }
    window[length] = 0;
    quotient[place] = static_cast<std::uint32_t>(digit);
  }
  for (std::size_t at = 0; at < length; ++at)
    u[at] = static_cast<std::uint32_t>(((std::uint64_t{u[at + 1]} << 32U) | u[at]) >> shift);
  trim(u);
  trim(quotient);
  return quotient;
}

// Takes as many of Euclid's steps as the leading 60 bits decide (Knuth, TAOCP 4.5.2, Algorithm L). Needs u ≥
// v and u ≥ 2⁶⁴. False if they decide none.
bool takeLeadingSteps(Words& u, Words& v) {
  constexpr std::int64_t kLargestFactor = std::int64_t{1} << 30U;
  const std::size_t shift = u.size() * 32 - __builtin_clz(u.back()) - 60;
  std::int64_t x = leadingPart(u, shift);
  std::int64_t y = leadingPart(v, shift);
  std::int64_t a = 1, b = 0, c = 0, d = 1;
  while (y + c > 0 && y + d > 0) {
    const std::int64_t quotient = (x + a) / (y + c);
    if (quotient >= kLargestFactor) break;
    const std::int64_t rest = x + b - quotient * (y + d);
    if (rest < 0 || rest >= y + d || std::abs(b - quotient * d) >= kLargestFactor) break;
    a = std::exchange(c, a - quotient * c);
    b = std::exchange(d, b - quotient * d);
    x = std::exchange(y, x - quotient * y);
  }
  if (b == 0) return false;
  v.resize(u.size());
  std::int64_t first = 0;
  std::int64_t second = 0;
  for (std::size_t at = 0; at < u.size(); ++at) {
    first = (first >> 32U) + a * u[at] + b * v[at];
    second = (second >> 32U) + c * u[at] + d * v[at];
    u[at] = static_cast<std::uint32_t>(first);
    v[at] = static_cast<std::uint32_t>(second);
  }
  trim(u);
  trim(v);
  return true;
}

}  // namespace

BigInt quotientOf(const BigInt& a, const BigInt& b) {
  if (b == 1) return a;
  if (b.backend().size() == 1) return a / b;
  Words rest = wordsOf(a);
  BigInt quotient = valueOf(divide(rest, wordsOf(b)));
  return a.sign() == b.sign() ? quotient : -quotient;
}

BigInt gcd(const BigInt& a, const BigInt& b) {
  constexpr std::size_t kShortBits = 64;
  if (a.is_zero() || b.is_zero()) return abs(a + b);
  if (a == 1 || b == 1) return 1;
  if (std::max(a.backend().size(), b.backend().size()) * sizeof(*a.backend().limbs()) * 8 <= kShortBits)
    return boost::multiprecision::gcd(a, b);
  const bool isOrdered = a.backend().compare_unsigned(b.backend()) >= 0;
  Words u = wordsOf(isOrdered ? a : b);
  Words v = wordsOf(isOrdered ? b : a);
  while (!v.empty()) {
    if (u.size() * 32 <= kShortBits) return boost::multiprecision::gcd(valueOf(u), valueOf(v));
    if (takeLeadingSteps(u, v)) continue;
    divide(u, v);
    u.swap(v);
  }
  return valueOf(u);
}

std::string decimalOf(const BigInt& value) {
  constexpr std::uint64_t kGroup = 1'000'000'000;
  Words words = wordsOf(value);
  std::string text(words.size() * 10 + 40, '0');
  char* next = text.data() + text.size();
  while (!words.empty()) {
    // Four divisions run side by side, each on the quotient of the one before, so none waits for its
    // remainder.
    std::uint64_t rests[4] = {};
    for (auto word = words.rbegin(); word != words.rend(); ++word) {
      for (std::uint64_t& rest : rests) {
        rest = (rest << 32U) | *word;
        *word = static_cast<std::uint32_t>(rest / kGroup);
        rest -= *word * kGroup;
      }
    }
    trim(words);
    for (const std::uint64_t rest : rests) {
      auto group = static_cast<std::uint32_t>(rest);
      for (int digit = 0; digit < 9; ++digit, group /= 10) *--next = static_cast<char>('0' + group % 10);
    }
  }
  while (next < &text.back() && *next == '0') ++next;
  if (value.sign() < 0) *--next = '-';
  return text.erase(0, std::min<std::size_t>(next - text.data(), text.size() - 1));
}

}  // namespace pbisim
