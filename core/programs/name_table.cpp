#include "core/programs/name_table.hpp"

#include "core/language/expressions/evaluation.hpp"
#include "core/language/expressions/expression_parser.hpp"
#include "core/language/text/suggestion.hpp"
#include "core/model/limits.hpp"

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

void NameTable::declare(const Word& name, Entry entry) {
  const auto [place, isNew] = entries_.try_emplace(name.text, std::move(entry));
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
  language::Diagnostic error = language::aboutUnknown(
      source_, name, noun, defined_, "declare it, as in `x : [0..3];` or `const int N = 3;`");
  // The range of a variable in an update includes its prime.
  if (source_.text(name.range) != name.text) error.fix.reset();
  throw language::InputError(std::move(error));
}

std::map<std::string, ExpressionPtr> NameTable::allMeanings() {
  std::map<std::string, ExpressionPtr> meanings;
  for (const std::string& name : defined_) meanings[name] = meaningOf(entries_.at(name));
  return meanings;
}

void NameTable::rename(NewNames names) {
  newNames_ = std::move(names);
  renamedFormulas_.clear();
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
  if (newNames_.empty() || !isFormula(name.name)) return meaningOf(found->second);
  if (const auto known = renamedFormulas_.find(name.name); known != renamedFormulas_.end())
    return known->second;
  ExpressionPtr meaning = define(found->second);
  return renamedFormulas_[name.name] = std::move(meaning);
}

ExpressionPtr NameTable::meaningOf(Entry& entry) {
  if (entry.meaning) return entry.meaning;
  NewNames suspended = std::exchange(newNames_, {});
  entry.meaning = define(entry);
  newNames_ = std::move(suspended);
  return entry.meaning;
}

ExpressionPtr NameTable::define(const Entry& entry) {
  const Definition& definition = *entry.definition;
  const std::string name = inBackticks(definition.name.text);
  if (const auto first = std::find(open_.begin(), open_.end(), &definition); first != open_.end()) {
    const std::string through =
        first + 1 == open_.end() ? "" : ", through " + inBackticks(first[1]->name.text);
    source_.fail(definition.name.range,
                 name + " is defined in terms of itself" + through + "; break this cycle");
  }
  if (!definition.value) return givenValueOf(definition);
  if (open_.size() > kMaxNesting) language::failTooDeep(source_, definition.name.range);
  open_.push_back(&definition);
  ExpressionPtr meaning = entry.kind == Kind::Formula
                              ? resolver_.resolve(*definition.value)
                              : resolveConstant(*definition.value, definition.type, "the value of " + name);
  open_.pop_back();
  return meaning;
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
