#include "core/session/outline.hpp"

#include "core/language/text/characters.hpp"
#include "core/model/limits.hpp"
#include "core/questions/question_list.hpp"
#include "core/session/observability.hpp"

namespace pbisim::session {

namespace {

std::vector<std::string> firstNames(const std::vector<std::string>& names,
                                    std::size_t most = kMaxNamesListed) {
  return {names.begin(), names.begin() + static_cast<std::ptrdiff_t>(std::min(names.size(), most))};
}

// `names`, and `spellings` for those of them and of the placed states that need quotes.
questions::Json describeNames(const language::Document& document) {
  const Plts& model = *document.model;
  questions::Json names = questions::Json::object();
  std::map<std::string, std::string> spellings;
  const auto spell = [&](const std::string& name, std::string spelling) {
    if (spelling != name) spellings[name] = std::move(spelling);
  };
  const auto list = [&](const char* kind, const std::vector<std::string>& all,
                        std::string (*rule)(std::string_view)) {
    const std::vector<std::string> listed = firstNames(all);
    for (const std::string& name : listed) spell(name, rule(name));
    names[kind] = listed;
  };

  std::vector<std::string> states;
  for (StateId state = 0; state < model.stateCount() && state < kMaxNamesListed; ++state)
    states.push_back(model.stateNames()[state]);
  list("states", states, language::spelledState);
  list("actions", model.actionNames().all(), language::spelled);
  list("labels", model.labelNames().all(), language::spelled);
  list("distributions", document.distributions.names(), language::spelledState);
  list("relations", questions::relationNames(document), language::spelled);
  list("metrics", questions::metricNames(document), language::spelled);
  list("formulas", document.namedFormulas.names(), language::spelled);
  list("constants", document.constants.names(), language::spelled);
  list("sets", document.actionSets, language::spelled);
  Names variables;
  for (const language::ValuedStates& part : document.valuations) {
    for (const language::Variable& variable : part.values->scope.variables) variables.intern(variable.name);
    for (const auto& [name, meaning] : part.values->scope.meanings) variables.intern(name);
  }
  if (variables.size() > 0) list("variables", variables.all(), language::spelled);
  for (const language::Place& place : document.places) {
    const std::string name = model.stateNames()[place.state];
    spell(name, language::spelledState(name));
  }
  const auto entry = [](const auto& spelling) {
    return questions::listOf({spelling.first, spelling.second});
  };
  return {{"names", std::move(names)}, {"spellings", questions::listOf(spellings, entry)}};
}

// `numerals`, unless all of them are fractions.
questions::Json describeNumerals(const language::Document& document) {
  language::TypedNumerals numerals = document.numerals;
  numerals.addFrom(document.source);
  questions::Json fields = questions::Json::object();
  if (!numerals.hasDecimal()) return fields;
  for (Index id = 0; id < numerals.values().size(); ++id)
    fields["numerals"].push_back(questions::listOf({numerals.values()[id], numerals.spelling(id)}));
  return fields;
}

// `hiding`: what can be hidden, and where the text does so.
questions::Json describeHiding(const language::Document& document) {
  constexpr std::size_t kMostMembers = 5;
  const auto describeGroup = [](const language::ActionGroup& group) -> questions::Json {
    const std::vector<std::string>& members = group.members.all();
    return {{"name", group.name},
            {"spelling", language::spelled(group.name)},
            {"size", members.size()},
            {"first", firstNames(members, kMostMembers)}};
  };
  const auto describeName = [&](const language::Word& name) {
    return questions::joined(describeSpan(document.source.spanOf(name.range)),
                             {{"name", name.text}, {"group", language::groupOf(name.text)}});
  };
  const auto describeStatement = [&](const language::HideStatement& statement) {
    return questions::joined(describeSpan(document.source.spanOf(statement.range)),
                             {{"names", questions::listOf(statement.names, describeName)}});
  };
  std::vector<language::ActionGroup> groups = language::groupsOf(document.unhidden->actionNames());
  groups.resize(std::min(groups.size(), kMaxNamesListed));
  questions::Json fields = questions::Json::object();
  fields["hiding"] = {{"groups", questions::listOf(groups, describeGroup)},
                      {"statements", questions::listOf(document.hideStatements, describeStatement)}};
  return fields;
}

// `program`, `parts` and `unobservable`, as far as they apply.
questions::Json describeProgram(const language::Document& document, const ModelSource& source) {
  const auto describeConstant = [&](const formats::OpenConstant& constant) {
    questions::Json fields{{"name", constant.name}, {"type", keywordOf(constant.type)}};
    for (const language::WrittenConstant& written : document.writtenConstants) {
      if (written.name != constant.name) continue;
      fields["given"] = {{"value", describeSpan(document.source.spanOf(written.value))},
                         {"statement", describeSpan(document.source.spanOf(written.statement))}};
    }
    return fields;
  };
  questions::Json fields = questions::Json::object();
  if (const formats::ModelFiles& files = source.files(); files.programs.isAnyParsed) {
    fields["program"] = {{"constants", questions::listOf(files.programs.openConstants, describeConstant)},
                         {"lacksValues", files.lacksValues && document.errors.size() == 1 &&
                                             document.errors[0].message == files.errors[0].message}};
  }
  if (const std::optional<std::string> condition = conditionToObserve(document))
    fields["unobservable"]["example"] = *condition;
  return questions::joined(std::move(fields), describeParts(source.parts()));
}

}  // namespace

questions::Json describeSpan(const language::Span& span) {
  return {
      {"line", span.line}, {"column", span.column}, {"endLine", span.endLine}, {"endColumn", span.endColumn}};
}

questions::Json describeDiagnostic(const language::Diagnostic& diagnostic) {
  questions::Json fields =
      questions::joined(describeSpan(diagnostic.span), {{"message", diagnostic.message}});
  if (diagnostic.fix) fields["fix"] = *diagnostic.fix;
  if (!diagnostic.file.empty()) fields["file"] = diagnostic.file;
  return fields;
}

questions::Json describeDiagnostics(const std::vector<language::Diagnostic>& diagnostics) {
  return questions::listOf(diagnostics, describeDiagnostic);
}

questions::Json describeSize(const Plts& model) {
  return {{"states", model.stateCount()}, {"transitions", model.transitionCount()}};
}

questions::Json describeParts(const std::optional<programs::TextParts>& parts) {
  questions::Json fields = questions::Json::object();
  if (parts) fields["parts"] = {{"program", parts->programAlone}, {"beside", parts->besideAlone}};
  return fields;
}

questions::Json describeOutline(const language::Document& document, const ModelSource& origin) {
  const language::Source& source = document.source;
  const auto describeQuestion = [&](const language::Statement& question) {
    return questions::joined(
        describeSpan(source.spanOf(question.range)),
        {{"query", questions::queryOf(document, question.scanner)}, {"text", question.scanner.rest()}});
  };
  const auto describePlace = [&](const language::Place& place) -> questions::Json {
    return {{"state", document.model->stateNames()[place.state]}, {"x", place.x}, {"y", place.y}};
  };
  const auto describeRange = [&](language::Range range) { return describeSpan(source.spanOf(range)); };
  questions::Json outline{{"model", describeSize(*document.model)},
                          {"usable", document.isUsable},
                          {"errors", describeDiagnostics(document.errors)},
                          {"notices", describeDiagnostics(document.notices)},
                          {"questions", questions::listOf(document.questions, describeQuestion)}};
  outline = questions::joined(std::move(outline), describeNumerals(document));
  outline = questions::joined(std::move(outline), describeHiding(document));
  outline = questions::joined(std::move(outline), describeProgram(document, origin));
  return questions::joined(questions::joined(std::move(outline), describeNames(document)),
                           {{"places", questions::listOf(document.places, describePlace)},
                            {"placeStatements", questions::listOf(document.placeStatements, describeRange)}});
}

questions::Json describeAttachment(const ModelSource& origin) {
  const formats::ModelFiles& files = origin.files();
  const language::ModelWithDefinitions none;
  const language::ModelWithDefinitions& defined = files.defined ? *files.defined : none;
  questions::Json fields{
      {"model", describeSize(*defined.model)},
      {"errors", describeDiagnostics(files.errors)},
      {"notices", describeDiagnostics(files.notices)},
      {"files", questions::listOf(files.files,
                                  [](const auto& file) -> questions::Json {
                                    return {{"name", file.first}, {"format", file.second->name}};
                                  })},
      {"labels", firstNames(defined.mentionedLabels)},
      {"actions", defined.model->actionNames().size()}};
  if (!files.defined && files.programs.isAnyParsed) {
    std::vector<std::string> labels = firstNames(files.programs.labels.all());
    labels.insert(labels.begin(), "deadlock");
    fields["labels"] = labels;
  }
  if (origin.awaitsConstants()) {
    fields["errors"] = questions::Json::array();
    fields["awaitsConstants"] = true;
  }
  return fields;
}

}  // namespace pbisim::session
