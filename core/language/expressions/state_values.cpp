#include "core/language/expressions/state_values.hpp"

#include <charconv>

#include "core/language/text/characters.hpp"

namespace pbisim::language {

namespace {

struct ListedEntry {
  std::string_view name;
  ValueType type;
  Whole value;
};

// The entries that are whole numbers or Booleans.
std::vector<ListedEntry> entriesOf(std::string_view text) {
  std::vector<ListedEntry> entries;
  while (!text.empty()) {
    const std::string_view entry = trimmed(text.substr(0, text.find(',')));
    text.remove_prefix(std::min(text.find(','), text.size() - 1) + 1);
    const std::size_t sign = entry.find('=');
    if (sign == std::string_view::npos) {
      const bool isFalse = entry.starts_with('!');
      entries.push_back({entry.substr(isFalse ? 1 : 0), ValueType::Bool, isFalse ? 0 : 1});
      continue;
    }
    const std::string_view name = trimmed(entry.substr(0, sign));
    const std::string_view value = trimmed(entry.substr(sign + 1));
    if (value == "true" || value == "false")
      entries.push_back({name, ValueType::Bool, value == "true" ? 1 : 0});
    Whole whole = 0;
    const auto [end, error] = std::from_chars(value.data(), value.data() + value.size(), whole);
    if (error == std::errc() && end == value.data() + value.size())
      entries.push_back({name, ValueType::Int, whole});
  }
  return entries;
}

// The first state that has values says which variables there are.
Scope scopeOfListed(const std::vector<std::string>& texts) {
  Scope scope;
  const auto first = std::find_if(texts.begin(), texts.end(), [](const auto& text) { return !text.empty(); });
  if (first == texts.end()) return scope;
  for (const ListedEntry& entry : entriesOf(*first)) scope.addVariable({std::string(entry.name), entry.type});
  return scope;
}

class ListedValues : public StateValues {
 public:
  explicit ListedValues(std::vector<std::string> texts)
      : StateValues(scopeOfListed(texts)), texts_(std::move(texts)) {}

  std::string textOf(StateId state) const override { return texts_[state]; }

  bool load(StateId state, Whole* values) const override {
    const std::vector<Variable>& variables = scope.variables;
    std::size_t found = 0;
    for (const ListedEntry& entry : entriesOf(texts_[state])) {
      if (found < variables.size() && entry.name == variables[found].name &&
          entry.type == variables[found].type)
        values[found++] = entry.value;
    }
    return found == variables.size();
  }

 private:
  std::vector<std::string> texts_;
};

}  // namespace

void Scope::addVariable(Variable variable) {
  meanings[variable.name] = variableAt(countOf(variables), variable.type);
  variables.push_back(std::move(variable));
}

std::string Scope::textOf(const Whole* values) const {
  std::string text;
  for (std::size_t at = 0; at < variables.size(); ++at)
    text.append(at == 0 ? "" : ", ")
        .append(variables[at].name + "=" + textOfValue(variables[at].type, values[at]));
  return text;
}

std::shared_ptr<const StateValues> listedValues(std::vector<std::string> texts) {
  return std::make_shared<const ListedValues>(std::move(texts));
}

std::optional<std::string> StateValues::difference(StateId state, StateId other) const {
  const std::vector<Variable>& variables = scope.variables;
  std::vector<Whole> own(variables.size()), others(variables.size());
  if (!load(state, own.data()) || !load(other, others.data())) return std::nullopt;
  for (std::size_t at = 0; at < variables.size(); ++at) {
    if (own[at] != others[at]) return variables[at].name + "=" + textOfValue(variables[at].type, own[at]);
  }
  return std::nullopt;
}

bool isFixedByProgram(const Valuations& valuations, const std::string& name) {
  bool isDefined = false;
  for (const ValuedStates& part : valuations) {
    if (part.values->scope.openConstants.contains(name)) return false;
    isDefined = isDefined || (part.values->isOfProgram() && part.values->scope.meanings.contains(name));
  }
  return isDefined;
}

std::string aboutFixedName(const std::string& name) {
  return "the program defines " + inBackticks(name) +
         " itself; only a constant that it leaves open, as in `const int N;`, can be given a value";
}

const ValuedStates* partWith(const Valuations& valuations, StateId state) {
  for (const ValuedStates& part : valuations) {
    if (state >= part.first && state - part.first < part.count) return &part;
  }
  return nullptr;
}

}  // namespace pbisim::language
