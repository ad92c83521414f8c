// Values for constants that come from outside the model: from an option, or from the text beside a program.
#pragma once

#include <map>

#include "core/language/text/scanner.hpp"
#include "core/language/text/typed_numerals.hpp"

namespace pbisim::language {

struct GivenConstant {
  // `true` is 1, and `false` is 0.
  Rational value;
  bool isBool = false;
  // Of the value, for an error about it.
  Diagnostic place;
  // How an option writes its numbers. Those of a text are found there.
  TypedNumerals numerals;
};

// For one of two programs, a name may begin with `left.` or `right.`.
using GivenConstants = std::map<std::string, GivenConstant>;

// Each option is `NAME=VALUE`. Throws an InputError.
GivenConstants constantsOfOptions(const std::vector<std::string>& options);

// Those that are not `true` or `false`.
std::map<std::string, Rational> numbersAmong(const GivenConstants& constants);

// Takes `true` or `false`, if nothing else is left.
std::optional<bool> takeTruthValue(Scanner& scanner);

}  // namespace pbisim::language
