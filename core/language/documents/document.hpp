// A document once it has been read: a model, what is defined about it, and the places of its questions.
#pragma once

#include <map>
#include <memory>

#include "core/language/formulas/formula_parser.hpp"
#include "core/language/text/suggestion.hpp"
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

// The definitions of one kind. One with an error keeps its name, so that only its users fail.
template <typename Value>
class Definitions {
 public:
  // The place for a new definition's value, which stays empty if reading it fails.
  std::optional<Value>& declare(const std::string& name) {
    if (!has(name)) names_.push_back(name);
    return values_[name] = std::nullopt;
  }
  bool has(const std::string& name) const { return values_.contains(name); }
  // Null if there is none. Throws an InputError if its definition has an error.
  const Value* find(const Source& source, const Word& word) const {
    const auto found = values_.find(word.text);
    if (found == values_.end()) return nullptr;
    const std::optional<Value>& value = found->second;
    if (!value)
      source.fail(word.range,
                  "the definition of " + inBackticks(word.text) + " has an error; mend that first");
    return &*value;
  }
  const std::vector<std::string>& names() const { return names_; }

 private:
  std::vector<std::string> names_;
  std::map<std::string, std::optional<Value>> values_;
};

// A model with what is defined about it. A model file gives one too.
struct ModelWithDefinitions {
  std::shared_ptr<const Plts> model = std::make_shared<const Plts>();
  // Empty, or for each state the values of the model's variables.
  std::shared_ptr<const std::vector<std::string>> valuations;
  // Every label that was mentioned, also those that do not count.
  std::vector<std::string> mentionedLabels;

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

// Where the model stands in the text, for edits that are made on the graph.
struct SyntaxMap {
  struct Arrow {
    Range range;
    StateId source;
    MoveId move;
  };
  // Each with its first word, which is empty for a transition.
  std::vector<std::pair<std::string_view, Range>> statements;
  // The words that stand where a state can.
  std::vector<Word> states;
  std::vector<Arrow> arrows;
};

struct Document : ModelWithDefinitions {
  explicit Document(Source text) : source(std::move(text)) {}

  // Runs `read`, and records the error if it throws one. Returns whether it went well.
  bool attempt(const std::function<void()>& read);
  // How a formula of this document understands names. `pool` is `formulas` or a copy of it.
  FormulaContext formulaContext(logic::Formulas& pool, std::vector<Diagnostic>& heard) const;

  Source source;
  // False if a statement about the model has an error.
  bool isUsable = true;
  // Each from its `?` on.
  std::vector<Range> questions;
  std::vector<Place> places;
  std::vector<Range> placeStatements;
  // Null unless it was asked for.
  SyntaxMap* syntax = nullptr;
  std::vector<Diagnostic> errors;
  std::vector<Diagnostic> notices;
};

// With a `base`, the model and the first definitions come from there, and the text cannot change the model.
std::unique_ptr<Document> parseDocument(Source source, const Observables& observables = {},
                                        const ModelWithDefinitions* base = nullptr,
                                        SyntaxMap* syntax = nullptr);

}  // namespace pbisim::language
