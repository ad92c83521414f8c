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
  explicit ExplicitModel(const Reading& reading) : builder(reading.observables), reading_(reading) {}

  // `init` marks an initial state, and is no label.
  void addLabel(StateId state, std::string_view name);
  void declareLabel(std::string_view name);
  // Reads the rest of a comment line, if it is the one that gives the initial distribution.
  void readComment(Cursor cursor);
  void noticeRewards(const Cursor& cursor);

  // `whyNoInitial` is the notice for a model in which no state is marked.
  language::ModelWithDefinitions finish(const language::Source& source, Index states,
                                        const std::string& whyNoInitial) &&;

  PltsBuilder builder;
  Rounding rounding;
  std::vector<std::string> valuations;

 private:
  Distribution initialDistribution(Index states);

  const Reading& reading_;
  std::vector<StateId> initial_;
  std::optional<Cursor> initialComment_;
  bool hasRewards_ = false;
};

}  // namespace pbisim::formats
