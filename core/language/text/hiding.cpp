#include "core/language/text/hiding.hpp"

#include <algorithm>

#include "core/language/text/action_spellings.hpp"
#include "core/language/text/characters.hpp"
#include "core/model/limits.hpp"

namespace pbisim::language {

namespace {

std::string_view withoutArguments(std::string_view action) {
  const std::size_t end = action.find_first_of("(!");
  // A last `!`, as in `send!`, belongs to the name.
  return end == 0 || end >= action.size() - 1 ? action : trimmed(action.substr(0, end));
}

std::string_view withoutComplement(std::string_view action) {
  return action.substr(action.size() > 1 && action[0] == '\'' ? 1 : 0);
}

// Tools differ in the blanks that they put among the arguments, so those do not count.
std::string keyOfName(std::string_view action) {
  const auto isSpace = [](char byte) { return byte == ' ' || byte == '\t' || byte == '\n'; };
  std::string key = spellingKey(action);
  const auto arguments = static_cast<std::ptrdiff_t>(withoutArguments(key).size());
  key.erase(std::remove_if(key.begin() + arguments, key.end(), isSpace), key.end());
  return key;
}

}  // namespace

std::string_view groupOf(std::string_view action) {
  return partsOfAction(action).size() > 1 ? action : withoutComplement(withoutArguments(action));
}

std::vector<ActionGroup> groupsOf(const Names& actions) {
  Names names;
  std::vector<ActionGroup> groups;
  for (ActionId action = 0; action < std::min(actions.size(), kMaxActionsGrouped); ++action) {
    for (const std::string_view part : partsOfAction(actions[action])) {
      if (part.empty() || spellingKey(part) == "tau") continue;
      const Index group = names.intern(groupOf(part));
      if (group == groups.size()) groups.push_back({names[group]});
      groups[group].members.intern(part);
    }
  }
  return groups;
}

void HiddenNames::add(std::string_view name) {
  keys_.intern(keyOfName(name));
  isUsed_.resize(keys_.size());
}

bool HiddenNames::covers(std::string_view action) {
  bool isCovered = false;
  const std::string key = keyOfName(action);
  const auto tryName = [&](std::string_view name) {
    if (const Index id = keys_.find(name); id != kNone) isUsed_[id] = isCovered = true;
  };
  tryName(key);
  if (partsOfAction(action).size() > 1) return isCovered;
  for (const std::string_view name : {withoutComplement(key), withoutArguments(key), groupOf(key)})
    tryName(name);
  return isCovered;
}

std::optional<std::string> HiddenNames::remainderOf(std::string_view action) {
  const std::vector<std::string_view> parts = partsOfAction(action);
  std::string rest;
  bool isChanged = false;
  for (const std::string_view part : parts) {
    if (covers(part)) {
      isChanged = true;
    } else {
      rest.append(rest.empty() ? "" : "|").append(part);
    }
  }
  if ((parts.size() > 1 && covers(action)) || (isChanged && rest.empty())) return "tau";
  return isChanged ? std::optional(sortedMultiAction(rest)) : std::nullopt;
}

bool HiddenNames::wasUsed(std::string_view name) const { return isUsed_[keys_.find(keyOfName(name))]; }

}  // namespace pbisim::language
