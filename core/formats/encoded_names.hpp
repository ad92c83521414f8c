// Names for what another tool's format cannot say. Each is one word that mCRL2, PRISM and Storm accept, and
// our readers turn it back.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/number/rational.hpp"

namespace pbisim::formats {

// An action or label that the format cannot spell: `pbisim_name_` and the name, with `_XX` for each byte that
// is not a letter or a digit. The unnamed action is `pbisim_unnamed`.
std::string encodeName(std::string_view name);
// Any other name comes back as it is.
std::string decodeName(std::string_view name);

// The action of the loop that stands for a label in a format without labels: `pbisim_label_` and the name.
std::string encodeLabel(std::string_view label);
std::optional<std::string> decodeLabel(std::string_view action);

// Such a name must itself be encoded, or it would be read back as something else.
inline bool looksEncoded(std::string_view name) { return name.starts_with("pbisim_"); }

// The label that gives an initial state its probability in a `.lab` file, such as `pbisim_initial_1_3`.
std::string encodeInitialShare(const Rational& probability);
std::optional<Rational> decodeInitialShare(std::string_view label);

// The action of the loop that a state without transitions gets in a `.drn` file.
constexpr std::string_view kDeadlockAction = "pbisim_deadlock";

// Begins the comment that gives an initial distribution which is not uniform.
constexpr std::string_view kInitialComment = "pbisim initial:";

}  // namespace pbisim::formats
