// The words of a question after its first, read from left to right. Every mistake throws an InputError that
// names its place.
#pragma once

#include <array>

#include "core/questions/shared/workspace.hpp"

namespace pbisim::questions {

// What a question is about, under the name by which it was called. The JSON calls it a subject.
struct Subject : StateOrDistribution {
  std::string name;
};

// The left one and the right one.
using Subjects = std::array<Subject, 2>;

struct NamedRelation {
  std::string name;
  // The relation, known at least from the `left` states to the `right` ones. A built-in one is worked out
  // now.
  std::function<Relation(const std::vector<StateId>& left, const std::vector<StateId>& right)> between;
  // For a relation that the document lists: its pairs.
  const PairSet* pairs = nullptr;
};

struct NamedMetric {
  std::string name;
  // The metric, known at least among these states. A built-in one is worked out now.
  std::function<Metric(const std::vector<StateId>& states)> among;
  // For a metric that the document lists: its entries.
  const language::ListedMetric* listed = nullptr;
};

// What a question can name, the built-in ones included.
std::vector<std::string> relationNames(const language::ModelWithDefinitions& defined);
std::vector<std::string> metricNames(const language::ModelWithDefinitions& defined);

class Arguments {
 public:
  Arguments(Workspace& workspace, language::Scanner scanner) : workspace_(workspace), scanner_(scanner) {}

  StateId state();
  // A state or a distribution.
  Subject subject();
  // `s t`, or `(s, t)`.
  Subjects subjects();
  NamedRelation relation();
  NamedMetric metric();
  // The word at the end of a question about a relation. Without one it is strong.
  Variant variant();
  // The number after the word `discount`, which must lie in (0, 1].
  Rational discount();

  const Workspace& workspace() const { return workspace_; }

  // For key words, numbers and errors of a question's own.
  language::Scanner& scanner() { return scanner_; }
  // What the user should know about the question, though it can be answered.
  std::vector<language::Diagnostic>& notices() { return notices_; }
  // The states and distributions that it has named so far, as it wrote them.
  const std::vector<std::string>& subjectNames() const { return subjectNames_; }

 private:
  // For a condition such as `x=1 & y=2`.
  std::optional<StateId> takeDescribedState();

  Workspace& workspace_;
  language::Scanner scanner_;
  std::vector<language::Diagnostic> notices_;
  std::vector<std::string> subjectNames_;
  // In `(s, t)`, a comma ends a condition.
  bool isInPair_ = false;
};

}  // namespace pbisim::questions
