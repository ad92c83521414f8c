// How numbers were typed, so that answers can show 0.49 to a user who wrote 0.49. It never changes a value.
#pragma once

#include "core/language/text/source.hpp"
#include "core/model/names.hpp"
#include "core/number/rational.hpp"

namespace pbisim::language {

// The first values that are not whole, each with its first spelling.
class TypedNumerals {
 public:
  // `text` stands for exactly this value. Unless it is a decimal or a percentage, the value is noted as a
  // fraction in lowest terms.
  void add(const Rational& value, std::string_view text);
  void add(const TypedNumerals& others);
  // The numbers at the start of a document, outside its names and comments.
  void addFrom(const Source& document);

  // Whether some spelling is not a fraction.
  bool hasDecimal() const { return values_.all() != spellings_; }
  // As fractions.
  const Names& values() const { return values_; }
  const std::string& spelling(Index value) const { return spellings_[value]; }

 private:
  void note(const std::string& value, const std::string& spelling);

  Names values_;
  std::vector<std::string> spellings_;
};

}  // namespace pbisim::language
