// What may answer a move. The attacker's move is one ordinary transition in all three.
#pragma once

#include <array>
#include <cstdint>

#include "core/model/unreachable.hpp"

namespace pbisim {

// One transition; a mixture of transitions with one action; or a scheduler that also takes silent steps. Each
// relates all that the one before does.
enum class Variant : std::uint8_t { Strong, Combined, Weak };

inline constexpr std::array kVariants{Variant::Strong, Variant::Combined, Variant::Weak};

// As with RelationKind, a comparison would silently put a new variant on one side or the other.
bool operator==(Variant, Variant) = delete;
bool operator!=(Variant, Variant) = delete;

// Its place in kVariants.
inline std::size_t numberOf(Variant variant) { return static_cast<std::size_t>(variant); }

inline bool isStrong(Variant variant) {
  switch (variant) {
    case Variant::Strong:
      return true;
    case Variant::Combined:
    case Variant::Weak:
      return false;
  }
  unreachable();
}

inline bool takesSilentSteps(Variant variant) {
  switch (variant) {
    case Variant::Strong:
    case Variant::Combined:
      return false;
    case Variant::Weak:
      return true;
  }
  unreachable();
}

// Its word in a question, and in the JSON.
inline const char* wordFor(Variant variant) {
  switch (variant) {
    case Variant::Strong:
      return "strong";
    case Variant::Combined:
      return "combined";
    case Variant::Weak:
      return "weak";
  }
  unreachable();
}

}  // namespace pbisim
