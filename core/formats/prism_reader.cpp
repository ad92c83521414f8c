// PRISM programs. core/programs does the work.
#include "core/formats/readers.hpp"
#include "core/language/text/numeral.hpp"
#include "core/programs/parser.hpp"
#include "core/programs/program_model.hpp"
#include "core/programs/text_parts.hpp"

namespace pbisim::formats {

namespace {

// The decimals and the fractions that the program spells out.
language::TypedNumerals numeralsIn(const language::Source& source) {
  language::TypedNumerals numerals;
  language::Tokens tokens(source, {0, source.text().size()}, "");
  const auto isNumber = [](const language::Token& token) {
    return token.kind == language::Token::Kind::Number;
  };
  const auto valueOf = [&](const language::Token& token) {
    return language::readNumeral(source, token.text).value_or(language::Numeral()).value;
  };
  while (!tokens.atEnd()) {
    const language::Token first = tokens.take();
    if (!isNumber(first)) continue;
    Rational value = valueOf(first);
    if (isNumber(tokens.afterNext()) && tokens.take("/")) {
      const Rational divisor = valueOf(tokens.take());
      value = divisor.isZero() ? 0 : value / divisor;
    }
    numerals.add(value, source.text(tokens.since(first.range.begin)));
  }
  return numerals;
}

// Notes them among the facts too. Nothing if one has no value.
std::optional<language::GivenConstants> valuesOfOpenConstants(const language::Source& source,
                                                              const programs::ProgramSyntax& syntax,
                                                              const Reading& reading) {
  const language::GivenConstants& all = reading.settings.constants;
  std::vector<OpenConstant>& open = reading.programs.openConstants;
  language::GivenConstants own = all;
  bool hasAllValues = true;
  for (const programs::Definition& constant : syntax.constants) {
    if (constant.value) continue;
    const std::string& name = constant.name.text;
    if (reading.programs.acceptedNames.insert(name).second)
      open.push_back({name, constant.type, true, source.about(constant.name.range, "")});
    reading.programs.acceptedNames.insert(reading.side + name);
    const auto given = all.find(all.contains(reading.side + name) ? reading.side + name : name);
    if (given != all.end()) {
      own[name] = given->second;
      continue;
    }
    hasAllValues = false;
    for (OpenConstant& each : open) each.hasValue = each.hasValue && each.name != name;
  }
  return hasAllValues ? std::optional(std::move(own)) : std::nullopt;
}

}  // namespace

bool isProgram(const language::Source& source) {
  return programs::beginsLikeProgram(source) || programs::holdsProgram(source);
}

std::optional<language::ModelWithDefinitions> readProgram(const language::Source& source,
                                                          const Reading& reading) {
  const programs::ProgramSyntax syntax = programs::parseProgram(source);
  ProgramFacts& facts = reading.programs;
  facts.isAnyParsed = true;
  for (const programs::Definition& label : syntax.labels) facts.labels.intern(label.name.text);
  const std::optional<language::GivenConstants> given = valuesOfOpenConstants(source, syntax, reading);
  if (!given) return std::nullopt;

  language::ModelWithDefinitions defined =
      programs::modelOf(source, programs::resolveProgram(source, syntax, *given),
                        reading.settings.observables, reading.settings.namesStatesByValues, reading.progress);
  defined.numerals = numeralsIn(source);
  if (syntax.rewards) reading.notices.push_back(source.about(*syntax.rewards, kAboutRewards));
  return defined;
}

}  // namespace pbisim::formats
