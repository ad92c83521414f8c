#include "core/programs/composition.hpp"

#include "core/language/expressions/expression_parser.hpp"
#include "core/language/text/suggestion.hpp"
#include "core/model/limits.hpp"

namespace pbisim::programs {

namespace {

// The groups that move together, for each way in which an action can be taken.
using Ways = std::vector<std::vector<Index>>;
// A part of the system. An action that is blocked has no ways, but stays in its alphabet.
using Alphabet = std::map<std::string, Ways>;

class Composer {
 public:
  Composer(const language::Source& source, const ProgramSyntax& syntax,
           const std::vector<CommandGroup>& groups)
      : source_(source), syntax_(syntax), alphabets_(syntax.modules.size()), isUsed_(syntax.modules.size()) {
    for (const Module& module : syntax.modules) modules_.intern(module.name.text);
    for (Index group = 0; group < groups.size(); ++group) {
      alphabets_[groups[group].module][groups[group].action] = {{group}};
      actions_.intern(groups[group].action);
    }
    for (const System& system : syntax.systems) {
      if (systems_.find(system.name.text) != kNone) {
        source.fail(system.name.range,
                    system.name.text.empty()
                        ? "only one `system` can be without a name"
                        : "there is a system " + inBackticks(system.name.text) + " already");
      }
      systems_.intern(system.name.text);
      for (const SystemPart& part : system.parts) {
        for (const auto& [old, fresh] : part.renaming) actions_.intern(fresh.text);
      }
    }
  }

  Alphabet whole() && {
    if (syntax_.systems.empty()) {
      Alphabet all;
      for (Alphabet& module : alphabets_) join(all, std::move(module), {SystemPart::Kind::Parallel});
      return all;
    }
    const Index unnamed = systems_.find("");
    const System& main = syntax_.systems[unnamed == kNone ? 0 : unnamed];
    Alphabet all = evaluate(main);
    for (Index module = 0; module < modules_.size(); ++module) {
      if (!isUsed_[module])
        source_.fail(main.name.range,
                     "the module " + inBackticks(modules_[module]) + " is missing from this system");
    }
    return all;
  }

 private:
  Alphabet evaluate(const System& system) {
    open_.push_back(&system);
    std::vector<Alphabet> stack;
    for (const SystemPart& part : system.parts) {
      for (const Word& action : part.actions) requireAction(action);
      switch (part.kind) {
        case SystemPart::Kind::Module:
          stack.push_back(takeModule(part.word));
          break;
        case SystemPart::Kind::Reference:
          stack.push_back(evaluate(systemNamed(part.word)));
          break;
        case SystemPart::Kind::Parallel:
        case SystemPart::Kind::Interleave:
        case SystemPart::Kind::Synchronise:
          join(stack[stack.size() - 2], std::move(stack.back()), part);
          stack.pop_back();
          break;
        case SystemPart::Kind::Hide:
        case SystemPart::Kind::Rename:
          stack.back() = renamed(std::move(stack.back()), part);
          break;
      }
    }
    open_.pop_back();
    return std::move(stack.back());
  }

  Index find(const Names& names, const Word& word, const std::string& noun, const std::string& advice) const {
    const Index found = names.find(word.text);
    if (found == kNone)
      throw language::InputError(language::aboutUnknown(source_, word, noun, names.all(), advice));
    return found;
  }

  void requireAction(const Word& action) const { find(actions_, action, "action", "no command has it"); }

  Alphabet takeModule(const Word& name) {
    const Index module = find(modules_, name, "module", "define it");
    if (isUsed_[module])
      source_.fail(name.range, "the module " + inBackticks(name.text) + " is in the system twice");
    isUsed_[module] = true;
    return std::move(alphabets_[module]);
  }

  const System& systemNamed(const Word& name) const {
    const System& system = syntax_.systems[find(systems_, name, "system", "define it")];
    if (std::find(open_.begin(), open_.end(), &system) != open_.end())
      source_.fail(name.range, "the system " + inBackticks(name.text) + " is defined in terms of itself");
    if (open_.size() > kMaxNesting) language::failTooDeep(source_, name.range);
    return system;
  }

  void join(Alphabet& left, Alphabet right, const SystemPart& part) {
    std::set<std::string> shared;
    for (const Word& action : part.actions) shared.insert(action.text);
    for (const auto& [action, ways] : right) {
      if (part.kind == SystemPart::Kind::Parallel && !action.empty() && left.contains(action))
        shared.insert(action);
    }
    for (const std::string& action : shared) {
      if (!left.contains(action) && !right.contains(action)) continue;
      left[action] = product(std::move(left[action]), right[action], part.word.range);
      right.erase(action);
    }
    for (auto& [action, ways] : right) add(left[action], std::move(ways));
  }

  Ways product(Ways left, const Ways& right, Range place) {
    Ways both;
    for (std::vector<Index>& own : left) {
      for (const std::vector<Index>& other : right) {
        // The last use of `own` takes it, so that a long row of modules costs no more than its length.
        const bool isLast = &other == &right.back();
        entries_ += other.size() + (isLast ? 0 : own.size());
        both.push_back(isLast ? std::exchange(own, {}) : own);
        both.back().insert(both.back().end(), other.begin(), other.end());
        if (entries_ > kMaxSynchronisationEntries)
          source_.fail(
              place, "these modules can synchronise in too many ways: more than " + withCommas(both.size()));
      }
    }
    return both;
  }

  // Hiding renames to the unnamed action.
  Alphabet renamed(Alphabet alphabet, const SystemPart& part) const {
    std::map<std::string, std::string> names;
    for (const Word& action : part.actions) names[action.text] = "";
    for (const auto& [old, fresh] : part.renaming) {
      requireAction(old);
      if (!names.emplace(old.text, fresh.text).second)
        source_.fail(old.range, inBackticks(old.text) + " is renamed twice");
    }
    Alphabet result;
    for (auto& [action, ways] : alphabet) {
      const auto name = names.find(action);
      add(result[name == names.end() ? action : name->second], std::move(ways));
    }
    return result;
  }

  static void add(Ways& ways, Ways more) { std::move(more.begin(), more.end(), std::back_inserter(ways)); }

  const language::Source& source_;
  const ProgramSyntax& syntax_;
  Names modules_, systems_, actions_;
  std::vector<Alphabet> alphabets_;
  std::vector<bool> isUsed_;
  std::vector<const System*> open_;
  std::size_t entries_ = 0;
};

}  // namespace

std::vector<Synchronisation> compose(const language::Source& source, const ProgramSyntax& syntax,
                                     const std::vector<CommandGroup>& groups) {
  std::vector<Synchronisation> all;
  for (auto& [action, ways] : Composer(source, syntax, groups).whole()) {
    for (std::vector<Index>& way : ways) all.push_back({action, std::move(way)});
  }
  return all;
}

}  // namespace pbisim::programs
