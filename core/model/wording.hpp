// Numbers and names as messages write them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace pbisim {

// "1,234,567"
std::string withCommas(std::uint64_t count);

// "1 state", "2 states"
std::string counted(std::uint64_t count, const std::string& noun);

// The text between backticks, shortened if it is long.
std::string inBackticks(std::string_view text);

// Whether a character of UTF-8 text begins with this byte.
inline bool startsCodePoint(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U; }

}  // namespace pbisim
