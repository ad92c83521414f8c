#pragma once

#include <map>

#include "core/language/text/scanner.hpp"

namespace pbisim::language {

// The definitions of one kind. One with an error keeps its name, so that only its users fail.
template <typename Value>
class Definitions {
 public:
  // The place for a new definition's value, which stays empty if reading it fails.
  std::optional<Value>& declare(const std::string& name) {
    if (!has(name)) names_.push_back(name);
    return values_[name] = std::nullopt;
  }
  bool has(const std::string& name) const { return values_.contains(name); }
  // Null if there is none. Throws a FollowOnError if its definition has an error.
  const Value* find(const Source& source, const Word& word) const {
    const auto found = values_.find(word.text);
    if (found == values_.end()) return nullptr;
    const std::optional<Value>& value = found->second;
    if (!value) throw FollowOnError(source, word.range, word.text);
    return &*value;
  }
  const std::vector<std::string>& names() const { return names_; }

 private:
  std::vector<std::string> names_;
  std::map<std::string, std::optional<Value>> values_;
};

}  // namespace pbisim::language
