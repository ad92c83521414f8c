#include "core/language/text/byte_scans.hpp"

#include <algorithm>

namespace pbisim::language {

namespace {

// The length of the whole words before the first that has a byte above 127, or for which `find` is not 0.
template <typename Find>
std::size_t lengthOfAsciiWords(std::string_view text, Find find) {
  std::size_t at = 0;
  for (; at + kWordBytes <= text.size(); at += kWordBytes) {
    const std::uint64_t word = wordAt(text.data() + at);
    if (((word & kTopBits) | find(word)) != 0) break;
  }
  return at;
}

}  // namespace

std::size_t lengthOfPlainStart(std::string_view text) {
  return lengthOfAsciiWords(
      text, [](std::uint64_t word) { return bytesEqualTo(word, '\r') | bytesEqualTo(word, '\v'); });
}

bool isPlainAscii(std::string_view text) {
  text.remove_prefix(lengthOfAsciiWords(text, [](std::uint64_t word) { return bytesEqualTo(word, '\0'); }));
  return std::all_of(text.begin(), text.end(), [](char byte) { return static_cast<std::int8_t>(byte) > 0; });
}

}  // namespace pbisim::language
