#include "core/formats/aut_fast_path.hpp"

#include "core/formats/cursor.hpp"

namespace pbisim::formats {

namespace {

// kNone if there is no digit, or there are more than nine.
[[gnu::always_inline]] inline Index readNumber(const char*& at) {
  const char* const begin = at;
  Index value = 0;
  for (Index digit = 0; (digit = static_cast<unsigned char>(*at) - Index{'0'}) < 10; ++at)
    value = value * 10 + digit;
  return static_cast<std::size_t>(at - begin) - 1 < 9 ? value : kNone;
}

// Takes a comma, and a space after it.
[[gnu::always_inline]] inline bool takeComma(const char*& at) {
  if (*at != ',') return false;
  at += at[1] == ' ' ? 2 : 1;
  return true;
}

}  // namespace

AutFastPath::AutFastPath(std::string_view text, Index states) : end_(text.data()), states_(states) {
  const std::size_t last =
      text.substr(0, text.size() - std::min(text.size(), language::kWordBytes)).rfind('\n');
  if (last != std::string_view::npos) end_ += last;
}

const char* AutFastPath::read(const char* at) {
  if (at >= end_ || *at != '(') return nullptr;
  ++at;
  line_.source = readNumber(at);
  if (line_.source >= states_ || !takeComma(at) || *at != '"') return nullptr;
  at = readAction(at + 1);
  if (at == nullptr || !takeComma(at)) return nullptr;
  point_.state = readNumber(at);
  if (point_.state >= states_) return nullptr;
  line_.target = {&point_, 1};
  line_.isNormal = true;
  if (*at == ' ') at = readFan(at, point_.state);
  return at != nullptr && at[0] == ')' && at[1] == '\n' ? at + 2 : nullptr;
}

[[gnu::always_inline]] inline const char* AutFastPath::readAction(const char* at) {
  const char* const begin = at;
  std::uint64_t hash = 0;
  std::uint64_t word = language::wordAt(at);
  std::uint64_t quotes = 0;
  for (; (quotes = language::bytesEqualTo(word, '"')) == 0; word = language::wordAt(at)) {
    hash = mix(hash, word);
    at += language::kWordBytes;
    if (at > end_) return nullptr;
  }
  const auto whole = static_cast<std::size_t>(at - begin);
  const auto rest = static_cast<std::size_t>(std::countr_zero(quotes)) / 8;
  const std::string_view text(begin, whole + rest);
  const std::uint64_t tail = word & ((std::uint64_t{1} << (8 * rest)) - 1);
  const auto isSame = [&](Index known) {
    const Action& other = actions_[known];
    if (other.tail != tail || other.text.size() != text.size()) return false;
    for (std::size_t offset = 0; offset < whole; offset += language::kWordBytes) {
      if (language::wordAt(other.text.data() + offset) != language::wordAt(begin + offset)) return false;
    }
    return true;
  };
  line_.action = table_.find(hash ^ tail, isSame);
  if (line_.action == kNone) {
    if (text.find('\n') != std::string_view::npos) return nullptr;
    line_.action = table_.intern(hash ^ tail, [](Index) { return false; });
    actions_.push_back({text, tail});
  }
  return at + rest + 1;
}

// From the space after the first state to the end of the last.
[[gnu::noinline]] const char* AutFastPath::readFan(const char* at, StateId first) {
  // What is left for the last state. It is not in lowest terms, and its products must fit.
  constexpr std::int64_t kLargestBottom = std::int64_t{1} << 31U;
  std::int64_t restTop = 1;
  std::int64_t restBottom = 1;
  std::size_t count = 0;
  for (StateId state = first;; ++count) {
    if (count == masses_.size()) masses_.emplace_back();
    Mass& mass = masses_[count];
    mass.state = state;
    if (*at != ' ') break;
    const Index top = readNumber(++at);
    if (*at != '/') return nullptr;
    const Index bottom = readNumber(++at);
    if (top == 0 || top >= bottom || bottom == kNone || *at != ' ') return nullptr;
    if (bottom == restBottom) {
      restTop -= top;
    } else {
      if (restBottom > kLargestBottom) return nullptr;
      restTop = restTop * bottom - top * restBottom;
      restBottom *= bottom;
    }
    state = readNumber(++at);
    if (restTop <= 0 || state >= states_) return nullptr;
    if (state <= mass.state) line_.isNormal = false;
    mass.probability = fraction(top, bottom);
  }
  masses_[count].probability = fraction(restTop, restBottom);
  line_.target = {masses_.data(), count + 1};
  return at;
}

[[gnu::always_inline]] inline const Rational& AutFastPath::fraction(std::int64_t top, std::int64_t bottom) {
  Fraction& known =
      fractions_[(static_cast<std::size_t>(top) * 7 + static_cast<std::size_t>(bottom)) % fractions_.size()];
  if (known.top != top || known.bottom != bottom) known = {top, bottom, Rational(top, bottom)};
  return known.value;
}

}  // namespace pbisim::formats
