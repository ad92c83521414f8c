// `proc` and `set` statements.
//
// A term may mention any named state, and a transition any process. So the terms are read twice: here, to
// learn which processes are states and which are distributions, and by process_builder.hpp once every state
// has its number.
#pragma once

#include "core/language/documents/named_distributions.hpp"
#include "core/language/processes/term_parser.hpp"

namespace pbisim::language {

class Processes {
 public:
  struct Definition {
    Word name;
    // Stands after the `=`.
    Scanner scanner;
    // From the first reading, so its `term` means nothing.
    Body outline;
    // It makes a probabilistic choice before any action.
    bool isDistribution = false;
    // Otherwise its state, once it has one.
    StateId state = kNone;
  };
  // A transition that the document lists. A term that mentions its source has it too.
  struct Listed {
    StateId source;
    std::string action;
    Distribution target;
  };

  // Errors go to the document.
  Processes(Document& document, const std::vector<Statement>& statements);

  // Finds the processes that are distributions. `ownStates` have transitions or labels, so cannot be any.
  void declareDistributions(NamedDistributions& distributions, const std::set<std::string>& ownStates);
  void addTransition(StateId source, const std::string& action, Distribution target) {
    listed_.push_back({source, action, std::move(target)});
  }

  // The place of a name's definition, or kNone.
  Index indexOf(const std::string& name) const { return names_.find(name); }
  bool defines(const std::string& name) const { return indexOf(name) != kNone; }
  // Null if the statement has an error before its term.
  Definition* definitionAt(const Statement& statement);
  bool writesGreekTau() const { return writesGreekTau_; }

  const std::vector<Definition>& definitions() const { return definitions_; }
  const std::vector<Listed>& listed() const { return listed_; }
  const Definitions<std::vector<std::string>>& sets() const { return sets_; }

 private:
  void readSet(Scanner scanner);
  void declare(const Statement& statement);
  void readOutlines();

  Document& document_;
  Names names_;
  std::vector<Definition> definitions_;
  // By where its statement begins.
  std::map<std::size_t, Index> definitionAt_;
  Definitions<std::vector<std::string>> sets_;
  std::vector<Listed> listed_;
  bool writesGreekTau_ = false;
};

}  // namespace pbisim::language
