#include "core/language/text/action_spellings.hpp"

#include <algorithm>

#include "core/language/text/characters.hpp"

namespace pbisim::language {

std::vector<std::string_view> partsOfAction(std::string_view text) {
  std::vector<std::string_view> parts;
  int depth = 0;
  std::size_t begin = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    depth += nestingOf(text[at]);
    if (text[at] != '|' || depth != 0) continue;
    parts.push_back(trimmed(text.substr(begin, at - begin)));
    begin = at + 1;
  }
  parts.push_back(trimmed(text.substr(begin)));
  if (parts.size() == 1 || std::count(parts.begin(), parts.end(), "") > 0) return {text};
  return parts;
}

std::string sortedMultiAction(std::string_view text) {
  std::vector<std::string_view> parts = partsOfAction(text);
  std::sort(parts.begin(), parts.end());
  std::string action(parts[0]);
  for (std::size_t part = 1; part < parts.size(); ++part) action.append("|").append(parts[part]);
  return action;
}

ActionId ActionSpellings::find(const std::string& spelling) {
  if (const ActionId same = actions_.find(spelling); same != kNone) return same;
  if (byKey_.empty()) {
    for (ActionId action = 0; action < actions_.size(); ++action)
      byKey_.emplace(spellingKey(actions_[action]), action);
    for (const auto& [text, name] : respellings_) byKey_.emplace(spellingKey(text), actions_.find(name));
  }
  const auto found = byKey_.find(spellingKey(spelling));
  return found == byKey_.end() ? kNone : found->second;
}

}  // namespace pbisim::language
