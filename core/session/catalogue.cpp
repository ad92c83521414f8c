#include "core/session/catalogue.hpp"

#include "core/formats/format_table.hpp"
#include "core/model/limits.hpp"
#include "core/questions/question_list.hpp"

namespace pbisim::session {

questions::Json describeCatalogue() {
  const auto describeFormat = [](const formats::Format& format) -> questions::Json {
    questions::Json extensions = questions::listOf({format.name});
    for (const std::string_view other : format.otherExtensions) extensions.push_back(other);
    return {{"name", format.name},
            {"description", format.description},
            {"extensions", std::move(extensions)},
            {"companions", format.isSelfContained ? std::vector<std::string_view>() : format.companions},
            {"reads", format.read != nullptr},
            {"writes", format.write != nullptr}};
  };
  const auto describeParameter = [](const questions::Parameter& parameter) {
    questions::Json fields{{"kind", parameter.kind}};
    if (!parameter.after.empty()) fields["after"] = parameter.after;
    return fields;
  };
  const auto describeQuestion = [&](const questions::QuestionKind& kind) -> questions::Json {
    questions::Json fields{{"name", kind.name},
                           {"parameters", questions::listOf(kind.parameters, describeParameter)},
                           {"example", kind.example},
                           {"summary", kind.summary}};
    if (kind.hasVariants) fields["variants"] = true;
    return fields;
  };
  return {{"formats", questions::listOf(formats::allFormats(), describeFormat)},
          {"questions", questions::listOf(questions::allQuestions(), describeQuestion)},
          {"limits", {{"fileBytes", kMaxFileBytes}, {"steps", kMaxSteps}}}};
}

}  // namespace pbisim::session
