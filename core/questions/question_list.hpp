// Every question. The command's help, and the page's Help, completion and form, all take the list from here.
#pragma once

#include "core/questions/json/answer_writer.hpp"

namespace pbisim::questions {

struct Answered {
  std::unique_ptr<AnswerWriter> writer;
  // Says that the answer may rest on noise in rounded probabilities.
  std::optional<std::string> caveat;
};

// A question that has been parsed. Calling it works out the answer and checks it, and throws a Refusal or
// BadEvidence if there is none.
using ParsedQuestion = std::function<Answered(Workspace&)>;

// An argument of a question: `Parameter` in wasm/protocol/catalogue.ts.
struct Parameter {
  // What it names, such as "relation".
  std::string_view kind;
  // The keyword before it, if it has one. It may then be left out.
  std::string_view after;
};

struct QuestionKind {
  // Its first word.
  std::string_view name;
  std::vector<Parameter> parameters;
  // The arguments in an example, with the names that the page's Help defines.
  std::string_view example;
  std::string_view summary;
  ParsedQuestion (*parse)(Arguments&);
  // Whether `combined` or `weak` may end it.
  bool hasVariants = false;
};

std::span<const QuestionKind> allQuestions();

// The question's first word, or the one that a question such as `s ~ t` leaves out.
std::string_view queryOf(const language::Document& document, language::Scanner question);

// Parses the whole question, its first word included, and does no other work. Throws an InputError.
ParsedQuestion parseQuestion(Arguments& arguments);

}  // namespace pbisim::questions
