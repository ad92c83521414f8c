#include "core/programs/packed_values.hpp"

#include <charconv>

namespace pbisim::programs {

namespace {

constexpr std::size_t kLongestWholeName = 44;
constexpr std::size_t kLongestCutName = 29;

// The longest that the text of a state's values can be. An `int` without a range is taken to stay short.
std::size_t longestTextIn(const language::Scope& scope) {
  std::vector<language::Whole> longest;
  for (const language::Variable& variable : scope.variables) {
    const auto lengthOf = [&](language::Whole value) { return textOfValue(variable.type, value).size(); };
    const language::Whole bound =
        lengthOf(variable.low) > lengthOf(variable.high) ? variable.low : variable.high;
    longest.push_back(variable.low == language::Variable().low ? 0 : bound);
  }
  return scope.textOf(longest.data()).size();
}

}  // namespace

PackedValues::PackedValues(language::Scope names, std::vector<Bits> states, StateId initial)
    : StateValues(std::move(names)),
      packing_(scope.variables),
      states_(std::move(states)),
      count_(countOf(states_) / packing_.width()),
      initial_(valuesIn(initial)),
      showsAll_(longestTextIn(scope) <= kLongestWholeName) {}

std::vector<language::Whole> PackedValues::valuesIn(StateId state) const {
  std::vector<language::Whole> values(scope.variables.size());
  packing_.unpack(states_.data() + std::size_t{state} * packing_.width(), values.data());
  return values;
}

bool PackedValues::load(StateId state, language::Whole* values) const {
  packing_.unpack(states_.data() + std::size_t{state} * packing_.width(), values);
  return true;
}

std::string PackedValues::textOf(StateId state) const { return scope.textOf(valuesIn(state).data()); }

std::string PackedValues::nameOf(StateId state) const {
  if (showsAll_) return textOf(state);
  const std::vector<language::Whole> values = valuesIn(state);
  std::string name = std::to_string(state) + ": ";
  std::vector<std::string> entries(values.size());
  std::size_t length = name.size();
  const auto show = [&](std::size_t at, bool isNeeded) {
    if (!entries[at].empty()) return true;
    const language::Variable& variable = scope.variables[at];
    std::string entry = variable.name;
    entry.append("=").append(textOfValue(variable.type, values[at])).append(", ");
    if (!isNeeded && length > name.size() && length + entry.size() > kLongestCutName) return false;
    length += entry.size();
    entries[at] = std::move(entry);
    return true;
  };
  for (const StateId neighbour : {state - 1, state + 1}) {
    if (neighbour >= count_) continue;
    const std::vector<language::Whole> others = valuesIn(neighbour);
    show(std::mismatch(values.begin(), values.end(), others.begin()).first - values.begin(), true);
  }
  const bool isInitial = values == initial_;
  for (std::size_t at = 0; at < values.size(); ++at) {
    if ((isInitial || values[at] != initial_[at]) && !show(at, false)) break;
  }
  for (const std::string& entry : entries) name.append(entry);
  return name.append("…");
}

StateId PackedValues::firstNotBefore(std::string_view values) const {
  std::vector<language::Whole> wanted;
  for (std::size_t sign = values.find('='); sign != std::string_view::npos; sign = values.find('=')) {
    values.remove_prefix(sign + 1);
    std::from_chars(values.data(), values.data() + values.size(),
                    wanted.emplace_back(values.starts_with("true") ? 1 : 0));
  }
  StateId low = 0;
  for (StateId high = count_; low < high;) {
    const StateId middle = low + (high - low) / 2;
    if (valuesIn(middle) < wanted) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

StateId PackedValues::find(std::string_view name) const {
  StateId candidate = kNone;
  if (showsAll_) {
    candidate = firstNotBefore(name);
  } else {
    std::from_chars(name.data(), name.data() + name.size(), candidate);
  }
  return candidate < count_ && nameOf(candidate) == name ? candidate : kNone;
}

}  // namespace pbisim::programs
