// Searches in long texts. They go eight bytes at a time, because in wasm the library goes byte by byte.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace pbisim::language {

constexpr std::uint64_t kEveryByte = 0x0101'0101'0101'0101;
constexpr std::uint64_t kTopBits = 0x80 * kEveryByte;
constexpr std::size_t kWordBytes = sizeof(std::uint64_t);

inline std::uint64_t wordAt(const char* text) {
  static_assert(std::endian::native == std::endian::little);
  std::uint64_t word = 0;
  std::memcpy(&word, text, kWordBytes);
  return word;
}

// 0 if no byte of the word is `byte`. Otherwise its lowest bit lies in the first byte that is.
inline std::uint64_t bytesEqualTo(std::uint64_t word, char byte) {
  word ^= kEveryByte * static_cast<unsigned char>(byte);
  return (word - kEveryByte) & ~word & kTopBits;
}

// Where `byte` next stands, or else the text's length.
inline std::size_t findByte(std::string_view text, char byte, std::size_t from = 0) {
  for (; from + kWordBytes <= text.size(); from += kWordBytes) {
    if (const std::uint64_t found = bytesEqualTo(wordAt(text.data() + from), byte); found != 0)
      return from + static_cast<std::size_t>(std::countr_zero(found)) / 8;
  }
  while (from < text.size() && text[from] != byte) ++from;
  return from;
}

// How far the text surely is ASCII with no line break but LF. It goes by words, so it may stop short.
std::size_t lengthOfPlainStart(std::string_view text);

// No byte is 0 or above 127, so the text is the same in every encoding but UTF-16, and is not that.
bool isPlainAscii(std::string_view text);

}  // namespace pbisim::language
