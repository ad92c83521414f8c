#include "core/model/names.hpp"

#include <charconv>

namespace pbisim {

namespace {

// The number that prints as exactly this text, or kNone.
Index numberOf(std::string_view text) {
  Index number = kNone;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return std::to_string(number) == text ? number : kNone;
}

}  // namespace

Index Names::intern(std::string_view name) {
  const Index id =
      table_.intern(std::hash<std::string_view>{}(name), [&](Index other) { return names_[other] == name; });
  if (id == names_.size()) names_.emplace_back(name);
  return id;
}

Index Names::find(std::string_view name) const {
  return table_.find(std::hash<std::string_view>{}(name), [&](Index other) { return names_[other] == name; });
}

StateNames::StateNames(Names names) {
  const Index count = names.size();
  runs_.push_back({"", count, std::make_shared<const Names>(std::move(names))});
}

void StateNames::append(const StateNames& other, const std::string& prefix) {
  for (const Run& run : other.runs_) runs_.push_back({prefix + run.prefix, run.count, run.names, run.naming});
}

Index StateNames::size() const {
  Index total = 0;
  for (const Run& run : runs_) total += run.count;
  return total;
}

std::string StateNames::operator[](StateId state) const {
  auto run = runs_.begin();
  for (; state >= run->count; ++run) state -= run->count;
  if (run->naming) return run->prefix + run->naming->nameOf(state);
  return run->prefix + (run->names ? (*run->names)[state] : std::to_string(state));
}

StateId StateNames::find(std::string_view name) const {
  StateId first = 0;
  for (const Run& run : runs_) {
    if (name.starts_with(run.prefix)) {
      const std::string_view rest = name.substr(run.prefix.size());
      Index within = run.names ? run.names->find(rest) : numberOf(rest);
      if (within == kNone && run.naming) within = run.naming->find(rest);
      if (within < run.count) return first + within;
    }
    first += run.count;
  }
  return kNone;
}

}  // namespace pbisim
