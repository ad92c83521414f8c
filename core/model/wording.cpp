#include "core/model/wording.hpp"

#include <algorithm>

namespace pbisim {

std::string withCommas(std::uint64_t count) {
  std::string text = std::to_string(count);
  for (std::size_t at = text.size(); at > 3; at -= 3) text.insert(at - 3, ",");
  return text;
}

std::string counted(std::uint64_t count, const std::string& noun) {
  return withCommas(count) + " " + noun + (count == 1 ? "" : "s");
}

std::string inBackticks(std::string_view text) {
  constexpr std::size_t kLongest = 60;
  std::size_t length = std::min(text.size(), kLongest);
  while (length < text.size() && !startsCodePoint(text[length])) ++length;
  std::string shown(text.substr(0, length));
  std::replace_if(
      shown.begin(), shown.end(), [](char byte) { return (byte >= 0 && byte < ' ') || byte == '\x7F'; }, ' ');
  return "`" + shown + (length < text.size() ? "…`" : "`");
}

}  // namespace pbisim
