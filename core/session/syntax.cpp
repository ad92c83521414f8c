#include "core/session/syntax.hpp"

#include "core/questions/question_list.hpp"
#include "core/session/outline.hpp"

namespace pbisim::session {

namespace {

void addQuestions(questions::Workspace& workspace, language::SyntaxMap& syntax) {
  for (const language::Range question : workspace.document.questions) {
    syntax.statements.emplace_back("?", question);
    language::Scanner scanner = scannerOf(workspace.document, question);
    scanner.listStatesIn(&syntax.states);
    questions::Arguments arguments(workspace, scanner);
    try {
      questions::parseQuestion(arguments);
    } catch (const language::InputError&) {
      // The states before the error have been listed.
    }
  }
}

}  // namespace

questions::Json describeSyntax(questions::Workspace& workspace, const Observables& observables) {
  const language::Source& source = workspace.document.source;
  const Plts& model = workspace.model;
  language::SyntaxMap syntax;
  language::parseDocument(source, observables, nullptr, &syntax);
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
    around(arrow.range)["transition"] = {{"id", model.transitionId(arrow.source, arrow.move)},
                                         {"action", model.actionNames()[model.action(arrow.move)]},
                                         {"arrow", describeSpan(source.spanOf(arrow.range))}};
  }
  return {
      {"statements", questions::listOf(statements, [](const auto& statement) { return statement.second; })}};
}

}  // namespace pbisim::session
