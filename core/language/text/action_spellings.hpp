// One action can have several spellings: `send|ack` is `ack|send`, and `τ` is `tau`. Each model keeps its own
// names, and this is the one rule by which a name from elsewhere, in a formula or in a second model, finds
// its action: by the same spelling if there is one, and otherwise by an equivalent one.
#pragma once

#include <map>

#include "core/model/names.hpp"

namespace pbisim::language {

// The parts of a multi-action, without the blanks around them. Any other text is its own only part.
std::vector<std::string_view> partsOfAction(std::string_view text);

// Those parts in order. Any other text is left as it is.
std::string sortedMultiAction(std::string_view text);

// Equivalent spellings have the same key.
inline std::string spellingKey(std::string_view action) {
  return action == "τ" ? "tau" : sortedMultiAction(action);
}

// For each action that a reader has respelled in some other way: the text in the file, and its name.
using Respellings = std::map<std::string, std::string>;

class ActionSpellings {
 public:
  // It refers to both.
  ActionSpellings(const Names& actions, const Respellings& respellings)
      : actions_(actions), respellings_(respellings) {}

  // The action that this spelling means, or kNone.
  ActionId find(const std::string& spelling);

 private:
  const Names& actions_;
  const Respellings& respellings_;
  // Filled when the first spelling is not found as it stands.
  std::map<std::string, ActionId> byKey_;
};

}  // namespace pbisim::language
