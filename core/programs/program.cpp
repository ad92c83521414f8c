#include "core/programs/program.hpp"

#include "core/language/text/suggestion.hpp"
#include "core/model/limits.hpp"
#include "core/programs/composition.hpp"
#include "core/programs/name_table.hpp"

namespace pbisim::programs {

namespace {

class ProgramResolver {
 public:
  ProgramResolver(const language::Source& source, const ProgramSyntax& syntax,
                  const language::GivenConstants& given)
      : source_(source), syntax_(syntax), names_(source, syntax, given) {}

  Program resolve() && {
    program_.isChain = syntax_.isChain;
    program_.globalCount = countOf(syntax_.globals);
    for (const Module& module : syntax_.modules) program_.moduleNames.push_back(module.name.text);
    for (const Declaration& global : syntax_.globals) declare(global, kNone);
    forEachModule([&](const Module& text, Index module) {
      for (const Declaration& variable : text.variables) declare(variable, module);
    });
    if (owners_.empty())
      source_.fail(syntax_.modules[0].name.range, "a program needs a variable, such as `x : [0..3];`");
    program_.scope.meanings = names_.allMeanings();
    for (const Definition& constant : syntax_.constants) {
      if (!constant.value) program_.scope.openConstants.insert(constant.name.text);
    }

    for (const Declaration& global : syntax_.globals) resolveRange(global);
    forEachModule([&](const Module& text, Index module) {
      for (const Declaration& variable : text.variables) resolveRange(variable);
      resolveCommands(text, module);
    });
    for (const Definition& label : syntax_.labels) resolveLabel(label);
    if (syntax_.initial) {
      program_.initialCondition =
          names_.resolve(*syntax_.initial, ValueType::Bool, "what stands after `init`");
      program_.initialRange = syntax_.initial->range;
    }
    program_.synchronisations = compose(source_, syntax_, program_.groups);
    return std::move(program_);
  }

 private:
  // For a renamed copy, `visit` gets the text of its base, with the new names in force.
  void forEachModule(const std::function<void(const Module& text, Index module)>& visit) {
    std::map<std::string, const Module*> byName;
    for (const Module& module : syntax_.modules) {
      if (!byName.emplace(module.name.text, &module).second)
        source_.fail(module.name.range, "there is a module " + inBackticks(module.name.text) + " already");
    }
    for (Index at = 0; at < syntax_.modules.size(); ++at) {
      const Module& module = syntax_.modules[at];
      const Module& text = module.base ? baseOf(*module.base, byName) : module;
      names_.rename(module.base ? newNamesOf(module, text) : NewNames());
      try {
        visit(text, at);
      } catch (language::InputError& error) {
        if (module.base)
          error.diagnostic.message.insert(0, "in the copy " + inBackticks(module.name.text) + ", ");
        throw;
      }
    }
    names_.rename({});
  }

  const Module& baseOf(const Word& name, const std::map<std::string, const Module*>& byName) const {
    const auto found = byName.find(name.text);
    if (found == byName.end())
      throw language::InputError(
          language::aboutUnknown(source_, name, "module", program_.moduleNames, "define it first"));
    if (found->second->base)
      source_.fail(name.range,
                   inBackticks(name.text) + " is a renamed copy itself; copy the module that it copies");
    return *found->second;
  }

  NewNames newNamesOf(const Module& copy, const Module& base) const {
    NewNames names;
    for (const auto& [old, fresh] : copy.renaming) {
      if (names_.isFormula(old.text)) {
        source_.fail(old.range, "the formula " + inBackticks(old.text) +
                                    " is written out before a module is renamed; rename the variables in it");
      }
      if (!names.emplace(old.text, fresh).second)
        source_.fail(old.range, inBackticks(old.text) + " is renamed twice");
    }
    for (const Declaration& variable : base.variables) {
      if (names.contains(variable.name.text)) continue;
      source_.fail(copy.name.range, "the copy " + inBackticks(copy.name.text) +
                                        " needs a new name for the variable " +
                                        inBackticks(variable.name.text));
    }
    return names;
  }

  void declare(const Declaration& variable, Index owner) {
    const Word name = names_.renamed(variable.name);
    if (owners_.size() == kMaxProgramVariables)
      source_.fail(name.range, "too many variables: the limit is " + withCommas(kMaxProgramVariables));
    names_.declareVariable(name, language::variableAt(countOf(owners_), variable.type));
    owners_.push_back(owner);
  }

