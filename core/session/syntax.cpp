#include "core/session/syntax.hpp"

#include "core/questions/question_list.hpp"
#include "core/session/outline.hpp"

namespace pbisim::session {

namespace {

void addQuestions(questions::Workspace& workspace, language::SyntaxMap& syntax) {
  for (const language::Statement& question : workspace.document.questions) {
    language::Scanner scanner = question.scanner;
    scanner.listStatesIn(&syntax.states);
    questions::Arguments arguments(workspace, scanner);
    try {
      questions::parseQuestion(arguments);
    } catch (const language::InputError&) {
      // The states before the error have been listed.
    }
  }
}

questions::Json describeArrow(const language::Source& source, const Plts& model,
                              const language::SyntaxMap::Arrow& arrow) {
  // In the order of WrittenSum::Form.
  constexpr std::array kForms{"sum", "map", "other"};
  const auto describeBranch = [&](const language::WrittenSum::Branch& branch) {
    const language::Range weight = branch.weight.range;
    const bool isWritten = weight.begin < weight.end;
    const std::string value = arrow.target.branches.size() > 1 ? branch.weight.value.toString() : "";
    questions::Json fields = questions::joined(
        describeSpan(source.spanOf(branch.name.range)),
        {{"name", branch.name.text}, {"weight", isWritten ? std::string(source.text(weight)) : value}});
    if (isWritten) fields["weightSpan"] = describeSpan(source.spanOf(weight));
    return fields;
  };
  const auto nameOf = [&](StateId state) { return model.stateNames()[state]; };
  return {{"id", model.transitionId(arrow.source, arrow.move)},
          {"action", arrow.action},
          {"arrow", describeSpan(source.spanOf(arrow.range))},
          {"from", nameOf(arrow.source)},
          {"reaches", questions::listOf(supportOf(model.target(arrow.move)), nameOf)},
          {"form", kForms.at(static_cast<std::size_t>(arrow.target.form))},
          {"target", describeSpan(source.spanOf(arrow.target.range))},
          {"branches", questions::listOf(arrow.target.branches, describeBranch)}};
}

}  // namespace

questions::Json describeSyntax(questions::Workspace& workspace) {
  const language::Source& source = workspace.document.source;
  const Plts& model = workspace.model;
  language::SyntaxMap syntax;
  language::parseDocument(source, workspace.document.options, &syntax);
  addQuestions(workspace, syntax);

  std::map<std::size_t, questions::Json> statements;
  for (const auto& [word, range] : syntax.statements)
    statements[range.begin] = questions::joined(describeSpan(source.spanOf(range)),
                                                {{"word", word}, {"mentions", questions::Json::array()}});
  const auto around = [&](language::Range range) -> questions::Json& {
    return std::prev(statements.upper_bound(range.begin))->second;
  };
  std::map<std::size_t, language::Word> mentions;
  for (const language::Word& word : syntax.states) {
    if (model.stateNames().find(word.text) != kNone) mentions.emplace(word.range.begin, word);
  }
  for (const auto& [begin, word] : mentions)
    around(word.range)["mentions"].push_back(
        questions::joined(describeSpan(source.spanOf(word.range)), {{"state", word.text}}));
  for (const language::SyntaxMap::Arrow& arrow : syntax.arrows) {
    questions::Json& statement = around(arrow.range);
    if (statement["word"] == "matrix") {
      statement["rows"].push_back(describeArrow(source, model, arrow));
    } else {
      statement["transition"] = describeArrow(source, model, arrow);
    }
  }
  return {
      {"statements", questions::listOf(statements, [](const auto& statement) { return statement.second; })}};
}

}  // namespace pbisim::session
