// What PRISM's and Storm's formats have in common: the kinds of model, and the meaning of `init`.
#pragma once

#include "core/formats/readers.hpp"
#include "core/formats/rounding.hpp"

namespace pbisim::formats {

enum class ModelKind { Chain, Mdp, Lts };

// The kind that a word such as `DTMC` names, in any letter case, or nothing. A kind that we do not support is
// refused by name.
std::optional<ModelKind> modelKindOf(const Cursor& cursor, std::string_view word);

class ExplicitModel {
 public:
  explicit ExplicitModel(const Reading& reading) : builder(reading.settings.observables), reading_(reading) {}

  // `init` marks an initial state, and is no label.
  void addLabel(StateId state, std::string_view name);
  void declareLabel(std::string_view name);
  // Reads the rest of a comment line, if it is the one that gives the initial distribution.
  void readComment(Cursor cursor);
  // For a line of a `.tra` file that marks an initial state.
  void addInitial(const Cursor& cursor, std::string_view line, StateId state);
  void noticeRewards(const Cursor& cursor);
  // Makes transitions of the rows that `rounding` has been given.
  void resolveRows(const Cursor& cursor) { rounding.resolveRows(cursor, reading_, builder, aboutRowSum); }

  // `hasLabels` is false for a `.tra` file that came without its `.lab`.
  language::ModelWithDefinitions finish(const language::Source& source, Index states, bool hasLabels) &&;

  PltsBuilder builder;
  Rounding rounding;
  std::vector<std::string> valuations;

 private:
  Distribution initialDistribution(const language::Source& source, Index states);

  const Reading& reading_;
  std::vector<StateId> initial_;
  // Those that the transitions' file marks, and the error if the labels mark others.
  std::vector<StateId> markedInitial_;
  language::Diagnostic otherInitial_;
  // From labels such as `pbisim_initial_1_3`.
  Distribution initialShares_;
  std::optional<Cursor> initialComment_;
  bool hasRewards_ = false;
};

}  // namespace pbisim::formats
