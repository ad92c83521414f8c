// Which actions a hidden name covers, and what is left of them. The rule is mCRL2's: `a` covers `a(1)`, and
// hiding it leaves `b` of the multi-action `a|b`. It also covers CADP's `a !1` and, as restriction does in
// CCS, the complement `'a`.
#pragma once

#include <map>
#include <optional>

#include "core/model/names.hpp"

namespace pbisim::language {

// The name that covers an action with all its arguments and its complement: `a` for `a(1)` and for `'a`.
// A multi-action is in the groups of its parts, and is given back as it is.
std::string_view groupOf(std::string_view action);

struct ActionGroup {
  std::string name;
  // In the model's order, and with multi-actions taken apart.
  Names members;
};

// Without the silent actions, which there is no need to hide.
std::vector<ActionGroup> groupsOf(const Names& actions);

// For each action that has been hidden, by its `spellingKey`: the action that it has become.
using HiddenActions = std::map<std::string, std::string>;

class HiddenNames {
 public:
  void add(std::string_view name);
  // What hiding leaves of the action, which is `tau` if it leaves nothing. Absent if no name covers any of
  // it.
  std::optional<std::string> remainderOf(std::string_view action);
  // Whether this name, which has been added, covered some of an action that `remainderOf` was given.
  bool wasUsed(std::string_view name) const;

 private:
  bool covers(std::string_view action);

  Names keys_;
  std::vector<bool> isUsed_;
};

}  // namespace pbisim::language
