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
  bool hasAllValues = true;
  for (const programs::Definition& constant : syntax.constants) {
    if (constant.value) continue;
    const bool hasValue = reading.settings.constants.contains(constant.name.text);
    hasAllValues = hasAllValues && hasValue;
    if (!facts.leavesOpen(constant.name.text))
      facts.openConstants.push_back(
          {constant.name.text, constant.type, hasValue, source.about(constant.name.range, "")});
  }
  if (!hasAllValues) return std::nullopt;

  language::ModelWithDefinitions defined =
      programs::modelOf(source, programs::resolveProgram(source, syntax, reading.settings.constants),
                        reading.settings.observables, reading.settings.namesStatesByValues, reading.progress);
  defined.numerals = numeralsIn(source);
  if (syntax.rewards) reading.notices.push_back(source.about(*syntax.rewards, kAboutRewards));
  return defined;
}

}  // namespace pbisim::formats
