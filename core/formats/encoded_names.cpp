#include "core/formats/encoded_names.hpp"

#include "core/language/text/characters.hpp"
#include "core/model/limits.hpp"

namespace pbisim::formats {

namespace {

constexpr std::string_view kName = "pbisim_name_";
constexpr std::string_view kLabel = "pbisim_label_";
constexpr std::string_view kInitialShare = "pbisim_initial_";
constexpr std::string_view kUnnamed = "pbisim_unnamed";
constexpr std::string_view kHex = "0123456789ABCDEF";

std::string encode(std::string_view prefix, std::string_view name) {
  std::string word(prefix);
  for (const char byte : name) {
    const auto code = static_cast<unsigned char>(byte);
    if (code < 0x80U && byte != '_' && language::isNameCharacter(code)) {
      word += byte;
    } else {
      word += {'_', kHex[code >> 4U], kHex[code & 15U]};
    }
  }
  return word;
}

std::optional<std::string> decode(std::string_view prefix, std::string_view word) {
  if (!word.starts_with(prefix)) return std::nullopt;
  std::string name;
  for (std::size_t at = prefix.size(); at < word.size(); ++at) {
    if (word[at] == '_' && at + 2 < word.size()) {
      name += static_cast<char>(kHex.find(word[at + 1]) * 16 + kHex.find(word[at + 2]));
      at += 2;
    } else {
      name += word[at];
    }
  }
  return encode(prefix, name) == word ? std::optional(name) : std::nullopt;
}

}  // namespace

std::string encodeName(std::string_view name) {
  return name.empty() ? std::string(kUnnamed) : encode(kName, name);
}

std::string decodeName(std::string_view name) {
  return name == kUnnamed ? "" : decode(kName, name).value_or(std::string(name));
}

std::string encodeLabel(std::string_view label) { return encode(kLabel, label); }

std::optional<std::string> decodeLabel(std::string_view action) { return decode(kLabel, action); }

std::string encodeInitialShare(const Rational& probability) {
  return std::string(kInitialShare) + (probability * probability.denominator()).toString() + "_" +
         probability.denominator().toString();
}

std::optional<Rational> decodeInitialShare(std::string_view label) {
  if (!label.starts_with(kInitialShare)) return std::nullopt;
  label.remove_prefix(kInitialShare.size());
  const std::string_view top = label.substr(0, label.find('_'));
  const std::string_view bottom = label.substr(std::min(label.size(), top.size() + 1));
  const auto isNumber = [](std::string_view digits) {
    return !digits.empty() && digits[0] != '0' && digits.size() <= 2 * std::size_t{kMaxDigits} &&
           std::all_of(digits.begin(), digits.end(), language::isDigit);
  };
  if (!isNumber(top) || !isNumber(bottom)) return std::nullopt;
  return Rational::fromDigits(top) / Rational::fromDigits(bottom);
}

}  // namespace pbisim::formats
