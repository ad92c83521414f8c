#include "core/language/text/characters.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <initializer_list>
#include <utility>

namespace pbisim::language {

namespace {

bool isWithin(char32_t code, std::initializer_list<std::pair<char32_t, char32_t>> ranges) {
  return std::any_of(ranges.begin(), ranges.end(),
                     [&](const auto& range) { return range.first <= code && code <= range.second; });
}

// The ASCII that a character stands for, or nothing.
std::string_view signOf(char32_t code) {
  if (isWithin(code, {{U'‐', U'―'}, {U'−', U'−'}})) return "-";
  static constexpr std::pair<std::u32string_view, std::string_view> kSigns[]{
      {U"→⟶➔", "->"},       {U"¬", "!"},          {U"∧", "&"},    {U"∨∣", "|"},  {U"⊕", "+"},
      {U"⟨〈\u2329‹", "<"}, {U"⟩〉\u232A›", ">"}, {U"·⋅×∙", "*"}, {U"⁄∕÷", "/"}, {U"⊤", "true"},
      {U"⊥", "false"},      {U"…", "..."},        {U"↦⟼", "|->"}, {U"∼", "~"},   {U"≥⩾", ">="},
      {U"≤⩽", "<="},        {U"≔≝≜", "="},        {U"∖", "\\"},   {U"⊨⊧", "|="}, {U"ℙ", "P"},
      {U"⟪", "<<"},         {U"⟫", ">>"}};
  for (const auto& [codes, sign] : kSigns) {
    if (codes.find(code) != std::u32string_view::npos) return sign;
  }
  return "";
}

}  // namespace

Character firstCharacter(std::string_view text) {
  if (text.empty()) return {};
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80U) return {lead, 1};
  const std::size_t length = lead >= 0xF0U ? 4 : 2 + static_cast<std::size_t>(lead >= 0xE0U);
  constexpr Character kDamaged{U'\uFFFD', 1};
  if (lead < 0xC2U || text.size() < length) return kDamaged;
  char32_t code = lead & (0x7FU >> length);
  for (std::size_t at = 1; at < length; ++at) {
    const auto byte = static_cast<unsigned char>(text[at]);
    if ((byte & 0xC0U) != 0x80U) return kDamaged;
    code = (code << 6U) | (byte & 0x3FU);
  }
  const bool isOverlong = length > 2 && code < (length == 3 ? 0x800U : 0x10000U);
  return isOverlong ? kDamaged : Character{code, length};
}

void appendCharacter(std::string& text, char32_t code) {
  if (code < 0x80U) return text.push_back(static_cast<char>(code));
  unsigned following = code < 0x800U ? 1 : 2 + static_cast<unsigned>(code >= 0x10000U);
  text.push_back(static_cast<char>((0xFF80U >> following) | (code >> (6 * following))));
  while (following-- > 0) text.push_back(static_cast<char>(0x80U | ((code >> (6 * following)) & 0x3FU)));
}

bool isBlank(char32_t code) {
  if (code < 0x80U) return code == ' ' || (code >= '\t' && code <= '\r');
  return isWithin(code, {{0xA0, 0xA0},
                         {0xAD, 0xAD},
                         {0x2000, 0x200B},
                         {0x200E, 0x200F},
                         {0x2028, 0x202F},
                         {0x205F, 0x2060},
                         {0x3000, 0x3000},
                         {0xFEFF, 0xFEFF}});
}

// Unicode keeps its punctuation and symbols in a few blocks. Everything outside them counts as a letter.
bool isNameCharacter(char32_t code) {
  if (code < 0x80U) return code == '_' || (code >= '0' && code <= '9') || ((code | 0x20U) - 'a') < 26;
  return isWithin(
      code, {{U'ª', U'ª'},      {U'²', U'³'},     {U'µ', U'µ'},     {U'¹', U'º'},     {0xC0, 0xD6},
             {0xD8, 0xF6},      {0xF8, 0x1FFF},   {0x200C, 0x200D}, {0x2070, 0x209F}, {0x2100, 0x214F},
             {0x2C00, 0x2DFF},  {0x3005, 0x3007}, {0x3040, 0xD7FF}, {0xF900, 0xFDFF}, {0xFE70, 0xFEFC},
             {0xFF10, 0xFF19},  {0xFF21, 0xFF3A}, {0xFF41, 0xFF5A}, {0xFF66, 0xFFDC}, {0x10000, 0x1EFFF},
             {0x20000, 0x3FFFF}});
}

bool isPrime(char32_t code) { return code == '\'' || code == U'’' || code == U'′' || code == U'‘'; }

bool isQuote(char32_t code) { return code == '"' || (code >= U'“' && code <= U'‟'); }

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t")));
  return text.substr(0, text.find_last_not_of(" \t") + 1);
}

std::string inUpperCase(std::string_view text) {
  std::string upper(text);
  for (char& letter : upper)
    letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
  return upper;
}

std::size_t lengthOfSign(std::string_view text, std::string_view sign) {
  std::size_t length = 0;
  while (!sign.empty()) {
    const Character next = firstCharacter(text.substr(length));
    const std::string_view meaning = next.code < 0x80U ? text.substr(length, next.length) : signOf(next.code);
    if (meaning.empty() || !sign.starts_with(meaning)) return 0;
    sign.remove_prefix(meaning.size());
    length += next.length;
  }
  return length;
}

std::string quoted(std::string_view name) {
  std::string text = "\"";
  while (!name.empty()) {
    const auto [code, length] = firstCharacter(name);
    if (code != ' ' && (code < ' ' || isBlank(code))) {
      std::array<char, 8> digits{};
      char* end = std::to_chars(digits.data(), digits.data() + digits.size(), unsigned{code}, 16).ptr;
      text += "\\u{" + std::string(digits.data(), end) + "}";
    } else {
      if (code == '"' || code == '\\') text += '\\';
      text += name.substr(0, length);
    }
    name.remove_prefix(length);
  }
  return text + '"';
}

std::string spelled(std::string_view name) {
  std::string_view rest = name.substr(0, name.find_last_not_of('\'') + 1);
  if (rest.empty()) return quoted(name);
  while (isNameCharacter(firstCharacter(rest).code)) rest.remove_prefix(firstCharacter(rest).length);
  return rest.empty() ? std::string(name) : quoted(name);
}

std::string spelledState(std::string_view name) {
  for (const std::string_view prefix : {"left.", "right."}) {
    if (!name.starts_with(prefix)) continue;
    const std::string_view rest = name.substr(prefix.size());
    if (spelled(rest) == rest) return std::string(name);
  }
  return spelled(name);
}

}  // namespace pbisim::language
