#include "core/programs/name_table.hpp"

#include "core/language/expressions/evaluation.hpp"
#include "core/language/text/suggestion.hpp"

namespace pbisim::programs {

NameTable::NameTable(const language::Source& source, const ProgramSyntax& syntax,
                     const language::GivenConstants& given)
    : source_(source),
      given_(given),
      resolver_(source, [this](const language::Expression& name) { return lookUp(name); }) {
  for (const Definition& constant : syntax.constants)
    declare(constant.name, {Kind::Constant, constant.name.range, &constant});
  for (const Definition& formula : syntax.formulas)
    declare(formula.name, {Kind::Formula, formula.name.range, &formula});
}

void NameTable::declare(const Word& name, const Entry& entry) {
  const auto [place, isNew] = entries_.try_emplace(name.text, entry);
  if (isNew) return defined_.push_back(name.text);
  const Range other = place->second.range;
  const bool isLater = other.begin < name.range.begin;
  source_.fail(isLater ? name.range : other,
               "the name " + inBackticks(name.text) + " is taken already, on line " +
                   std::to_string(source_.spanOf(isLater ? other : name.range).line) + "; choose another");
}

void NameTable::declareVariable(const Word& name, ExpressionPtr variable) {
  declare(name, {Kind::Variable, name.range, nullptr, std::move(variable)});
}

bool NameTable::isFormula(const std::string& name) const {
  const auto found = entries_.find(name);
  return found != entries_.end() && found->second.kind == Kind::Formula;
}

const language::Expression& NameTable::variableNamed(const Word& name) const {
  const auto found = entries_.find(name.text);
  if (found == entries_.end()) failUnknown(name, "variable");
  if (found->second.kind != Kind::Variable)
    source_.fail(name.range, inBackticks(name.text) + " is not a variable, so no update can change it");
  return *found->second.meaning;
}

void NameTable::failUnknown(const Word& name, const std::string& noun) const {
  if (given_.contains(name.text)) {
    source_.fail(name.range, inBackticks(name.text) +
                                 " has a value beside the program, which does not declare it; end "
                                 "its definition with `;`, or add " +
                                 inBackticks("const " + name.text + ";"));
  }
  language::Diagnostic error = language::aboutUnknown(
      source_, name, noun, defined_, "declare it, as in `x : [0..3];` or `const int N = 3;`");
  // The range of a variable in an update includes its prime.
  if (source_.text(name.range) != name.text) error.fix.reset();
  throw language::InputError(std::move(error));
}

std::map<std::string, ExpressionPtr> NameTable::allMeanings() {
  std::map<std::string, ExpressionPtr> meanings;
  for (const std::string& name : defined_) meanings[name] = meaningOf(entries_.at(name), &Entry::meaning);
  return meanings;
}

void NameTable::rename(NewNames names) {
  if (names.empty() && newNames_.empty()) return;
  newNames_ = std::move(names);
  for (auto& [name, entry] : entries_) entry.renamed = nullptr;
}

Word NameTable::renamed(const Word& name) const {
  const auto found = newNames_.find(name.text);
  return found == newNames_.end() ? name : found->second;
}

ExpressionPtr NameTable::lookUp(const language::Expression& name) {
  if (name.op == language::Operator::Label)
    source_.fail(name.range, "a program cannot use its own labels; make this one a `formula` too");
  const Word meant = renamed({name.name, name.range});
  const auto found = entries_.find(meant.text);
  if (found == entries_.end()) failUnknown(meant, "variable, constant or formula");
  return meaningOf(found->second,
                   isFormula(name.name) && !newNames_.empty() ? &Entry::renamed : &Entry::meaning);
}

// A depth-first search resolves each definition after those that it uses. It has its own stack, since a chain
// of definitions can be long.
ExpressionPtr NameTable::meaningOf(Entry& wanted, ExpressionPtr Entry::*slot) {
  struct Visit {
    Entry* entry;
    std::vector<Entry*> uses;
  };
  std::vector<Visit> path;
  const auto enter = [&](Entry& entry) {
    if (entry.*slot || (slot == &Entry::renamed && entry.kind != Kind::Formula)) return;
    if (entry.isOnPath) {
      const auto first =
          std::find_if(path.begin(), path.end(), [&](const Visit& visit) { return visit.entry == &entry; });
      const Word& name = entry.definition->name;
      const std::string through =
          first + 1 == path.end() ? "" : ", through " + inBackticks(first[1].entry->definition->name.text);
      source_.fail(name.range, inBackticks(name.text) + " is defined in terms of itself" + through +
                                   "; break this cycle");
    }
    entry.isOnPath = true;
    path.push_back({&entry});
    if (entry.definition->value) addUses(*entry.definition->value, path.back().uses);
  };
  for (enter(wanted); !path.empty();) {
    if (std::vector<Entry*>& uses = path.back().uses; !uses.empty()) {
      Entry* used = uses.back();
      uses.pop_back();
      enter(*used);
      continue;
    }
    Entry& entry = *path.back().entry;
    entry.*slot = define(entry);
    entry.isOnPath = false;
    path.pop_back();
  }
  return wanted.*slot;
}

void NameTable::addUses(const language::Expression& parsed, std::vector<Entry*>& uses) {
  for (const ExpressionPtr& operand : parsed.operands) addUses(*operand, uses);
  if (parsed.op != language::Operator::Name) return;
  if (const auto found = entries_.find(parsed.name); found != entries_.end()) uses.push_back(&found->second);
}

ExpressionPtr NameTable::define(const Entry& entry) {
  const Definition& definition = *entry.definition;
  if (!definition.value) return givenValueOf(definition);
  if (entry.kind == Kind::Formula) return resolver_.resolve(*definition.value);
  return resolveConstant(*definition.value, definition.type,
                         "the value of " + inBackticks(definition.name.text));
}

ExpressionPtr NameTable::resolveConstant(const language::Expression& parsed, ValueType wanted,
                                         const std::string& role) {
  const ExpressionPtr resolved = resolve(parsed, wanted, role);
  if (!resolved->isConstant()) source_.fail(parsed.range, role + " cannot depend on a variable");
  try {
    const ExpressionPtr value = language::constantValue(*resolved);
    return value->type == wanted ? value : language::realLiteral(value->whole);
  } catch (const language::EvaluationError& error) {
    source_.fail(error.range, error.message);
  }
}

ExpressionPtr NameTable::givenValueOf(const Definition& constant) const {
  const language::GivenConstant& given = given_.at(constant.name.text);
  const std::optional<Whole> whole = language::wholeOf(given.value);
  if (given.isBool == (constant.type == ValueType::Bool)) {
    if (constant.type == ValueType::Real) return language::realLiteral(given.value);
    if (whole) return language::literal(constant.type, *whole);
  }
  language::Diagnostic error = given.place;
  error.message =
      "the program declares " + inBackticks(constant.name.text) + " as " +
      (constant.type == ValueType::Bool  ? "a `bool`, so give it `true` or `false`"
       : constant.type == ValueType::Int ? "an `int`, so give it a whole number that fits in 32 bits"
                                         : "a `double`, so give it a number");
  throw language::InputError(std::move(error));
}

}  // namespace pbisim::programs
