#include "core/language/text/byte_scans.hpp"

#include <catch2/catch.hpp>
#include <string>

using namespace pbisim;

TEST_CASE("the scans by words see an odd byte wherever it stands") {
  constexpr std::size_t kLength = 150;
  for (const char byte : {'\0', '\t', '\n', '\v', '\r', ' ', '\x7F', '\x80', '\xE2', '\xFF'}) {
    const auto code = static_cast<unsigned char>(byte);
    const bool isPlain = byte != '\r' && byte != '\v' && code < 128;
    for (std::size_t at = 0; at < kLength; ++at) {
      std::string text(kLength, 'a');
      text[at] = byte;
      CAPTURE(static_cast<int>(code), at);
      CHECK(language::isPlainAscii(text) == (code > 0 && code < 128));
      CHECK(language::lengthOfPlainStart(text) == (isPlain ? kLength : at) / 8 * 8);
    }
  }
}
