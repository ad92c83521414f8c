// `proc` statements, and the states and transitions that they add to a model.
#pragma once

#include "core/language/documents/document.hpp"
#include "core/language/processes/term_parser.hpp"
#include "core/model/limits.hpp"

namespace pbisim::language {

// A term may mention any named state, and a transition any process. So all statements are declared first, and
// the terms are read when every name is known.
class Processes {
 public:
  // `scanner` stands after the `=`.
  void declare(StateId state, const Word& name, Scanner scanner);
  // A transition that the document lists. A term that mentions its source has it too.
  void addTransition(StateId source, const std::string& action, Distribution target);

  // Adds the states that the processes reach, under their terms, and their transitions. Errors go to the
  // document.
  void build(Document& document, Names& names, PltsBuilder& builder) const;

 private:
  class Builder;

  struct Definition {
    StateId state;
    Word name;
    Scanner scanner;
  };
  struct Listed {
    StateId source;
    std::string action;
    Distribution target;
  };

  std::vector<Definition> definitions_;
  std::map<StateId, Index> definitionOf_;
  std::vector<Listed> listed_;
};

}  // namespace pbisim::language
