// What the characters of a document mean, those that pasting from slides brings included.
#pragma once

#include <string>
#include <string_view>

namespace pbisim::language {

struct Character {
  char32_t code = 0;
  // In bytes. 0 at the end of the text.
  std::size_t length = 0;
};

Character firstCharacter(std::string_view text);
void appendCharacter(std::string& text, char32_t code);

inline bool isDigit(char byte) { return byte >= '0' && byte <= '9'; }
// 1 for a bracket that opens, −1 for one that closes, and otherwise 0.
inline int nestingOf(char byte) {
  return static_cast<int>(byte == '(' || byte == '[' || byte == '{') -
         static_cast<int>(byte == ')' || byte == ']' || byte == '}');
}
// Spaces of any width, and line breaks.
bool isBlank(char32_t code);
// Letters of any script, digits and `_`.
bool isNameCharacter(char32_t code);
bool isPrime(char32_t code);
bool isQuote(char32_t code);

// Without the spaces and tabs at either end.
std::string_view trimmed(std::string_view text);

// Only ASCII letters change.
std::string inUpperCase(std::string_view text);

// How many bytes at the start of `text` spell this ASCII sign, or 0.
std::size_t lengthOfSign(std::string_view text, std::string_view sign);

// A name between quotes, with the escapes that make it read back.
std::string quoted(std::string_view name);
// The name as a document spells it: bare if it can be.
std::string spelled(std::string_view name);
// The same where a state or distribution stands. There a bare name may begin with `left.` or `right.`.
std::string spelledState(std::string_view name);

}  // namespace pbisim::language
