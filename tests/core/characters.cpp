#include "core/language/text/characters.hpp"

#include <catch2/catch.hpp>

#include "core/language/text/scanner.hpp"

using namespace pbisim;

TEST_CASE("a quoted name reads back as the same bytes, also if they are not UTF-8") {
  for (const std::string name : {"a\xC2\xA0z", "\xE0\x80\x80", "\xF0\x80\x80\xA0", "\xC0\x80", "\xFF\x01"}) {
    const language::Source source(language::quoted(name));
    CHECK(language::Scanner(source, {0, source.text().size()}).name("a name").text == name);
  }
}
