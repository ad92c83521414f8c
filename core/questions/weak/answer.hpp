// `bisim`, `sim` and `classes` with `combined` or `weak`.
#pragma once

#include "core/questions/bisim/answer.hpp"
#include "core/questions/classes/answer.hpp"
#include "core/questions/weak/greatest.hpp"
#include "core/questions/weak/story.hpp"

namespace pbisim::questions {

// A move that has no answer.
struct UnansweredMove {
  Side side;
  Transition attack;
  std::optional<Reply> reply;
};

using WeakMismatch = std::variant<Mismatch, UnansweredMove>;

// Checked in the very text that the user gets.
struct WeakFormula {
  std::string text;
  FormulaTree tree;
  WeakStory story;
};

struct WeakComparisonAnswer {
  struct Yes {
    // Of states on a small model, and otherwise of classes. Nothing if the classes stand in its place.
    std::optional<PairSet> pairs;
  };
  struct No {
    WeakMismatch mismatch;
    // Nothing if it is too large to work out.
    std::optional<WeakFormula> formula;
  };

  ComparisonQuestion question;
  std::unique_ptr<GreatestRelation> greatest;
  std::variant<Yes, No> verdict;
};

struct WeakClassesAnswer {
  // It belongs to the workspace.
  WeakBisimilarity& bisimilarity;
};

WeakComparisonAnswer answer(Workspace& workspace, const WithVariant<ComparisonQuestion>& asked);
// Only the verdict.
bool holdsWith(Workspace& workspace, const WithVariant<ComparisonQuestion>& asked);
WeakClassesAnswer answer(Workspace& workspace, const WithVariant<ClassesQuestion>& asked);

}  // namespace pbisim::questions
