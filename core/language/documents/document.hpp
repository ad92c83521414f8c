// A document once it has been read: a model, what is defined about it, and the places of its questions.
#pragma once

#include <map>
#include <memory>

#include "core/language/documents/given_constants.hpp"
#include "core/language/documents/statements.hpp"
#include "core/language/expressions/state_values.hpp"
#include "core/language/formulas/formula_parser.hpp"
#include "core/language/text/suggestion.hpp"
#include "core/language/text/typed_numerals.hpp"
#include "core/language/text/weighted_sum.hpp"
#include "core/model/plts_builder.hpp"
#include "core/model/relation.hpp"

namespace pbisim::language {

// Symmetric, 0 on the diagonal, and 1 where nothing is listed.
struct ListedMetric {
  // Each with the smaller state first.
  PairSet pairs;
  std::vector<Rational> values;

  Rational operator()(StateId s, StateId t) const {
    if (s == t) return 0;
    const Index entry = pairs.find(std::minmax(s, t));
    return entry == kNone ? 1 : values[entry];
  }
};

// Qualifies answers, and stands beside each.
struct Caveat {
  std::string message;
  // If not empty, it only concerns questions that name this state or distribution.
  std::string subject;
};

// A model with labels that a text has added to it.
struct LabelledModel {
  // The state is kNone for a label that no state has.
  std::vector<std::pair<StateId, std::string>> added;
  std::shared_ptr<const Plts> model;
};

// A model with the actions that a text has hidden in it.
struct HiddenModel {
  std::shared_ptr<const Plts> original;
  // What each action of the original has become.
  std::vector<std::string> actions;
  std::shared_ptr<const Plts> model;
};

// A model with what is defined about it. A model file gives one too.
struct ModelWithDefinitions {
  std::shared_ptr<const Plts> model = std::make_shared<const Plts>();
  Valuations valuations;
  // Every label that was mentioned, also those that do not count.
  std::vector<std::string> mentionedLabels;
  Respellings respellings;
  std::vector<Caveat> caveats;
  // Its probabilities were rounded before they were written, so their last digits may be noise.
  bool isRounded = false;
  // How the model's files write their probabilities. The numbers of a text about it are not among them.
  TypedNumerals numerals;
  // Shared by all copies. While a text's labels stay the same, so does its model, and the classes with it.
  std::shared_ptr<LabelledModel> lastLabelled = std::make_shared<LabelledModel>();
  // The same for the actions that it hides.
  std::shared_ptr<HiddenModel> lastHidden = std::make_shared<HiddenModel>();
  std::shared_ptr<const HiddenActions> hiddenActions = std::make_shared<const HiddenActions>();

  Constants constants;
  Definitions<Distribution> distributions;
  Definitions<PairSet> relations;
  Definitions<ListedMetric> metrics;
  // The names of `formula` and `equation` statements.
  Definitions<logic::FormulaId> namedFormulas;
  logic::Formulas formulas;
  logic::EquationSystem equations;

  // Makes the model, and names its initial distribution `init`.
  void build(PltsBuilder&& builder, StateNames names);
  // Fails if a label that should count is one that the model never mentions, which would be a silent misread.
  void requireLabels(const Source& source, const Observables& observables) const;
};

struct Place {
  StateId state;
  int x;
  int y;
};

struct HideStatement {
  Range range;
  std::vector<Word> names;
};

// One `NAME = VALUE` of a `const` statement.
struct WrittenConstant {
  std::string name;
  Range value;
  Range statement;
  bool isBool = false;
};

// Where the model stands in the text, for edits that are made on the graph.
struct SyntaxMap {
  struct Arrow {
    Range range;
    StateId source;
    MoveId move;
    // As it is written. The move has what hiding makes of it.
    std::string action;
    // For a row of a matrix, `range` is the row, and the names are those before the `=`.
    WrittenSum target;
  };
  // Each with the word that `Statement` gives it.
  std::vector<std::pair<std::string_view, Range>> statements;
  // The words that stand where a state can.
  std::vector<Word> states;
  std::vector<Arrow> arrows;
};

struct DocumentOptions {
  Observables observables;
  // If not null, the model and the first definitions come from there, and the text can only add labels to it
  // and hide its actions.
  const ModelWithDefinitions* base = nullptr;
  // Then a constant may be `true` or `false`.
  bool isBesideProgram = false;
  // Each as `NAME=STATES`, like the rest of a `label` statement.
  std::vector<std::string> addedLabels;
  // Each like a name in a `hide` statement, but without quotes.
  std::vector<std::string> hidden;
  // These take the place of the text's own values.
  std::map<std::string, Rational> constants;
};

struct Document : ModelWithDefinitions {
  Document(Source text, DocumentOptions given) : source(std::move(text)), options(std::move(given)) {}

  // Runs `read`, and records the error if it throws one. Returns whether it went well.
  bool attempt(const std::function<void()>& read);
  void sortErrors();
  // A notice that is also a caveat.
  void warn(Diagnostic notice, std::string subject = "");
  // The state of that name, or the one that meets it as a condition. If there is none, the error may also
  // suggest one of `others`.
  StateId stateNamed(const Source& text, const Word& word, const StateNames& names,
                     std::vector<std::string> others = {}) const;
  // How a formula of this document understands names. `pool` is `formulas` or a copy of it.
  FormulaContext formulaContext(logic::Formulas& pool, std::vector<Diagnostic>& heard) const;

  Source source;
  DocumentOptions options;
  // False if a statement about the model has an error.
  bool isUsable = true;
  // Until it is read without errors, one is enough for a broken statement and all the statements that use it.
  bool isModelRead = false;
  std::vector<Statement> questions;
  std::vector<WrittenConstant> writtenConstants;
  // The constants that are given by numbers alone.
  std::vector<std::string> freeConstants;
  // The names in `set` statements.
  std::vector<std::string> actionSets;
  std::vector<HideStatement> hideStatements;
  // The model before this text hides anything.
  std::shared_ptr<const Plts> unhidden;
  std::vector<Place> places;
  std::vector<Range> placeStatements;
  // Null unless it was asked for.
  SyntaxMap* syntax = nullptr;
  std::vector<Diagnostic> errors;
  std::vector<Diagnostic> notices;
};

std::unique_ptr<Document> parseDocument(Source source, DocumentOptions options = {},
                                        SyntaxMap* syntax = nullptr);

// A program's model may depend on the constants of the text beside it. This reads just those, and adds them
// to `given`, whose own values stay. The document has no model, and is not usable.
std::unique_ptr<Document> parseConstantsBesideProgram(Source source, GivenConstants& given);

}  // namespace pbisim::language
