// What a name means in a sum: a state, or the distribution of a `dist` statement or of a process that begins
// with a probabilistic choice.
#pragma once

#include "core/language/documents/document.hpp"
#include "core/model/limits.hpp"

namespace pbisim::language {

class NamedDistributions {
 public:
  using StateOf = std::function<StateId(const Word&)>;

  // The states of a process's distribution are not known until the processes are built. Until `settle`
  // replaces it, process i stands in a distribution as this number plus i.
  static constexpr StateId kFirstProcess = 2 * kMaxStates;

  explicit NamedDistributions(Document& document) : document_(document) {}

  // Notes the `dist` statements, and reads each when it is first used. A name for which `isState` holds stays
  // that of a state in every sum.
  void declare(const std::vector<Statement>& statements,
               const std::function<bool(const std::string&)>& isState);
  void declareProcess(const Word& name);
  // The names of those processes, in order.
  const Names& processes() const { return processes_; }
  void setOutcomes(std::vector<Distribution> outcomes) { outcomes_ = std::move(outcomes); }

  // Whether the name stands for a distribution in a sum.
  bool has(const std::string& name) const;
  // For such a name. `stateOf` finds the states in definitions that have not been read yet.
  const Distribution& valueOf(const Word& name, const StateOf& stateOf);
  // Reads a sum to the end of the statement.
  Distribution read(Scanner scanner, const StateOf& stateOf, WrittenSum* written = nullptr);

  static bool isSettled(const Distribution& distribution) {
    return distribution.back().state < kFirstProcess;
  }
  // Throws a FollowOnError if the processes could not be built.
  Distribution settle(const Distribution& distribution, Range range) const;

  // Reads the definitions that the model has not used, and enters all of them in the document.
  void defineAll();

 private:
  enum class Status { Unread, Open, Read, Broken };
  struct Definition {
    Word name;
    Scanner scanner;
    bool isAlsoState;
    // A sum has named it.
    bool isMentioned = false;
    Status status = Status::Unread;
    Distribution value;
  };

  Definition* definitionOf(const std::string& name);
  const Distribution& valueOf(Definition& definition, Range use, const StateOf& stateOf);
  // Null if the name is that of a state.
  const Distribution* meaningOf(const Word& name, const StateOf& stateOf);
  void requireFewMasses(std::size_t count, Range range) const;

  Document& document_;
  std::vector<Definition> definitions_;
  std::map<std::string, Index> indexOf_;
  // Those that are being read, innermost last.
  std::vector<const Definition*> open_;
  Names processes_;
  std::vector<Distribution> placeholders_, outcomes_;
  // Statements that define nothing. The model does not depend on them.
  std::vector<Diagnostic> errors_;
  mutable std::uint64_t masses_ = 0;
};

}  // namespace pbisim::language