  // Variables come here in the order of their numbers.
  void resolveRange(const Declaration& declared) {
    language::Variable variable{names_.renamed(declared.name).text, declared.type};
    const std::string name = inBackticks(variable.name);
    const auto valueOf = [&](const ExpressionPtr& parsed, const char* role) {
      return names_.resolveConstant(*parsed, declared.type, role + name)->whole;
    };
    if (declared.type == ValueType::Bool) {
      variable.low = 0;
      variable.high = 1;
    } else if (declared.low) {
      variable.low = valueOf(declared.low, "the least value of ");
      variable.high = valueOf(declared.high, "the greatest value of ");
      if (variable.low > variable.high) {
        source_.fail({declared.low->range.begin, declared.high->range.end},
                     "the range " + rangeOf(variable) + " of " + name + " is empty");
      }
    }
    Whole initial = declared.low ? variable.low : 0;
    if (declared.initial) {
      const Range place = declared.initial->range;
      if (syntax_.initial)
        source_.fail(place,
                     "`init … endinit` gives the initial states, so " + name + " cannot have an `init` too");
      initial = valueOf(declared.initial, "the initial value of ");
      if (initial < variable.low || initial > variable.high)
        source_.fail(place, name + " starts at " + std::to_string(initial) + ", outside its range " +
                                rangeOf(variable));
    }
    program_.initialValues.push_back(initial);
    program_.scope.variables.push_back(std::move(variable));
  }

  void resolveCommands(const Module& text, Index module) {
    std::map<std::string, Index> groupOf;
    for (Command command : text.commands) {
      if (program_.commands.size() == kMaxProgramCommands)
        source_.fail(command.range, "too many commands: the limit is " + withCommas(kMaxProgramCommands));
      command.action = names_.renamed({command.action}).text;
      command.guard = names_.resolve(*command.guard, ValueType::Bool, "a guard");
      for (Update& update : command.updates) resolveUpdate(update, module);
      const auto [group, isNew] = groupOf.emplace(command.action, countOf(program_.groups));
      if (isNew) program_.groups.push_back({module, command.action});
      program_.groups[group->second].commands.push_back(countOf(program_.commands));
      program_.commands.push_back(std::move(command));
    }
  }

  void resolveUpdate(Update& update, Index module) {
    update.probability = names_.resolve(*update.probability, ValueType::Real, "a probability");
    std::set<Index> written;
    for (Assignment& assignment : update.assignments) {
      assignment.name.text = names_.renamed(assignment.name).text;
      const std::string name = inBackticks(assignment.name.text);
      const language::Expression& variable = names_.variableNamed(assignment.name);
      assignment.variable = variable.firstVariable;
      if (const Index owner = owners_[assignment.variable]; owner != kNone && owner != module) {
        source_.fail(assignment.range, name + " belongs to the module " +
                                           inBackticks(program_.moduleNames[owner]) + ", so " +
                                           inBackticks(program_.moduleNames[module]) +
                                           " cannot write it; only a `global` variable can have two writers");
      }
      if (!written.insert(assignment.variable).second)
        source_.fail(assignment.range, "this update writes " + name + " twice");
      assignment.value = names_.resolve(*assignment.value, variable.type, "the new value of " + name);
    }
  }

  void resolveLabel(const Definition& label) {
    const std::string& name = label.name.text;
    if (name == "init" || name == "deadlock")
      source_.fail(label.name.range, "the label " + inBackticks(name) + " is built in; choose another name");
    if (name.empty()) source_.fail(label.name.range, "a label's name cannot be empty");
    if (!labelNames_.insert(name).second)
      source_.fail(label.name.range, "there is a label " + inBackticks(name) + " already");
    program_.labels.push_back(
        {label.name, names_.resolve(*label.value, ValueType::Bool, "a label's condition")});
  }

  const language::Source& source_;
  const ProgramSyntax& syntax_;
  NameTable names_;
  Program program_;
  // The module of each variable, or kNone for a global one.
  std::vector<Index> owners_;
  std::set<std::string> labelNames_;
};

}  // namespace

std::string rangeOf(const language::Variable& variable) {
  return "`[" + std::to_string(variable.low) + ".." + std::to_string(variable.high) + "]`";
}

Program resolveProgram(const language::Source& source, const ProgramSyntax& syntax,
                       const language::GivenConstants& given) {
  return ProgramResolver(source, syntax, given).resolve();
}

}  // namespace pbisim::programs
